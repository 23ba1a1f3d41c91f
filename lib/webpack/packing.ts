import type { Chunk, Compilation } from 'webpack';
import type { Plan } from '../analysis/plan';
import type { Build } from '../pipeline/build';
import { memoize } from '../common/traverse';
import { pack, type Load } from '../output/packing';
import { targetOfChunk } from '../rewrite/context';
import { isSplitChunk, originKey, requestKey } from './chunks';
import { NAME } from './registry';

type ChunkGroup = Compilation['chunkGroups'][number];

/** After splitChunks. */
const STAGE = 20;

function routeKeys({ modules }: Plan): Set<string> {
  const keys = [...modules.values()].flatMap(({ file, edits }) =>
    (edits?.chunks ?? [])
      .filter(({ strategy }) => strategy === 'route')
      .map((chunk) => requestKey(file, targetOfChunk(file, chunk))),
  );
  return new Set(keys);
}

function mergeShared({ chunks, chunkGraph }: Compilation, routes: Set<string>): void {
  const loadOf = memoize((group: ChunkGroup): Load => ({
    isRoute: group.origins.some((origin) => routes.has(originKey(origin))),
  }));
  const canMerge = (chunk: Chunk): boolean =>
    chunk.getNumberOfGroups() > 1 &&
    !chunk.name &&
    !chunk.preventIntegration &&
    isSplitChunk(chunk) &&
    !chunkGraph.getChunkModules(chunk).some(({ type }) => type.startsWith('css'));
  const pieces = [...chunks].filter(canMerge).map((chunk) => {
    const groups = [...chunk.groupsIterable];
    for (const group of groups) loadOf(group).parents ??= group.getParents().map(loadOf);
    return { chunk, size: chunkGraph.getChunkModulesSize(chunk), loads: groups.map(loadOf) };
  });
  for (const [home, ...rest] of pack(pieces)) {
    for (const { chunk } of rest) {
      if (!chunkGraph.canChunksBeIntegrated(home.chunk, chunk)) continue;
      chunkGraph.integrateChunks(home.chunk, chunk);
      chunks.delete(chunk);
    }
  }
}

/** webpack runs a module only when it is imported, so any two chunks of scripts may be merged. */
export function packSharedChunks(compilation: Compilation, build: Build): void {
  let routes = new Set<string>();
  compilation.hooks.finishModules.tapPromise(NAME, async () => {
    routes = routeKeys(await build.plan);
  });
  compilation.hooks.optimizeChunks.tap({ name: NAME, stage: STAGE }, () => {
    if (compilation.options.optimization.splitChunks) mergeShared(compilation, routes);
  });
}
