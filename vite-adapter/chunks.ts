import type { Target } from '../lib/analysis/edits';
import { STYLESHEET } from '../lib/analysis/graph/vertex';
import { virtualIdOf } from '../lib/common/ids';
import { memoize, reach } from '../lib/common/traverse';
import type { RouteChunk } from '../lib/frameworks/route-modules';
import type { Emitted, EmittedImport } from '../lib/output/emitted';
import type { EmittedScript, ScriptGroup } from '../lib/output/scripts';
import { importKey } from './dialect';
import { parseId } from './host';
import { closureOf, type RenderedImport } from './render';
import type { Rollup } from './vite-types';

/** Finds what became of generated imports, in a finished bundle. */
export class EmittedChunks implements Emitted {
  readonly closureOf = memoize((name: string) => closureOf(name, this.chunks));
  private readonly list: Rollup.OutputChunk[];
  private readonly chunks: Record<string, Rollup.OutputChunk>;
  private readonly finalNames: Map<string | undefined, string>;
  private readonly segments: Set<string | undefined>;
  private readonly entries: { initial: string[]; reached: Set<string> }[];

  constructor(
    private readonly bundle: Rollup.OutputBundle,
    private readonly imports: Map<string, RenderedImport>,
    /** Rolldown does not add an emitted file to `bundle`. */
    private readonly preloaders?: Map<string, string>,
  ) {
    const list = (this.list = Object.values(bundle).filter((file) => file.type === 'chunk'));
    const chunks = (this.chunks = Object.fromEntries(list.map((chunk) => [chunk.fileName, chunk])));
    const next = (name: string): string[] => [
      ...(chunks[name]?.imports ?? []),
      ...(chunks[name]?.dynamicImports ?? []),
    ];
    this.finalNames = new Map(list.map((chunk) => [chunk.preliminaryFileName, chunk.fileName]));
    this.segments = new Set(list.flatMap(({ moduleIds }) => moduleIds.map(virtualIdOf)));
    this.entries = list.flatMap(({ isEntry, fileName }) =>
      isEntry ? { initial: this.filesOf(fileName), reached: new Set(reach([fileName], next)) } : [],
    );
  }

  private filesOf(chunk: string): string[] {
    return this.closureOf(chunk).flatMap((name) => [name, ...(this.chunks[name].viteMetadata?.importedCss ?? [])]);
  }

  importsOf(host: string, target: Target): EmittedImport[] {
    const rendered = this.imports.get(importKey(host, target));
    const owner = this.finalNames.get(rendered?.owner);
    if (!owner) return [];
    const loaded = new Set(this.filesOf(owner));
    const files = this.filesOf(this.finalNames.get(rendered?.target) ?? owner).filter((file) => !loaded.has(file));
    return [{ files, entries: this.entries.filter(({ reached }) => reached.has(owner)).map(({ initial }) => initial) }];
  }

  hasSegment(segmentId: string): boolean {
    return this.segments.has(segmentId);
  }

  scripts(): EmittedScript[] {
    return this.list.map(({ fileName, code, modules }) => ({
      name: fileName,
      content: code,
      initial: this.entries.some(({ initial }) => initial.includes(fileName)),
      modules: Object.entries(modules).flatMap(([id, module]) => {
        const { file, query } = parseId(id.replace('\0', ''));
        const text = (): string | undefined => module.code ?? undefined;
        return STYLESHEET.test(file) ? [] : { file: file + query, size: module.renderedLength, text };
      }),
    }));
  }

  scriptGroups(): ScriptGroup[] {
    const lazy = new Set(this.list.flatMap(({ dynamicImports }) => dynamicImports));
    return this.list
      .filter(({ isEntry, fileName }) => isEntry || lazy.has(fileName))
      .map(({ isEntry, name, fileName, facadeModuleId: facade }) => ({
        files: this.closureOf(fileName),
        entry: isEntry ? name : undefined,
        target: facade ? parseId(facade).file + parseId(facade).query : undefined,
      }));
  }

  textOf(file: string): string | undefined {
    const asset = this.bundle[file];
    return asset?.type === 'asset' ? Buffer.from(asset.source).toString() : this.preloaders?.get(file);
  }

  routeChunks(): RouteChunk[] {
    return this.list.map(({ fileName, moduleIds, facadeModuleId: facade, isEntry }) => ({
      modules: [...moduleIds, facade ?? ''].filter((id) => !virtualIdOf(id)).map((id) => parseId(id).file),
      entry: isEntry ? parseId(facade ?? '').file : undefined,
      scripts: this.closureOf(fileName),
    }));
  }
}
