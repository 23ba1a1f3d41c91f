import path from 'node:path';
import type { Compiler, LoaderContext, WebpackOptionsNormalized } from 'webpack';
import type { Host, Resolved } from '../hosts/host';
import { listFiles, readText, type Reader } from '../hosts/files';

export type Resolve = (
  folder: string,
  request: string,
  done: (error: Error | null, result?: string | false) => void,
) => void;

/** webpack and Rspack escape a `#` in a path. */
export function parseResource(resource: string): Resolved {
  const [, file, query = ''] = /^((?:[\0\u200b].|[^?])*)(\?[^#]*)?/s.exec(resource) ?? [];

  return { file: file.replace(/[\0\u200b](.)/g, '$1'), query };
}

export function createHost(root: string, reader: Reader | null | undefined, resolve: Resolve): Host {
  return {
    root,
    read: (file) => readText(file, reader),
    list: listFiles,
    resolve: (request, importer) =>
      new Promise((done) => {
        if (request.includes('!')) done(undefined);
        else
          resolve(path.dirname(importer), request, (error, result) =>
            done(error || !result ? undefined : parseResource(result)),
          );
      }),
  };
}

/** The code will not run in a page: `target` as configured, or as loaders see it. */
export function isServerTarget(...targets: WebpackOptionsNormalized['target'][]): boolean {
  return targets
    .flat()
    .some((target) => /^((async-)?node|electron[\d.]*-(main|preload)|webworker|deno|bun)/.test(target || ''));
}

/** Next gives its client build this library name. */
export const isNextClient = (compiler: Compiler | undefined): boolean =>
  compiler?.options?.output?.library?.name === '_N_E';

export const isTurbopack = ({ _module }: LoaderContext<unknown>): boolean =>
  (_module as { __reserved?: string } | undefined)?.__reserved === 'TurbopackContext';
