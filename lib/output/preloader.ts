import path from 'node:path';
import { hashOf } from '../common/ids';
import { isScriptFile } from './emitted';
import type { ManifestEntry } from './manifest';

/** The browser uses a preloaded file only if the bundler then asks for it in the same way. */
export interface PreloaderOptions {
  rel: 'preload' | 'modulepreload';
  crossOrigin?: string;
  /** `crossOrigin` is set only on a URL of another origin. */
  onlyAbroad?: boolean;
  /** Each file's digest, where the bundler checks one. */
  integrityOf?(file: string): string | undefined;
}

export interface Preloader {
  /** Relative to the output folder, beside the chunks. */
  fileName: string;
  hash: string;
  code: string;
}

const STEM = 'phantom-preload.';

/** A classic script that starts to fetch the first URL's chunks. It is a file, so that a strict CSP allows it. */
export function createPreloader(
  entries: Pick<ManifestEntry, 'urlPattern' | 'gated' | 'signedOutPattern' | 'files'>[],
  options: PreloaderOptions,
): Preloader | undefined {
  const routes = entries
    .map(({ urlPattern, gated, signedOutPattern, files }) => ({
      urlPattern,
      whenNew: gated ? 0 : signedOutPattern,
      files: files.filter(isScriptFile),
    }))
    .filter(({ urlPattern, files }) => urlPattern && files.length);
  if (!routes.length) return undefined;
  const files = [...new Set(routes.flatMap((route) => route.files))];
  const table = routes.map((route) => [
    route.urlPattern,
    route.files.map((file) => files.indexOf(file)),
    ...[route.whenNew ?? []].flat(),
  ]);
  const hasGates = routes.some(({ whenNew }) => whenNew !== undefined);
  const stem = path.posix.join(path.posix.dirname(files[0].split('?')[0]), STEM);
  const json = (value: unknown): string =>
    JSON.stringify(value).replace(
      /[<\u007f-\uffff]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  const { rel, crossOrigin, onlyAbroad, integrityOf } = options;
  const digests = integrityOf && files.map(integrityOf);
  if (digests?.includes(undefined)) return undefined;
  // Its own URL, less its own path, is the public path.
  const base = `s.src.replace(/([^/]*[/]){${stem.split('/').length - 1}}[^/]*$/,"")`;
  // It adds links and not scripts, which Trusted Types would refuse.
  const code = [
    `(function(d,F){var s=d.currentScript,b=${base};`,
    // It looks before the app has stored anything, and tells the runtime.
    hasGates
      ? 'var n=1;try{n=!(localStorage.length||sessionStorage.length||d.cookie)}catch(e){}self.__phantomNew=n;'
      : '',
    `${json(table)}.forEach(function(r){${hasGates ? 'if(n&&r.length>2)r[0]=r[2];r[0]&&' : ''}RegExp(r[0],"i").test(location.pathname+location.hash)&&r[1].forEach(function(i){`,
    `if(F[i]){var e=d.createElement("link");e.href=b+F[i];F[i]=0;e.rel=${json(rel)};e.as="script";`,
    onlyAbroad && crossOrigin !== undefined ? 'if(b.indexOf(location.origin+"/"))' : '',
    crossOrigin === undefined ? '' : `e.crossOrigin=${json(crossOrigin)};`,
    digests ? `e.integrity=${json(digests)}[i];` : '',
    `e.nonce=s.nonce;d.head.appendChild(e)}})})})(document,${json(files)})\n`,
  ].join('');
  const hash = hashOf(code, 10);
  return { fileName: `${stem}${hash}.js`, hash, code };
}

/** The attributes of a page's tag for the preloader. */
export function tagOf({ fileName }: Preloader, publicPath: string): Record<string, string | boolean> {
  return { async: true, fetchpriority: 'high', src: publicPath + encodeURI(fileName) };
}
