import type { Target } from '../../analysis/plan/edits';
import { hashOf } from '../../ids';
import { projectPath, relativeRequest, RUNTIME_FILE } from '../../paths';
import type { Dialect } from '../../rewrite/context';
import * as glue from '../../rewrite/glue';

/** Names a generated `import()` in the output, the same on every machine. */
export function importKey(root: string, file: string, { request, query = '' }: Target): string {
  return hashOf(`${projectPath(root, file)}\n${request}${query}`, 8);
}

export function dialectFor(root: string, file: string): Dialect {
  return {
    request: ({ request, query = '' }) => request + query,
    runtime: relativeRequest(file, RUNTIME_FILE),
    // Turbopack tells nobody what became of an import, and no minifier drops this key.
    load: (dynamicImport, target) =>
      glue.call(glue.member(dynamicImport, 'then'), [
        glue.literal(undefined),
        glue.literal(undefined),
        glue.literal(`phantom:${importKey(root, file, target)}`),
      ]),
  };
}
