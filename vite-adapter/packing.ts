import { packageNameOf } from '../lib/analysis/graph/packages';
import type { Plan } from '../lib/analysis/plan';
import { toPosix } from '../lib/common/paths';
import { memoize, reach } from '../lib/common/traverse';
import type { Options } from '../lib/options';
import { sharedCode, type SharedCode } from '../lib/output/shared-code';
import type { Input } from './entries';
import { forecast } from './forecast';
import { packInert, pays } from './packs';
import type { ResolvedConfig, Rollup } from './vite-types';

interface Graph {
  getModuleInfo(id: string): (Rollup.ModuleInfo & { isIncluded?: boolean | null }) | null;
}

const OWN_CHUNKING = ['manualChunks', 'advancedChunks', 'codeSplitting', 'preserveModules', 'strictExecutionOrder'];

const hasOwnChunking = (output: object = {}): boolean =>
  Object.entries(output).some(([key, value]) => OWN_CHUNKING.includes(key) && value);

const isReact = (id: string): boolean => packageNameOf(id) === 'react' || id === '\0commonjsHelpers.js';

/** With several entries, a pack could lead one page to another's code. */
function worthPacking({ loading }: Plan, keepsFolding: boolean): SharedCode[] {
  const shared = loading?.app.entries.flat().length === 1 && sharedCode(loading);
  return shared && pays(shared, keepsFolding) ? shared.folded : [];
}

/** Bundlers give a chunk to every combination of a module's users. This merges the small ones where that pays. */
export class Packing {
  private bundler?: 'rollup' | 'rolldown';
  private shared: SharedCode[] = [];
  private entry?: string;

  constructor(private readonly options: Options) {}

  /** Rolldown takes its groups before it has read a module, so whether they pay comes from a plan made without it. */
  async prepare(config: ResolvedConfig | false, input: unknown, rolldownVersion?: string): Promise<void> {
    this.bundler = undefined;
    // A watcher keeps its first options, and with them what the first build found.
    if (!config || config.build.watch) return;
    const { output, preserveEntrySignatures } = config.build.rollupOptions;
    if (preserveEntrySignatures || [output].flat().some(hasOwnChunking)) return;
    if (!rolldownVersion) this.bundler = 'rollup';
    // Before 1.1, a group cannot say for itself that it leaves its modules' imports where they are.
    else if (!/^(0|1\.0)\./.test(rolldownVersion)) {
      const wouldPay = async (withPackages: boolean): Promise<boolean> =>
        worthPacking(await forecast(config, input as Input, this.options, withPackages), false).length > 0;
      if ((await wouldPay(false)) && (await wouldPay(true))) this.bundler = 'rolldown';
    }
  }

  learn(plan: Plan): void {
    this.shared = this.bundler ? worthPacking(plan, true) : [];
    this.entry = plan.loading?.app.entries[0]?.[0]?.file;
  }

  /** The name of the chunk for each module that moves. The plan's estimate chooses, and the bundler's graph proves. */
  private assign(
    graph: Graph,
    isIncluded: (id: string) => boolean,
    isLoaded: (id: string) => boolean,
  ): Map<string, string> {
    const importsOf = memoize((id: string) => graph.getModuleInfo(id)?.importedIds ?? []);
    const pieces = this.shared.flatMap((piece) => {
      const files = piece.files.map(toPosix).filter((id) => isIncluded(id) && !isLoaded(id));
      if (!piece.isInert || !files.length || files.some((id) => graph.getModuleInfo(id)?.dynamicImporters.length))
        return [];
      // A barrel that was shaken out may stand for anything behind it. An external has no code.
      const behind = reach(files.flatMap(importsOf), (id) => (isIncluded(id) ? [] : importsOf(id)));
      const imports = behind.filter((id) => !isLoaded(id) && (isIncluded(id) || !graph.getModuleInfo(id)?.code));
      return { ...piece, files, imports };
    });
    return new Map(
      packInert(pieces).flatMap((members, index) =>
        members.flatMap(({ files }) => files).map((id) => [id, `shared-${index}`]),
      ),
    );
  }

  /** Rolldown asks a group about every module before it goes on to the next group. */
  private groups(): unknown[] {
    const [initial, included] = [new Set<string>(), new Set<string>()];
    let names: Map<string, string> | undefined;
    // In place of the folding. The entry's own body stays out, since it may await a chunk that imports the rest.
    const start = (id: string): string | undefined => {
      initial.add(id);
      return id === toPosix(this.entry ?? '') || id.endsWith('.html') ? undefined : 'start';
    };
    const shared = (id: string, graph: Graph): string | undefined =>
      (names ??= this.assign(
        graph,
        (other) => included.has(other) || initial.has(other),
        (other) => initial.has(other),
      )).get(id);
    return [
      { name: (id: string) => void included.add(id) },
      { name: start, tags: ['$initial'], includeDependenciesRecursively: false },
      { name: shared, includeDependenciesRecursively: false },
    ];
  }

  /** Rollup does not tell what the entry holds, and draws a named chunk's imports into it unless they have a name too. */
  private manualChunks(): (id: string, graph: Graph) => string | undefined {
    let names: Map<string, string> | undefined;
    return (id, graph) => {
      names ??= this.assign(graph, (other) => !!graph.getModuleInfo(other)?.isIncluded, isReact);
      return names.size && isReact(id) ? 'react' : names.get(id);
    };
  }

  outputOptions(output: Rollup.OutputOptions): Rollup.OutputOptions | undefined {
    if (!this.bundler || hasOwnChunking(output)) return undefined;
    return this.bundler === 'rollup'
      ? { ...output, manualChunks: this.manualChunks() as never }
      : { ...output, codeSplitting: { groups: this.groups() as never } };
  }
}
