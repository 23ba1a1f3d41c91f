import path from 'node:path';
import { scriptsOf } from '../hosts/script-tags';

/** The JavaScript that an HTML file holds or names, as a current browser would take it. */
export interface DocumentScripts {
  /** Relative to the output folder. */
  files: string[];
  inline: string[];
  /** What stands before a file's name in its URL. */
  publicPath?: string;
}

const RUNS = /^$|javascript|^module$/;
const MODULE_PRELOAD = /<link\b(?=[^>]*\brel=["']?modulepreload)[^>]*\bhref=["']?([^"'\s>]+)/gi;

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** The public path may be any prefix, another origin included, so a file is found by the end of its URL. */
function locate(src: string, document: string, exists: (file: string) => boolean): string | undefined {
  const name = decoded(src.split(/[?#]/)[0]);
  const segments = name.split('/').filter((segment) => segment && segment !== '.' && segment !== '..');
  const endings = segments.map((_, at) => segments.slice(at).join('/'));
  const beside = /^([a-z]+:)?\//i.test(name) ? [] : [path.posix.join(path.posix.dirname(document), name)];
  return [...beside.filter((file) => !file.startsWith('..')), ...endings].find(exists);
}

export function scriptsIn(document: string, html: string, exists: (file: string) => boolean): DocumentScripts {
  const tags = scriptsOf(html).filter(
    ({ attributes }) => RUNS.test(attributes.type ?? '') && !('nomodule' in attributes),
  );
  const urls = [
    ...tags.flatMap(({ attributes }) => attributes.src ?? []),
    ...Array.from(html.replace(/<!--[^]*?-->/g, '').matchAll(MODULE_PRELOAD), ([, href]) => href),
  ];
  const found = urls.flatMap((url) => {
    const file = locate(url, document, exists);
    return file ? { file, prefix: decoded(url.split(/[?#]/)[0]).slice(0, -file.length) } : [];
  });
  return {
    files: [...new Set(found.map(({ file }) => file))],
    inline: tags.filter(({ attributes, code }) => !attributes.src && code.trim()).map(({ code }) => code),
    publicPath: found.at(-1)?.prefix,
  };
}
