import { memoize, reach } from '../../common/traverse';
import type { ImportFact } from '../facts/imports';
import type { ClientCode } from './client';
import { originOf, targetOf } from './exports';
import { isAnalysed, type Analysed, type Vertex } from './vertex';

/** One step of evaluation: the importer runs `to` when it comes to `fact`. */
export interface Link {
  to: Vertex;
  fact?: ImportFact;
}

/** What an import declaration makes the bundler evaluate. It skips barrels that declare no side effects. */
export function evaluatedBy(module: Analysed, fact: ImportFact): Vertex[] {
  const vertices = (fact.names.length ? fact.names : [{ imported: '*' }]).map(({ imported }) => {
    const target = targetOf(module, fact.request, imported);
    const origin = target.kind === 'source' && target.sideEffectFree ? originOf(target, imported) : undefined;
    return origin?.through.every(({ sideEffectFree }) => sideEffectFree) ? origin.module : target;
  });
  return [...new Set(vertices)];
}

function readLinks(client: ClientCode, vertex: Vertex): Link[] {
  if (vertex.kind === 'package') return vertex.dependencies.map((to) => ({ to }));
  if (!isAnalysed(vertex)) return vertex.kind === 'source' ? [...vertex.targets.values()].map((to) => ({ to })) : [];
  return client
    .importsOf(vertex)
    .filter(({ nested }) => !nested)
    .flatMap((fact) => evaluatedBy(vertex, fact).map((to) => ({ to, fact })));
}

/** The order in which one entry evaluates its modules. */
interface Run {
  started: Map<Vertex, number>;
  finished: Map<Vertex, number>;
  /** How many modules had started when each import was reached. */
  reached: Map<ImportFact, number>;
}

/** When the unsplit app evaluates each module, and which modules form cycles. */
export class EvaluationOrder {
  readonly linksOf = memoize((vertex: Vertex) => readLinks(this.client, vertex));
  readonly runs: Run[];
  /** The members of each cycle, by member. */
  readonly cycles = new Map<Vertex, Set<Vertex>>();

  constructor(
    private readonly client: ClientCode,
    entries: Vertex[][],
    all: Vertex[],
  ) {
    this.runs = entries.map((roots) => this.run(roots));
    this.findCycles([...this.run(all).finished.keys()]);
  }

  /** A depth-first walk, with a stack of its own since chains of imports can be long. */
  private run(roots: Vertex[]): Run {
    const run: Run = { started: new Map(), finished: new Map(), reached: new Map() };
    const stack: { vertex?: Vertex; links: Link[]; next: number }[] = [{ links: roots.map((to) => ({ to })), next: 0 }];
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const link = frame.links[frame.next++] as Link | undefined;
      if (!link) {
        if (frame.vertex) run.finished.set(frame.vertex, run.finished.size);
        stack.pop();
        continue;
      }
      if (link.fact && !run.reached.has(link.fact)) run.reached.set(link.fact, run.started.size);
      if (run.started.has(link.to)) continue;
      run.started.set(link.to, run.started.size);
      stack.push({ vertex: link.to, links: this.linksOf(link.to), next: 0 });
    }
    return run;
  }

  /** Kosaraju's algorithm, over the app's own modules. */
  private findCycles(finishOrder: Vertex[]): void {
    const own = finishOrder.filter(({ kind }) => kind === 'source');
    const importers = new Map(own.map((vertex): [Vertex, Vertex[]] => [vertex, []]));
    for (const vertex of own) for (const { to } of this.linksOf(vertex)) importers.get(to)?.push(vertex);
    const placed = new Set<Vertex>();
    for (const root of own.reverse()) {
      const members = new Set(reach([root], (vertex) => importers.get(vertex) ?? [], placed));
      if (members.size > 1) for (const member of members) this.cycles.set(member, members);
    }
  }

  /** Whichever entry runs `later` has run `vertex` by then. */
  finishesBefore(vertex: Vertex, later: Vertex): boolean {
    return this.runs.every(({ finished }) => (finished.get(vertex) ?? Infinity) <= (finished.get(later) ?? Infinity));
  }

  /** Whichever entry runs, `vertex` has started before this import is reached. */
  startedBefore(vertex: Vertex, fact: ImportFact): boolean {
    const runs = this.runs.filter(({ reached }) => reached.has(fact));
    return (runs.length ? runs : this.runs).every(
      ({ started, reached }) => (started.get(vertex) ?? Infinity) < (reached.get(fact) ?? Infinity),
    );
  }
}
