import type { App } from '../lib/analysis/app';
import { closest, isFunction } from '../lib/analysis/syntax/ast';
import { Source } from '../lib/analysis/syntax/source';
import { toPosix } from '../lib/common/paths';
import type { Rollup } from './vite-types';

export interface Graph {
  getModuleInfo(id: string): (Rollup.ModuleInfo & { isIncluded?: boolean | null }) | null;
}

const awaitsAtTopLevel = (source: Source): boolean =>
  source
    .all('AwaitExpression', 'ForOfStatement')
    .some((node) => (node.type === 'AwaitExpression' || node.await) && !closest(node, isFunction));

function mayAwait(code: string): boolean {
  try {
    return code.includes('await') && awaitsAtTopLevel(new Source('compiled.js', code));
  } catch {
    return true;
  }
}

/**
 * Whether the modules that load at the start can be one chunk. They must belong to one entry, and none may await a
 * chunk, since that may import the others.
 */
export function mayLieTogether(initial: Set<string>, graph: Graph, app: App | undefined): boolean {
  const sources = new Map(app?.analysed.map(({ file, facts }) => [toPosix(file), facts.unit]));
  let entries = 0;
  return [...initial].every((id) => {
    const info = graph.getModuleInfo(id);
    const source = sources.get(id);
    if (info?.isEntry && ++entries > 1) return false;
    return !(source ? awaitsAtTopLevel(source) : info?.dynamicallyImportedIds.length && mayAwait(info.code ?? ''));
  });
}
