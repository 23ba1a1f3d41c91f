import type { Chunk, Compilation, Compiler, NormalModule } from 'webpack';
import type { Target } from '../analysis/edits';
import { virtualIdOf } from '../common/ids';
import { reach } from '../common/traverse';
import { isScriptFile, type Emitted, type EmittedImport } from '../output/emitted';
import type { EmittedScript, ScriptGroup } from '../output/scripts';
import { dialectFor } from './dialect';
import { parseResource } from './host';
import { NAME } from './registry';
import { emittedScripts } from './scripts';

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
export class EmittedChunks implements Emitted {
  private readonly groups = new Map<string, ChunkGroup[]>();
  private readonly segments = new Set<string | undefined>();

  constructor(private readonly compilation: Compilation) {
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

  get isForDevelopment(): boolean {
    return this.compilation.options.mode === 'development';
  }

  importsOf(host: string, target: Target): EmittedImport[] {
    return (this.groups.get(requestKey(host, target)) ?? []).map((group) => ({
      files: group.chunks
        .flatMap((chunk) => (chunk.canBeInitial() ? [] : [...chunk.files]))
        .filter((file) => !file.includes('.hot-update.')),
      entries: reach([group], (below) => below.getParents()).flatMap((above) =>
        above.isInitial() ? [above.getFiles()] : [],
      ),
    }));
  }

  hasSegment(segmentId: string): boolean {
    return this.segments.has(segmentId);
  }

  scripts(): EmittedScript[] {
    return emittedScripts(this.compilation);
  }

  scriptGroups(): ScriptGroup[] {
    const scriptsOf = (group: ChunkGroup): string[] =>
      [...group.getFiles()].filter((file) => isScriptFile(file) && !file.includes('.hot-update.'));
    return [
      ...[...this.compilation.entrypoints].map(([entry, group]) => ({ entry, files: scriptsOf(group) })),
      ...[...this.groups].flatMap(([origin, groups]) =>
        groups.filter((group) => !group.isInitial()).map((group) => ({ origins: [origin], files: scriptsOf(group) })),
      ),
    ];
  }

  textOf(file: string): string | undefined {
    return this.compilation.getAsset(file)?.source.source().toString();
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
