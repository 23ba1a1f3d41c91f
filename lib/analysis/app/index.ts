import path from 'node:path';
import { projectPath } from '../../common/paths';
import { addTo, memoize, reach } from '../../common/traverse';
import { matchesFile, type Options } from '../../options';
import { because, type Reason } from '../../reasons';
import type { ValueFact } from '../facts/values';
import { ClientCode } from '../graph/client';
import { referentOf } from '../graph/exports';
import type { ModuleGraph } from '../graph/graph';
import { EvaluationOrder } from '../graph/order';
import { PackageText } from '../graph/package-text';
import { isAnalysed, type Analysed, type Module, type Part, type Vertex } from '../graph/vertex';
import type { Range } from '../syntax/ast';

/** A split that moves this many source bytes is worth making for its weight alone. */
export const HEAVY = 10_000;

/** The modules that one plan covers. */
export class App {
  readonly client: ClientCode;
  /** Those that the client may have. */
  readonly analysed: Analysed[];
  readonly order: EvaluationOrder;
  readonly packageText: PackageText;
  private readonly onClient: Set<Vertex>;

  /** `whole`: the entries are the app's own, and not one module that the loader was given. */
  constructor(
    readonly graph: ModuleGraph,
    readonly options: Options,
    readonly entries: Vertex[][],
    readonly modules: Module[],
    readonly whole: boolean,
  ) {
    this.packageText = PackageText.of(graph.host);
    this.client = new ClientCode(modules);
    this.onClient = new Set(reach(entries.flat(), (vertex) => this.leadsTo(vertex)));
    this.analysed = modules.filter(isAnalysed).filter((module) => this.onClient.has(module));
    this.order = new EvaluationOrder(this.client, entries, modules);
  }

  /** What a module may load in the client, now or later. */
  private leadsTo(vertex: Vertex): Vertex[] {
    if (!isAnalysed(vertex)) return vertex.kind === 'source' ? [...vertex.targets.values(), ...vertex.lazy] : [];
    if (vertex.facts.server.boundary) return [];
    const imports = [...this.client.importsOf(vertex), ...vertex.facts.imports.filter((fact) => fact.conditional)];
    return [...imports.map(({ request }) => vertex.targets.get(request) as Vertex), ...vertex.lazy];
  }

  /** Phantom can read every file of the app, so it knows all the users of anything. */
  readonly isComplete = memoize<void, boolean>(
    () =>
      this.whole &&
      this.modules.every(
        (module) => module.facts && [...module.targets.values(), ...module.lazy].every(({ kind }) => kind !== 'opaque'),
      ),
  );

  private readonly importers = memoize<void, Map<Vertex, Module[]>>(() => {
    const importers = new Map<Vertex, Module[]>();
    for (const module of this.modules)
      for (const target of new Set([...module.targets.values(), ...module.lazy])) addTo(importers, target, module);
    return importers;
  });

  readonly importersOf = (vertex: Vertex): Module[] => this.importers().get(vertex) ?? [];

  /** The parts of a package that the app imports. */
  readonly partsOf = memoize((name: string): Part[] => [
    ...new Set(
      this.analysed.flatMap((module) => [...module.parts.values()].filter(({ packageName }) => packageName === name)),
    ),
  ]);

  /** `src/App.jsx:12` */
  where({ module, node }: { module: Analysed; node: Range }): string {
    return `${this.pathOf(module).slice(1)}:${module.facts.unit.lineOf(node)}`;
  }

  private readonly changedByImporters = memoize<void, Set<ValueFact>>(() => {
    const changed = new Set<ValueFact>();
    for (const module of this.analysed) {
      for (const change of module.facts.ties.changes) {
        const referent = referentOf(module, change);
        if (referent.kind !== 'value') continue;
        const { value, members } = referent;
        // `api.delete(…)` is a method of its own, and not a collection's.
        if (!change.called || !(value.madeBy || value.callables.has(members.join('.')))) changed.add(value);
      }
    }
    return changed;
  });

  /** Its own file changes it, or one that imports it does. */
  isMutable(value: ValueFact): boolean {
    return value.mutable || this.changedByImporters().has(value);
  }

  readonly pathOf = memoize((vertex: Vertex) => projectPath(this.graph.host.root, vertex.file));

  /** Why a file is neither rewritten nor deferred. */
  readonly exclusionOf = memoize((vertex: Vertex): Reason | undefined => {
    if (matchesFile(this.options.exclude, vertex.file, this.graph.host.root)) return because('excluded');
    return isAnalysed(vertex) && vertex.facts.optedOut ? vertex.facts.untouchable : undefined;
  });

  /** Why a file is not rewritten. */
  frozenBecause(module: Module): Reason | undefined {
    if (module.facts?.server.boundary || !this.onClient.has(module)) return because('server-only');
    const failure = module.failure && because('unreadable', { why: module.failure.message });
    // webpack splits a request at `!`, and has no escape for it.
    const hasBang = module.file.includes('!') && path.basename(module.file).includes('!');
    return (
      this.exclusionOf(module) ??
      module.facts?.untouchable ??
      failure ??
      (hasBang ? because('unnameable', { file: 'the file' }) : undefined)
    );
  }

  /** The packages that a part of a package brings in, and the parts themselves. */
  readonly closureOf = memoize((vertex: Vertex) => {
    const parts = reach([vertex], (at) => (at.kind === 'package' ? at.dependencies : [])).filter(
      (at) => at.kind === 'package',
    );
    return { parts, packages: new Set(parts.map(({ packageName }) => packageName)) };
  });

  /** The globals that those parts set. */
  readonly globalsOf = memoize((vertex: Vertex): string[] => [
    ...new Set(this.closureOf(vertex).parts.flatMap((part) => (part as Part).globals)),
  ]);

  /** A request for a package leads to the same file from both. */
  sharePackage(a: Vertex, b: Vertex): boolean {
    const { packages } = this.graph;
    return packages.packageJson(path.dirname(a.file)) === packages.packageJson(path.dirname(b.file));
  }

  /** The major version of the React that a module uses. */
  reactVersion(): number | undefined {
    for (const { targets } of this.modules) {
      const react = targets.get('react') ?? targets.get('react-dom/client');
      const version = react?.kind === 'package' && this.graph.packages.packageJson(path.dirname(react.file))?.version;
      if (version) return parseInt(version, 10);
    }
    return undefined;
  }
}
