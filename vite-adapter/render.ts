import path from 'node:path';
import MagicString from 'magic-string';
import { STYLESHEET } from '../lib/analysis/graph/vertex';
import { IMPORT_END, IMPORT_START, MARK } from './dialect';
import type { Rollup } from './vite-types';

type Chunks = Record<string, Pick<Rollup.RenderedChunk, 'imports' | 'exports' | 'moduleIds'> | undefined>;

/** What became of a generated `import()`. The names are preliminary: their hashes are not filled in yet. */
export interface RenderedImport {
  owner: string;
  /** Missing where the bundler has put the module in the importing chunk. */
  target?: string;
}

export const HAS_MARKS = /phantom[-_]import/;
const QUOTE = '["\'`]';
const MARKED_IMPORT = new RegExp(
  `${MARK}\\(\\s*([\\w$.]+),\\s*${QUOTE}${IMPORT_START}(\\w+)${QUOTE},\\s*([^]*?),\\s*${QUOTE}${IMPORT_END}${QUOTE},\\s*([\\w$]+)\\s*\\)`,
  'dg',
);
const ATTEMPT = '__phantom_attempt';
const NATIVE_IMPORT = /\bimport\(\s*(["'`])(.+?)\1\s*\)/;

/** A chunk and all that it imports, in the order in which they run. */
export function closureOf(
  name: string,
  chunks: Record<string, { imports: string[] } | undefined>,
  seen = new Set<string>(),
): string[] {
  const chunk = chunks[name];
  if (!chunk || seen.has(name)) return [];
  seen.add(name);
  return [...chunk.imports.flatMap((imported) => closureOf(imported, chunks, seen)), name];
}

/** Vite emits no script for a chunk of nothing but stylesheets. */
function isScript(chunk: Chunks[string]): boolean {
  const { exports = [], moduleIds = [] } = chunk ?? {};
  return !!exports.length || !moduleIds.length || !moduleIds.every((id) => STYLESHEET.test(id.split('?')[0]));
}

/**
 * Tells the retry around each marked expression its files, and hands it the native `import()` inside. What Vite has put
 * around that import then serves every attempt: its `vite:preloadError`, and its choice of export.
 */
export function renderImports(
  code: string,
  owner: string,
  chunks: Chunks,
  { isNative, mayPreload }: { isNative: boolean; mayPreload: boolean },
): { output: MagicString; imports: [key: string, RenderedImport][] } {
  const output = new MagicString(code);
  const folder = path.posix.dirname(owner);
  const loaded = closureOf(owner, chunks);
  const imports = Array.from(code.matchAll(MARKED_IMPORT), (match): [string, RenderedImport] => {
    const [whole, retry, key, inner, isNeeded] = match;
    const [start, end] = match.indices?.[3] ?? [0, 0];
    const native = isNative ? NATIVE_IMPORT.exec(inner) : null;
    const target = native ? path.posix.join(folder, native[2]) : undefined;
    const paths = (target ? closureOf(target, chunks, new Set(loaded)) : [])
      .filter((name) => name === target || isScript(chunks[name]))
      .map((name) => path.posix.relative(folder, name));
    let opening = '(';
    if (native && paths.length) {
      opening = `${retry}(import.meta.url, ${JSON.stringify(paths)}, ${isNeeded}, ${mayPreload}, (${ATTEMPT}) => `;
      output.prependRight(start + native.index, `${ATTEMPT}(() => `);
      output.appendLeft(start + native.index + native[0].length, ')');
    }
    output.update(match.index, start, opening).update(end, match.index + whole.length, ')');
    return [key, { owner, target }];
  });
  for (const { index, 0: name } of isNative ? code.matchAll(/\b__phantom_import(?=\()/g) : [])
    output.update(index, index + name.length, 'import');
  return { output, imports };
}
