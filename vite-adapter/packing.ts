import type { App } from '../lib/analysis/app';
import { packageNameOf } from '../lib/analysis/graph/packages';
import type { Plan } from '../lib/analysis/plan';
import { isPackageFile, toPosix } from '../lib/common/paths';
import { memoize, reach } from '../lib/common/traverse';
import type { FirstView } from '../lib/output/packing';
import { inertAtStart, sharedCode, type SharedCode } from '../lib/output/shared-code';
import type { Input } from './entries';
import { mayLieTogether, type Graph } from './entry-code';
import { firstViewsOf, packInert, paysUnderRollup } from './packs';
import type { ResolvedConfig, Rollup } from './vite-types';

const OWN_CHUNKING = [
  'manualChunks',
  'advancedChunks',
  'codeSplitting',
  'preserveModules',
  'strictExecutionOrder',
  'inlineDynamicImports',
];

const hasOwnChunking = (output: object = {}): boolean =>
  Object.entries(output).some(
    ([key, value]) => OWN_CHUNKING.includes(key) && (value || (key === 'codeSplitting' && value === false)),
  );

const isReact = (id: string): boolean => packageNameOf(id) === 'react' || id === '\0commonjsHelpers.js';

/** Bundlers give a chunk to every combination of a module's users. This merges the small ones where that pays. */
export class Packing {
  private bundler?: 'rollup' | 'rolldown';
  private shared: SharedCode[] = [];
  private app?: App;
  private views: FirstView[] = [];
  private inertAtStart = new Set<string>();

  prepare(config: ResolvedConfig | false, input: Input, rolldownVersion?: string): void {
    this.bundler = undefined;
    // A watcher keeps its first options, and with them what the first build found.
    if (!config || config.build.watch) return;
    const { output, preserveEntrySignatures } = config.build.rollupOptions;
    if (preserveEntrySignatures || [output].flat().some(hasOwnChunking)) return;
    if (typeof input === 'object' && Object.keys(input).length > 1) return;
    if (!rolldownVersion) this.bundler = 'rollup';
    // Before 1.1, a group cannot say for itself that it leaves its modules' imports where they are.
    else if (!/^(0|1\.0)\./.test(rolldownVersion)) this.bundler = 'rolldown';
  }

  learn({ loading, decisions }: Plan): void {
    // With several entries, a pack could lead one page to another's code.
    this.shared = this.bundler && loading?.app.entries.flat().length === 1 ? sharedCode(loading) : [];
    this.app = loading?.app;
    this.views = this.shared.length ? firstViewsOf(this.shared, decisions) : [];
    if (this.bundler === 'rollup' && !paysUnderRollup(this.shared, this.views)) this.shared = [];
    if (this.bundler !== 'rollup' || !loading || !this.shared.length) return;
    this.inertAtStart = new Set([...inertAtStart(loading)].map(toPosix));
    // Each view now fetches `base` too.
    for (const view of this.views) view.files++;
  }

  /** The name of the chunk for each module that moves. The plan's estimate chooses, and the bundler's graph proves. */
  private assign(
    graph: Graph,
    isIncluded: (id: string) => boolean,
    isLoaded: (id: string) => boolean,
  ): Map<string, string> {
    const importsOf = memoize((id: string) => graph.getModuleInfo(id)?.importedIds ?? []);
    const hasCode = memoize((id: string) => !!graph.getModuleInfo(id)?.code);
    const plannedImports = new Map(
      this.shared.flatMap(({ files, imports }) => {
        const ids = imports.map(toPosix);
        return files.map((file) => [toPosix(file), ids]);
      }),
    );
    const pieces = this.shared.flatMap((piece) => {
      const files = piece.files.map(toPosix).filter((id) => isIncluded(id) && !isLoaded(id));
      if (!piece.isInert || !files.length || files.some((id) => graph.getModuleInfo(id)?.dynamicImporters.length))
        return [];
      // A barrel of the app's that was shaken out may stand for anything behind it. The plan sees through a package's,
      // but Rollup would draw all that is behind it into the pack.
      const behind = reach(files.flatMap(importsOf), (id) =>
        isIncluded(id) || (isPackageFile(id) && this.bundler !== 'rollup') ? [] : importsOf(id),
      );
      const planned = reach(piece.imports.map(toPosix), (id) => (isIncluded(id) ? [] : (plannedImports.get(id) ?? [])));
      const imports = [
        // An external has no code.
        ...behind.filter((id) => isIncluded(id) || !hasCode(id)),
        ...planned.filter(isIncluded),
      ];
      return { ...piece, files, imports: imports.filter((id) => !isLoaded(id)) };
    });
    return new Map(
      packInert(pieces, this.views).flatMap((members, index) =>
        members.flatMap(({ files }) => files).map((id) => [id, `shared-${index}`]),
      ),
    );
  }

  /** Rolldown asks a group about every module before it goes on to the next group. */
  private groups(): unknown[] {
    const [initial, included] = [new Set<string>(), new Set<string>()];
    let names: Map<string, string> | undefined;
    const name = (graph: Graph): Map<string, string> => {
      if (!mayLieTogether(initial, graph, this.app)) return new Map();
      const isIncluded = (id: string): boolean => included.has(id) || initial.has(id);
      // Any group makes Rolldown cut the entry's code up by its users, so that is gathered again.
      const entry = [...initial].map((id) => [id, 'index'] as const);
      return new Map([...entry, ...this.assign(graph, isIncluded, (id) => initial.has(id))]);
    };
    const shared = (id: string, graph: Graph): string | undefined => (names ??= name(graph)).get(id);
    return [
      { debugName: 'phantom:included', name: (id: string) => void included.add(id) },
      { debugName: 'phantom:initial', name: (id: string) => void initial.add(id), tags: ['$initial'] },
      { debugName: 'phantom:shared', name: shared, includeDependenciesRecursively: false },
    ];
  }

  /**
   * Rollup does not tell what the entry holds, and draws a named chunk's imports into it unless they have a name too. So
   * what the packs need of the entry's code gets a chunk beside the entry. Rollup fills that first, by its name.
   */
  private nameUnderRollup(graph: Graph): Map<string, string> {
    const isIncluded = (id: string): boolean => !!graph.getModuleInfo(id)?.isIncluded;
    const mayGoFirst: (id: string) => boolean = memoize((id: string) => {
      const { code, importedIds = [] } = graph.getModuleInfo(id) ?? {};
      const isInert = isIncluded(id) ? this.inertAtStart.has(id) : !!code;
      return isReact(id) || (isInert && importedIds.every(mayGoFirst));
    }, false);
    const names = this.assign(graph, isIncluded, mayGoFirst);
    const behind = reach(names.keys(), (id) =>
      names.has(id) || !isIncluded(id) ? (graph.getModuleInfo(id)?.importedIds ?? []) : [],
    );
    for (const id of behind) if (isIncluded(id) && mayGoFirst(id)) names.set(id, 'base');
    return names;
  }

  private manualChunks(): (id: string, graph: Graph) => string | undefined {
    let names: Map<string, string> | undefined;
    return (id, graph) => {
      names ??= this.nameUnderRollup(graph);
      return names.size && isReact(id) ? 'base' : names.get(id);
    };
  }

  outputOptions(output: Rollup.OutputOptions): Rollup.OutputOptions | undefined {
    if (!this.bundler || hasOwnChunking(output) || /^(iife|umd)$/.test(output.format ?? '')) return undefined;
    return this.bundler === 'rollup'
      ? { ...output, manualChunks: this.manualChunks() as never }
      : { ...output, codeSplitting: { groups: this.groups() as never } };
  }
}
