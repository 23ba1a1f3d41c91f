import type { Chunk, Compilation } from 'webpack';
import type { Plan } from '../analysis/plan';
import type { Build } from '../pipeline/build';
import { LATER_WEIGHT, REQUEST_COST, SMALL_CHUNK } from '../output/request-cost';
import { targetOfChunk } from '../rewrite/context';
import { isSplitChunk, originKey, requestKey } from './chunks';
import { NAME } from './registry';

type ChunkGroup = Compilation['chunkGroups'][number];

/** After splitChunks. */
const STAGE = 20;

interface Shared {
  chunk: Chunk;
  size: number;
}

function routeKeys({ modules }: Plan): Set<string> {
  const keys = [...modules.values()].flatMap(({ file, edits }) =>
    (edits?.chunks ?? [])
      .filter(({ strategy }) => strategy === 'route')
      .map((chunk) => requestKey(file, targetOfChunk(file, chunk))),
  );
  return new Set(keys);
}

/** The group has the chunk, or comes only after groups that have it, as a nested route comes after its layout. */
function loads(group: ChunkGroup, chunk: Chunk): boolean {
  const parents = group.getParents();
  return chunk.isInGroup(group) || (parents.length > 0 && parents.every((parent) => chunk.isInGroup(parent)));
}

/** The requests that merging two chunks saves, less the bytes that it adds for those who needed only one. */
function gainOf(a: Shared, b: Shared, weightOf: (group: ChunkGroup) => number): number {
  let gain = 0;
  for (const group of a.chunk.groupsIterable)
    gain += weightOf(group) * (loads(group, b.chunk) ? REQUEST_COST : -b.size);
  for (const group of b.chunk.groupsIterable) if (!loads(group, a.chunk)) gain -= weightOf(group) * a.size;
  return gain;
}

function mergeShared({ chunks, chunkGraph }: Compilation, routes: Set<string>): void {
  const weights = new Map<ChunkGroup, number>();
  const shared = new Map<Chunk, Shared>();
  for (const chunk of chunks) {
    const isScriptOnly = !chunkGraph.getChunkModules(chunk).some(({ type }) => type.startsWith('css'));
    if (
      chunk.getNumberOfGroups() < 2 ||
      chunk.name ||
      chunk.preventIntegration ||
      !isSplitChunk(chunk) ||
      !isScriptOnly
    )
      continue;
    shared.set(chunk, { chunk, size: chunkGraph.getChunkModulesSize(chunk) });
    for (const group of chunk.groupsIterable)
      weights.set(group, group.origins.some((origin) => routes.has(originKey(origin))) ? 1 : LATER_WEIGHT);
  }
  const weightOf = (group: ChunkGroup): number => weights.get(group) ?? 1;
  for (const small of [...shared.values()].sort((a, b) => a.size - b.size)) {
    if (small.size > SMALL_CHUNK) continue;
    const neighbours = new Set(
      [...small.chunk.groupsIterable]
        .flatMap((group) => [group, ...group.getParents()])
        .flatMap((group) => group.chunks),
    );
    const offers = [...neighbours]
      .flatMap((chunk) => (chunk !== small.chunk && shared.get(chunk)) || [])
      .map((partner) => ({ partner, gain: gainOf(small, partner, weightOf) }));
    const [best] = offers.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
    if (!best || !chunkGraph.canChunksBeIntegrated(best.partner.chunk, small.chunk)) continue;
    chunkGraph.integrateChunks(best.partner.chunk, small.chunk);
    best.partner.size += small.size;
    chunks.delete(small.chunk);
    shared.delete(small.chunk);
  }
}

/** Sharing each module gives a chunk for every combination of its users. This merges the small ones where that pays. */
export function packSharedChunks(compilation: Compilation, build: Build): void {
  let routes = new Set<string>();
  compilation.hooks.finishModules.tapPromise(NAME, async () => {
    routes = routeKeys(await build.plan);
  });
  compilation.hooks.optimizeChunks.tap({ name: NAME, stage: STAGE }, () => {
    if (compilation.options.optimization.splitChunks) mergeShared(compilation, routes);
  });
}
