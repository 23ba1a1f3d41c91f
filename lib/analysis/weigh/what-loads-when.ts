import { memoize, reach, runNested, type Nested } from '../../common/traverse';
import { isComponent, type Candidate, type Candidates, type Proposal } from '../candidates';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import type { Knowledge } from '../late/knowledge';
import { Departures } from './what-leaves';

/** What loads when, if some set of splits is made. */
export class Weights {
  /** What the entries load before the first render. */
  readonly initial = new Set<Vertex>();
  /** What some split's chunk holds. */
  readonly deferred = new Set<Vertex>();
  /** What loads with the entry or with a component, and not only with a handler or an import. */
  readonly withComponents = new Set<Vertex>();
  /** The same, and not only with something that the user opens. */
  readonly withPages = new Set<Vertex>();
  private readonly departures: Map<Analysed, Departures>;
  private importers?: Map<Vertex, number>;

  /** Most modules have the same splits as in the round before. */
  departuresOf(host: Analysed): Departures {
    const splits = this.splits.get(host) ?? [];
    const known = this.departures.get(host);
    if (known?.splits.length === splits.length) return known;
    const made = new Departures(this.knowledge, host, splits, this.knowledge.effects.lifted);
    this.departures.set(host, made);
    return made;
  }

  readonly dependenciesOf = memoize((vertex: Vertex): Vertex[] =>
    isAnalysed(vertex)
      ? this.departuresOf(vertex).dependencies()
      : this.knowledge.app.order.linksOf(vertex).map(({ to }) => to),
  );

  /** Sets the `size` of each split to what its chunk adds to all that is loaded before it. */
  constructor(
    private readonly knowledge: Knowledge,
    private readonly splits: Candidates,
    before?: Weights,
  ) {
    this.departures = before?.departures ?? new Map();
    // Any page has React, even where the plan covers one module that does not import it.
    const loaded = new Set<Vertex>(knowledge.app.whole ? [] : ['react', 'react-dom'].flatMap(knowledge.app.partsOf));
    const weighed = new Set<unknown>();
    const isNew = (chunk: unknown): boolean => !weighed.has(chunk) && !!weighed.add(chunk);
    function* load(this: Weights, roots: Vertex[], records: Set<Vertex>[]): Nested<number> {
      const added = reach(roots, this.dependenciesOf, loaded);
      for (const record of records) for (const vertex of added) record.add(vertex);
      for (const host of added.filter(isAnalysed)) {
        for (const split of (splits.get(host) ?? []).filter(isNew)) {
          const own = isComponent(split) || !split.cut ? 0 : split.cut.end - split.cut.start;
          split.size = own + (yield load.call(this, this.departuresOf(host).needsOf(split), this.recordsOf(split)));
        }
        if (knowledge.app.whole)
          for (const lazy of host.lazy.filter(isNew))
            yield load.call(this, [lazy], [this.withComponents, this.withPages]);
      }
      for (const vertex of added) loaded.delete(vertex);
      return added.reduce((sum, { size }) => sum + size, 0);
    }
    for (const roots of knowledge.app.entries)
      runNested(load.call(this, roots, [this.initial, this.withComponents, this.withPages]));
  }

  private recordsOf(split: Candidate): Set<Vertex>[] {
    if (!isComponent(split) || (split.isImport && split.waits.every(({ kind }) => kind !== 'region')))
      return [this.deferred];
    const isOpened = split.proposal?.strategy === 'interaction' && !split.proposal.isGated;
    return [this.deferred, this.withComponents, ...(isOpened ? [] : [this.withPages])];
  }

  private reachedBy(follows: (proposal: Proposal) => boolean): Set<Vertex> {
    const next = (vertex: Vertex): Vertex[] => {
      if (!isAnalysed(vertex)) return this.dependenciesOf(vertex);
      const open = (this.splits.get(vertex) ?? [])
        .filter(isComponent)
        .filter(({ proposal }) => proposal && follows(proposal));
      return [
        ...this.dependenciesOf(vertex),
        ...vertex.lazy,
        ...open.flatMap((split) => this.departuresOf(vertex).needsOf(split)),
      ];
    };
    return new Set(reach(this.knowledge.app.entries.flat(), next));
  }

  /** What the first view of some URL may load for a visitor who is signed out. */
  readonly signedOut = memoize<void, Set<Vertex>>(() =>
    this.reachedBy(({ isGated, strategy }) => !isGated && strategy !== 'interaction'),
  );

  /** What loads only once a visitor is through a gate. */
  readonly behindGates = memoize<void, Set<Vertex>>(() => {
    const hasGates = [...this.splits.values()].some((list) =>
      list.some((split) => isComponent(split) && split.proposal?.isGated),
    );
    const before = hasGates ? this.reachedBy(({ isGated }) => !isGated) : this.deferred;
    return new Set([...this.deferred].filter((vertex) => !before.has(vertex)));
  });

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
