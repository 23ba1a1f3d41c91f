import fs from 'node:fs';
import path from 'node:path';
import type { Target } from '../lib/analysis/edits';
import { hashOf } from '../lib/common/ids';
import { RUNTIME_FILE } from '../lib/common/paths';
import { readText } from '../lib/hosts/files';
import { IS_NEEDED, type Dialect } from '../lib/rewrite/context';
import { ViteHost } from './host';
import type { Rollup } from './vite-types';
import * as glue from '../lib/rewrite/glue';

export const OWN_REQUEST = /^\0?phantom-loader:/;
/** Vite takes a `#` in the path of a module with a query for the start of a fragment, and then finds no file. */
const VIRTUAL_WITH_HASH = /#.*\?phantom=\w+$/;
export const OWN_LOADS = [OWN_REQUEST, VIRTUAL_WITH_HASH];
const RUNTIME = 'phantom-loader:runtime';
const RETRY = 'phantom-loader:retry';
const ORIGIN = 'phantom-loader:origin:';

/** Declared nowhere, so that no bundler drops an argument, or fits the retry to the arguments that it sees. */
export const MARK = '__phantom_mark';
/** These two strings enclose each generated `import()` until its chunk is rendered. The first ends in `importKey`. */
export const IMPORT_START = 'phantom-import:';
export const IMPORT_END = ':phantom-import';

export function importKey(file: string, { request, query = '' }: Target): string {
  return hashOf(`${file}\n${request}${query}`);
}

export function dialectFor(file: string, host: ViteHost, isBuild: boolean): Dialect {
  const load: Dialect['load'] = (dynamicImport, target, runtime) =>
    glue.call(MARK, [
      glue.name(runtime('__phantom_retry')),
      glue.literal(IMPORT_START + importKey(file, target)),
      dynamicImport,
      glue.literal(IMPORT_END),
      glue.name(IS_NEEDED),
    ]);
  return {
    runtime: RUNTIME,
    load: isBuild ? load : undefined,
    request({ request, query }) {
      if (query === undefined) return request;
      const key = ViteHost.keyOf({ file: path.resolve(path.dirname(file), request), query });
      return host.origins.has(key) ? ORIGIN + key : request + query;
    },
  };
}

export async function resolveOwn(
  context: Rollup.PluginContext,
  host: ViteHost,
  request: string,
): Promise<Rollup.ResolveIdResult> {
  if (request === RUNTIME || request === RETRY) return `\0${request}`;
  const origin = request.startsWith(ORIGIN) && host.origins.get(request.slice(ORIGIN.length));
  return origin ? context.resolve(origin.request, origin.importer) : null;
}

/** The browser code is served from here and not by its path, which may lie outside what the dev server allows. */
export function loadOwn(request: string, isBuild: boolean): string | undefined {
  // TanStack Start loads each import of a route's file again, with a query of its own.
  const [id] = request.split('?');
  if (VIRTUAL_WITH_HASH.test(request)) return readText(id);
  if (id === `\0${RETRY}`) return fs.readFileSync(path.join(__dirname, 'retry.mjs'), 'utf8');
  if (id !== `\0${RUNTIME}`) return undefined;
  return fs.readFileSync(RUNTIME_FILE, 'utf8') + (isBuild ? `\nexport * from '${RETRY}';\n` : '');
}
