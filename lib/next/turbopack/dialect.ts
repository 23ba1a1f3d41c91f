import fs from 'node:fs';
import path from 'node:path';
import type { Target } from '../../analysis/edits';
import { hashOf } from '../../common/ids';
import { projectPath, relativeRequest, RUNTIME_FILE } from '../../common/paths';
import type { Dialect } from '../../rewrite/context';
import * as glue from '../../rewrite/glue';

/** Names a generated `import()` in the output, the same on every machine. */
export function importKey(root: string, file: string, { request, query = '' }: Target): string {
  return hashOf(`${projectPath(root, file)}\n${request}${query}`, 8);
}

export const cacheFolderOf = (root: string): string => path.join(root, 'node_modules', '.cache', 'phantom');

/** Turbopack imports nothing from outside its root, where a linked copy of this package may lie. */
const IS_LINKED = !RUNTIME_FILE.split(path.sep).includes('node_modules');

const runtimeFor = (root: string): string =>
  IS_LINKED ? path.join(cacheFolderOf(root), 'runtime', path.basename(RUNTIME_FILE)) : RUNTIME_FILE;

export function placeRuntime(root: string): void {
  if (IS_LINKED) fs.cpSync(path.dirname(RUNTIME_FILE), path.dirname(runtimeFor(root)), { recursive: true });
}

export function dialectFor(root: string, file: string): Dialect {
  return {
    request: ({ request, query = '' }) => request + query,
    runtime: relativeRequest(file, runtimeFor(root)),
    // Turbopack tells nobody what became of an import, and no minifier drops this key.
    load: (dynamicImport, target) =>
      glue.call(glue.member(dynamicImport, 'then'), [
        glue.literal(undefined),
        glue.literal(undefined),
        glue.literal(`phantom:${importKey(root, file, target)}`),
      ]),
  };
}
