// What must still be evaluated on time when an import is deferred.
import { memoize } from '../../common/traverse';
import { matchesFile } from '../../options';
import type { App } from '../app';
import type { ImportFact } from '../facts/imports';
import { evaluatedBy, type Link } from '../graph/order';
import type { Analysed, Module, Vertex } from '../graph/vertex';
import type { Effects } from './top-level-effects';

/** A stylesheet, or a module with a top-level effect: it stays imported where the unsplit app imports it. */
export interface EagerImport {
  vertex: Vertex;
  /** The request as the app wrote it, if the host can use it too. */
  request?: string;
  /** It is a client that reads the URL as it starts. It is needed first only where that has a query or a fragment. */
  withQuery?: boolean;
}

export class EagerImports {
  constructor(
    private readonly app: App,
    private readonly effects: Effects,
  ) {}

  /** An import with no names is there for its effect, unless the user says that it may wait. */
  private isBare(importer: Vertex, { fact, to }: Link): boolean {
    return (
      fact?.kind === 'import' &&
      !fact.names.length &&
      to.kind !== 'source' &&
      !matchesFile(this.app.options.assumePure, to.file, this.app.graph.host.root) &&
      !this.effects.isLifted(importer, fact.start) &&
      !this.effects.ties.movesAlong(importer, fact.start)
    );
  }

  /** The request of a link, if it leads to the same file from the host. */
  private portableRequest(host: Vertex, importer: Vertex, { fact, to }: Link): string | undefined {
    const isPortable =
      to.kind === 'external' || importer === host || (to.kind === 'package' && this.app.sharePackage(host, importer));
    return isPortable && (importer === host || !fact?.request.startsWith('.')) ? fact?.request : undefined;
  }

  /** Something that it imports, however far down, may have to run on time. Without this, a chain is read once for each link. */
  private readonly mayLeadToEager: (vertex: Vertex) => boolean = memoize(
    (importer: Vertex) =>
      this.app.order.linksOf(importer).some((link) => {
        const { to } = link;
        const isPinned =
          importer.kind === 'package'
            ? to.kind === 'stylesheet' || (to.kind === 'package' && to.isBarrel)
            : this.isBare(importer, link) || this.effects.pinOf(to);
        return isPinned || this.effects.readsUrl(to) || this.mayLeadToEager(to);
      }),
    true,
  );

  private collect(host: Vertex, links: Link[], skip: (vertex: Vertex) => boolean, limit: number): EagerImport[] {
    const found: EagerImport[] = [];
    const seen = new Set<Vertex>([host]);
    const stack = links.map((link) => ({ link, importer: host })).reverse();
    for (let step = stack.pop(); step && found.length < limit; step = stack.pop()) {
      const { link, importer } = step;
      const { to } = link;
      if (link.fact && this.effects.isLifted(importer, link.fact.start)) continue;
      // A package that started earlier may have been deferred there; here it is wanted for its effect.
      const isBare = this.isBare(importer, link);
      if ((seen.has(to) || skip(to)) && !(isBare && to.kind === 'package')) continue;
      seen.add(to);
      const mustRun = to.kind === 'stylesheet' || (to.kind === 'package' && to.isBarrel);
      const isPinned = importer.kind === 'package' ? mustRun : isBare || this.effects.pinOf(to);
      if (isPinned) found.push({ vertex: to, request: this.portableRequest(host, importer, link) });
      else if (this.effects.readsUrl(to)) found.push({ vertex: to, withQuery: true });
      if (!isPinned && (limit < Infinity || this.mayLeadToEager(to)))
        for (const next of [...this.app.order.linksOf(to)].reverse()) stack.push({ link: next, importer: to });
    }
    return found;
  }

  private readonly eagerByFact = new Map<ImportFact, EagerImport[]>();

  /** What must take an import's place when its names are deferred, in the order of evaluation. */
  of(host: Analysed, fact: ImportFact): EagerImport[] {
    let found = this.eagerByFact.get(fact);
    if (!found) {
      const links = evaluatedBy(host, fact).map((to) => ({ to, fact }));
      found = this.collect(host, links, (vertex) => this.app.order.startedBefore(vertex, fact), Infinity);
      this.eagerByFact.set(fact, found);
    }
    return found;
  }

  /** The first of the stylesheets and effects that a module brings in, for its profile. */
  sample(module: Module, limit: number): Vertex[] {
    let budget = 20 * limit;
    const skip = (vertex: Vertex): boolean =>
      vertex.kind === 'external' || (vertex.kind !== 'stylesheet' && budget-- < 0);
    return this.collect(module, this.app.order.linksOf(module), skip, limit).flatMap(({ vertex, withQuery }) =>
      withQuery ? [] : vertex,
    );
  }
}
