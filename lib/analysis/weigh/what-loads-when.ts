import { memoize, reach } from '../../common/traverse';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { Departures, isComponent, type Candidate } from './what-leaves';

/** What loads when, if some set of splits is made. */
export class Weights {
  /** What the entries load before the first render. */
  readonly initial = new Set<Vertex>();
  /** What some split's chunk holds. */
  readonly deferred = new Set<Vertex>();
  /** What loads with the entry or with a component, and not only with a handler or an import. */
  readonly withPages = new Set<Vertex>();
  private importers?: Map<Vertex, number>;

  readonly departuresOf = memoize(
    (host: Analysed) =>
      new Departures(this.knowledge, host, this.splits.get(host) ?? [], this.knowledge.effects.lifted),
  );

  readonly dependenciesOf = memoize((vertex: Vertex): Vertex[] =>
    isAnalysed(vertex)
      ? this.departuresOf(vertex).dependencies()
      : this.knowledge.app.order.linksOf(vertex).map(({ to }) => to),
  );

  /** Sets the `size` of each split to what its chunk adds to all that is loaded before it. */
  constructor(
    private readonly knowledge: Knowledge,
    private readonly splits: Map<Analysed, Candidate[]>,
  ) {
    // Any page has React, even where the plan covers one module that does not import it.
    const packages = knowledge.app.modules.flatMap(({ parts }) => [...parts.values()]);
    const loaded = new Set<Vertex>(
      knowledge.app.whole ? [] : packages.filter(({ packageName }) => /^react(-dom)?$/.test(packageName)),
    );
    const weighed = new Set<unknown>();
    const isNew = (chunk: unknown): boolean => !weighed.has(chunk) && !!weighed.add(chunk);
    const load = (roots: Vertex[], record?: Set<Vertex>, isPage = true): number => {
      const added = reach(roots, this.dependenciesOf, loaded);
      for (const vertex of added) record?.add(vertex);
      for (const vertex of isPage ? added : []) this.withPages.add(vertex);
      for (const host of added.filter(isAnalysed)) {
        for (const split of (splits.get(host) ?? []).filter(isNew)) {
          const own = isComponent(split) || !split.cut ? 0 : split.cut.end - split.cut.start;
          split.size =
            own + load(this.departuresOf(host).needsOf(split), this.deferred, isComponent(split) && !split.isImport);
        }
        if (knowledge.app.whole) for (const lazy of host.lazy.filter(isNew)) load([lazy]);
      }
      for (const vertex of added) loaded.delete(vertex);
      return added.reduce((sum, { size }) => sum + size, 0);
    };
    for (const roots of knowledge.app.entries) load(roots, this.initial);
  }

  private readonly loadedBy = memoize((module: Vertex) => new Set(reach([module], this.dependenciesOf)));

  /** Whenever `other` has run, `module` has. */
  loadsWith(module: Vertex, other: Vertex): boolean {
    return module === other || this.initial.has(module) || this.loadedBy(other).has(module);
  }

  private countImporters(): Map<Vertex, number> {
    const counts = new Map<Vertex, number>();
    for (const vertex of reach<Vertex>(this.knowledge.app.modules, this.dependenciesOf)) {
      for (const dependency of new Set(this.dependenciesOf(vertex)))
        counts.set(dependency, (counts.get(dependency) ?? 0) + 1);
    }
    return counts;
  }

  /** The bytes that nothing else would keep loaded, if one importer gave these up. */
  retainedBy(targets: Vertex[]): number {
    const importers = (this.importers ??= this.countImporters());
    const lost = new Map<Vertex, number>();
    const freed: Vertex[] = [];
    const release = (vertices: Vertex[]): void => {
      for (const vertex of new Set(vertices)) {
        lost.set(vertex, (lost.get(vertex) ?? 0) + 1);
        if (lost.get(vertex) === (importers.get(vertex) ?? 1)) freed.push(vertex);
      }
    };
    release(targets);
    for (const vertex of freed) release(this.dependenciesOf(vertex));
    return freed.reduce((sum, { size }) => sum + size, 0);
  }
}
