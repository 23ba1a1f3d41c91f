import { init as lexerReady } from 'es-module-lexer';
import { lex } from '../analysis/graph/lexed';

const COMMENT_OR_SCRIPT = /<!--[\s\S]*?-->|<script\b((?:"[^"]*"|'[^']*'|[^'">])*)>([\s\S]*?)<\/script\s*>/gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export function scriptsOf(html: string): { attributes: Record<string, string | undefined>; code: string }[] {
  return [...html.matchAll(COMMENT_OR_SCRIPT)]
    .filter(([, attributes]) => attributes !== undefined)
    .map(([, attributes, code]) => ({
      code,
      attributes: Object.fromEntries(
        Array.from(attributes.matchAll(ATTRIBUTE), ([, name, ...value]) => [name.toLowerCase(), value.join('')]),
      ),
    }));
}

/** What a page's module scripts load, in order. */
export async function requestsOfPage(html: string): Promise<string[]> {
  await lexerReady;
  return scriptsOf(html)
    .filter(({ attributes }) => attributes.type === 'module')
    .flatMap(({ attributes, code }) => {
      if (attributes.src) return /^([a-z]+:)?\/\//i.test(attributes.src) ? [] : attributes.src;
      const { imports, dynamicImports } = lex(code);
      return [...new Set([...imports.map(([request]) => request), ...dynamicImports])];
    });
}

/** What stands before the name of one of these emitted files in a page's script tags. */
export function publicPathOfPage(html: string, files: string[]): string | undefined {
  const names = files.map(encodeURI);
  for (const { attributes } of scriptsOf(html)) {
    const src = attributes.src?.split('?')[0];
    const name = names.find((candidate) => src?.endsWith(`/${candidate}`));
    if (name) return src?.slice(0, -name.length);
  }
  return undefined;
}
