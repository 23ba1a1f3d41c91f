import { memoize } from '../../common/traverse';
import { isComponent, type Candidate, type ComponentCandidate } from '../candidates';
import { Enclosure } from '../facts/enclosure';
import { movesOf, type Moves } from '../facts/functions/moves';
import { importOf, targetOf, type Imported } from '../graph/exports';
import type { Analysed, Vertex } from '../graph/vertex';
import { destinationOf, importRefusal } from '../late/import-targets';
import type { Knowledge } from '../late/knowledge';
import { setupsFor, type LiftedSetup } from '../late/package-setups';

/** What a set of splits takes out of one module. Weighing and editing both read it, so they cannot disagree. */
export class Departures {
  readonly moves: Moves;
  /** The imported names that the module no longer imports. */
  readonly gone = new Set<string>();
  /** Those of them that each of the file's own components waits for. */
  private readonly enclosed = new Map<Candidate, string[]>();

  constructor(
    private readonly knowledge: Knowledge,
    readonly host: Analysed,
    readonly splits: Candidate[],
    private readonly lifted: LiftedSetup[],
  ) {
    const cuts = splits.flatMap((split) => (!isComponent(split) && split.cut) || []);
    const setups = lifted.filter(({ module }) => module === host).flatMap(({ statements }) => statements);
    this.moves = movesOf(cuts, setups);
    for (const split of splits.filter(isComponent)) for (const local of this.namesOf(split)) this.gone.add(local);
    for (const local of [...cuts.flatMap(this.moves.importsOf), ...setups.flatMap(({ imports }) => imports)]) {
      const imported = this.imported(local);
      if (this.moves.takesAll(imported.name.mentions) && !importRefusal(knowledge, host, imported))
        this.gone.add(local);
    }
    this.enclose(splits.filter(isComponent).filter(({ encloses }) => encloses));
    this.dropUnused();
  }

  /** A name that nothing mentions would keep its module here when the names beside it have left. */
  private dropUnused(): void {
    const { host, gone } = this;
    for (const fact of gone.size ? host.facts.imports : []) {
      if (fact.kind !== 'import' || !fact.names.some(({ local }) => gone.has(local))) continue;
      for (const name of fact.names)
        if (!name.mentions.length && !importRefusal(this.knowledge, host, { fact, name })) gone.add(name.local);
    }
  }

  /** An import leaves with the file's own components if all that mentions it lies behind their stand-ins. */
  private enclose(gates: ComponentCandidate[]): void {
    if (!gates.length) return;
    const enclosure = new Enclosure(
      this.host.facts.sealed,
      gates.map(({ name }) => name),
    );
    const leaves = ({ name: { local, mentions } }: Imported): boolean => {
      const outside = mentions.filter((at) => !enclosure.holds(at));
      return !this.gone.has(local) && (!outside.length || this.moves.takesAll(outside));
    };
    for (const gate of gates) {
      const reaches = enclosure.reachOf(gate.name);
      const names = (gate.encloses ?? []).filter(leaves).map(({ name }) => name);
      this.enclosed.set(
        gate,
        names.flatMap(({ local, mentions }) => (mentions.some(reaches) ? local : [])),
      );
    }
    for (const local of [...this.enclosed.values()].flat()) this.gone.add(local);
  }

  imported(local: string): Imported {
    return importOf(this.host, local) as Imported;
  }

  /** The imported names that a split's chunk needs. */
  namesOf(split: Candidate): string[] {
    if (isComponent(split))
      return split.encloses ? (this.enclosed.get(split) ?? []) : [split.name, ...split.companions];
    return split.cut ? this.moves.importsOf(split.cut) : [];
  }

  private destinations(locals: string[]): Vertex[] {
    return locals.map((local) => destinationOf(this.knowledge, this.host, this.imported(local)).vertex);
  }

  setupsOf(split: Candidate): LiftedSetup[] {
    return setupsFor(this.knowledge.app, this.lifted, this.destinations(this.namesOf(split)));
  }

  /** What a split's chunk imports. */
  needsOf(split: Candidate): Vertex[] {
    return [...this.destinations(this.namesOf(split)), ...this.setupsOf(split).flatMap(({ needs }) => needs)];
  }

  /** What the module still imports directly, if every barrel that can be is bypassed. */
  private direct(): Vertex[] {
    const { host, knowledge } = this;
    const { effects, app } = knowledge;
    return app.client.importsOf(host).flatMap((fact) => {
      if (!fact.names.length) return effects.isLifted(host, fact.start) ? [] : targetOf(host, fact.request, '*');
      if (fact.kind !== 'import' || app.frozenBecause(host) || app.client.mayLose(host, fact))
        return fact.names.map(({ imported }) => targetOf(host, fact.request, imported));
      const kept = fact.names
        .filter(({ local }) => !this.gone.has(local))
        .map((name) => destinationOf(knowledge, host, { fact, name }));
      const isRewritten = kept.length < fact.names.length || kept.some(({ through }) => through.length);
      return [
        ...kept,
        ...(isRewritten ? this.knowledge.eager.of(host, fact).filter(({ withQuery }) => !withQuery) : []),
      ].map(({ vertex }) => vertex);
    });
  }

  /** The setups that the module itself must run first. */
  ownSetups(): LiftedSetup[] {
    return this.lifted.length ? setupsFor(this.knowledge.app, this.lifted, this.direct()) : [];
  }

  readonly dependencies = memoize<void, Vertex[]>(() => [
    ...this.direct(),
    ...this.ownSetups().flatMap(({ needs }) => needs),
  ]);
}
