import path from 'node:path';
import { relativeRequest, RUNTIME_FILE } from '../common/paths';
import type { Dialect } from '../rewrite/context';

/** The runtime, with `script-loading.ts`. */
const WEBPACK_RUNTIME = path.join(path.dirname(RUNTIME_FILE), 'webpack.mjs');

/** `#` would start a fragment. */
const escape = (request: string): string => request.replaceAll('#', '\0#');

export function dialectFor(file: string): Dialect {
  return {
    request: ({ request, query }) => (query === undefined ? request : escape(request) + query),
    // By path, since the app may know this package under another name, or through a link.
    runtime: escape(relativeRequest(file, WEBPACK_RUNTIME)),
  };
}
