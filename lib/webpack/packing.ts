import type { Chunk, Compilation } from 'webpack';
import { isSplit } from '../analysis/decisions';
import type { Plan } from '../analysis/plan';
import type { Build } from '../pipeline/build';
import { addTo, memoize } from '../common/traverse';
import { splitsOfFirstViews } from '../output/first-views';
import { targetOfDecision } from '../output/manifest';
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

/** For each first view, the keys of its imports. */
function firstViewKeys({ modules, decisions }: Plan): string[][] {
  const keys = new Map<string, string>();
  for (const module of modules.values()) {
    for (const decision of module.decisions.filter(isSplit)) {
      const target = targetOfDecision(module, decision);
      if (target) keys.set(decision.id, requestKey(module.file, target));
    }
  }
  return splitsOfFirstViews(decisions).map((splits) => splits.flatMap(({ id }) => keys.get(id) ?? []));
}

function mergeShared({ chunks, chunkGraph, chunkGroups }: Compilation, plan: Plan): void {
  const routes = routeKeys(plan);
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
  const groupsOf = new Map<string, ChunkGroup[]>();
  for (const group of chunkGroups) for (const origin of group.origins) addTo(groupsOf, originKey(origin), group);
  const views = firstViewKeys(plan).map((keys) => {
    const groups = keys.flatMap((key) => groupsOf.get(key) ?? []);
    const fetched = groups.flatMap((group) => group.chunks).filter((chunk) => !chunk.canBeInitial());
    return { loads: groups.map(loadOf), files: new Set(fetched).size };
  });
  for (const [home, ...rest] of pack(pieces, views)) {
    for (const { chunk } of rest) {
      if (!chunkGraph.canChunksBeIntegrated(home.chunk, chunk)) continue;
      chunkGraph.integrateChunks(home.chunk, chunk);
      chunks.delete(chunk);
    }
  }
}

/** webpack runs a module only when it is imported, so any two chunks of scripts may be merged. */
export function packSharedChunks(compilation: Compilation, build: Build): void {
  let plan: Plan | undefined;
  compilation.hooks.finishModules.tapPromise(NAME, async () => {
    plan = await build.plan;
  });
  compilation.hooks.optimizeChunks.tap({ name: NAME, stage: STAGE }, () => {
    if (plan && compilation.options.optimization.splitChunks) mergeShared(compilation, plan);
  });
}
