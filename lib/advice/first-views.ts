import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit, type Decision } from '../analysis/plan/decisions';
import type { Loading } from '../analysis/plan/decisions/loading';

const loadsAtOnce = (decision: Decision): boolean =>
  decision.kind === 'component' && ['route', 'immediate'].includes(decision.strategy);

/** All that the first view of some URL loads, and by which imports. */
export class FirstViews {
  /** For each module or part: those that import it. The first lies on a shortest way from an entry. */
  readonly importers = new Map<Vertex, Vertex[]>();
  /** What the entries load, whatever the URL. */
  readonly everywhere: Set<Vertex>;
  private readonly entries: Set<Vertex>;

  constructor({ app, dependenciesOf, decisionsOf, chunkOf }: Loading) {
    // The `decisions` hook may have dropped a split since it was weighed.
    const imports = (vertex: Vertex): Vertex[] => [
      ...dependenciesOf(vertex),
      ...decisionsOf(vertex).flatMap((decision) => (isSplit(decision) ? [] : chunkOf(decision))),
    ];
    // What a file of routes loads with `import()` is taken for the app's own lazy routes.
    const pages = (vertex: Vertex): Vertex[] => [
      ...decisionsOf(vertex).filter(loadsAtOnce).flatMap(chunkOf),
      ...(isAnalysed(vertex) && vertex.facts.routes.length ? vertex.lazy : []),
    ];
    this.entries = new Set(app.entries.flat());
    for (const entry of this.entries) this.importers.set(entry, []);
    this.follow(imports);
    this.everywhere = new Set(this.importers.keys());
    this.follow((vertex) => [...imports(vertex), ...pages(vertex)]);
  }

  private follow(next: (vertex: Vertex) => Vertex[]): void {
    for (const from of this.importers.keys()) {
      for (const to of next(from)) {
        const known = this.importers.get(to);
        if (!known) this.importers.set(to, [from]);
        else if (!known.includes(from)) known.push(from);
      }
    }
  }

  /** From an entry to this. */
  chainTo(vertex: Vertex): Vertex[] {
    const chain = [vertex];
    while (!this.entries.has(chain[0])) chain.unshift((this.importers.get(chain[0]) as Vertex[])[0]);
    return chain;
  }
}
