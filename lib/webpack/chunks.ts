import type { Chunk, Compilation, Compiler, NormalModule } from 'webpack';
import type { Target } from '../analysis/plan/edits';
import { virtualIdOf } from '../common/ids';
import type { FilesOf } from '../output/manifest';
import { dialectFor } from './dialect';
import { parseResource } from './host';
import { NAME } from './registry';

type ChunkGroup = Compilation['chunkGroups'][number];

const fileOf = (module: unknown): string | undefined => {
  const own = module as (NormalModule & { rootModule?: NormalModule }) | null;
  const resource = own?.resource ?? own?.rootModule?.resource;
  return resource && parseResource(resource).file;
};

/** Identifies a generated `import()`. */
export function requestKey(host: string, target: Target): string {
  return `${host}\n${dialectFor(host).request(target)}`;
}

export function originKey({ module, request }: ChunkGroup['origins'][number]): string {
  return `${fileOf(module)}\n${request}`;
}

/** Finds what became of generated imports, by the origins of chunk groups, which need no magic comment. */
export class EmittedChunks {
  private readonly groups = new Map<string, ChunkGroup[]>();
  private readonly segments = new Set<string | undefined>();

  constructor(compilation: Compilation) {
    compilation.hooks.finishModules.tap(NAME, (modules) => {
      for (const module of modules) this.segments.add(virtualIdOf((module as NormalModule).resource ?? ''));
    });
    // Concatenation hides which module an origin was.
    compilation.hooks.optimizeTree.tap(NAME, () => {
      for (const group of compilation.chunkGroups) {
        for (const key of group.origins.map(originKey)) {
          this.groups.set(key, [...(this.groups.get(key) ?? []), group]);
        }
      }
    });
  }

  /** With `scripts`: only the imports that a page which loads these scripts can come to. */
  filesOf(scripts?: string[]): FilesOf {
    const isOnPage = (start: ChunkGroup): boolean => {
      const line = new Set([start]);
      for (const group of line) for (const parent of group.getParents()) line.add(parent);
      const entries = [...line].filter((group) => group.isInitial());
      return entries.some((group) =>
        group
          .getFiles()
          .filter((file) => /\.m?js(\?|$)/.test(file))
          .every((file) => scripts?.some((src) => src.includes(file) || src.includes(encodeURI(file)))),
      );
    };
    return (host, target, segmentId) => {
      const groups = this.groups.get(requestKey(host, target))?.filter((group) => !scripts || isOnPage(group));
      if (!groups?.length || (segmentId && !this.segments.has(segmentId))) return undefined;
      const files = groups.flatMap(({ chunks }) =>
        chunks.filter((chunk) => !chunk.canBeInitial()).flatMap((chunk) => [...chunk.files]),
      );
      return [...new Set(files)].filter((file) => !file.includes('.hot-update.'));
    };
  }
}

/** By default webpack copies a module into each chunk that needs it, unless sharing it saves 20 KB. */
export function shareModules({ options }: Compiler, isOurs: ((chunk: Chunk) => boolean) | 'async'): void {
  const { splitChunks } = options.optimization;
  if (!splitChunks) return;
  // The lowest priority leaves the user's own groups as they are.
  const phantom = { chunks: isOurs, minChunks: 2, enforce: true, priority: -100, reuseExistingChunk: true, idHint: '' };
  // Moving a stylesheet to another chunk would change the order of its rules.
  splitChunks.cacheGroups = { phantom: { ...phantom, type: /^(?!css)/ }, ...splitChunks.cacheGroups };
}

/** Whether an `import()` in a module that Phantom edited leads to this chunk. */
export function isSplitChunk(chunk: Chunk): boolean {
  return (
    !chunk.canBeInitial() &&
    [...chunk.groupsIterable].some(({ origins }) => origins.some(({ module }) => module?.buildInfo?.phantomEdits))
  );
}
