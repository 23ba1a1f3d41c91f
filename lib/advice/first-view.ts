import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit, type ComponentDecision, type Decision } from '../analysis/decisions';
import { memoize, reach } from '../common/traverse';
import type { Redirect } from './redirects';
import type { OwnImport, Scope } from './scope';
import { whatRuns } from './what-runs';

/** Someone who comes with an empty cache. */
export interface Visit {
  /** `pathname + hash`. */
  url: string;
  entries: Vertex[];
  isSignedIn?: boolean;
  hasQuery?: boolean;
  /** The ids of the routes that it shows, where routes are files. */
  fileRoutes?: string[];
  /** A route that it shows, whose path only run time knows. */
  route?: Decision;
}

export const dependsOnSignIn = (split: Decision): boolean =>
  split.kind === 'component' && (!!split.gated || split.signedOutPattern !== undefined);

/** The modules that one visit loads before the user does anything, and by which imports. */
export class FirstView {
  /** For each module or part: the one that imports it on a shortest way from an entry. */
  readonly importerOf = new Map<Vertex, Vertex | undefined>();
  /** Phantom's splits and the app's own that load with it. */
  readonly splits = new Set<Decision>();
  readonly ownImports = new Set<OwnImport>();
  readonly clients = new Set<Vertex>();
  /** What sends this visitor on, to sign in. */
  redirect?: Redirect;
  private readonly later = new Map<Vertex, Vertex[]>();

  constructor(
    readonly scope: Scope,
    readonly visit: Visit,
  ) {
    for (const entry of visit.entries) this.importerOf.set(entry, undefined);
    do {
      for (const from of this.importerOf.keys())
        for (const to of this.importsOf(from)) if (!this.importerOf.has(to)) this.importerOf.set(to, from);
    } while (this.addWhatLoadsNext());
  }

  private addWhatLoadsNext(): boolean {
    const { loading, ownImports } = this.scope;
    const count = (): number => this.splits.size + this.ownImports.size + this.clients.size;
    const before = count();
    const hosts = [...this.importerOf.keys()].filter(isAnalysed);
    if (!this.visit.isSignedIn)
      this.redirect ??= hosts
        .flatMap(this.scope.redirectsIn)
        .find((one) => whatRuns(this, [one], { isCall: true }).runs);
    for (const host of hosts) {
      const add = (targets: Vertex[]): unknown => this.later.set(host, [...(this.later.get(host) ?? []), ...targets]);
      for (const decision of loading.decisionsOf(host)) {
        if (decision.kind !== 'component' || !isSplit(decision) || this.splits.has(decision)) continue;
        if (!this.isFirst(decision, () => whatRuns(this, this.scope.mentionsOf(host, localOf(decision))).runs))
          continue;
        this.splits.add(decision);
        add(loading.chunkOf(decision));
      }
      for (const client of this.visit.hasQuery ? loading.clientsOf(host) : []) {
        if (!this.clients.has(client)) add([client]);
        this.clients.add(client);
      }
      for (const own of ownImports.get(host) ?? []) {
        if (this.ownImports.has(own) || !whatRuns(this, [own], { isCall: true }).runs) continue;
        this.ownImports.add(own);
        add(own.targets);
      }
    }
    return count() > before;
  }

  private isFirst(split: ComponentDecision, isRendered: () => unknown): boolean {
    const { isSignedIn, route } = this.visit;
    if (split.gated && !isSignedIn) return false;
    const pattern = isSignedIn ? split.urlPattern : (split.signedOutPattern ?? split.urlPattern);
    if (pattern !== undefined) return !!pattern && this.isAt(new RegExp(pattern, 'i'));
    return split === route || (split.strategy === 'immediate' && !!isRendered());
  }

  /** Its URL matches, or the one that it is sent on to. */
  isAt(pattern: RegExp): boolean {
    const { url } = this.visit;
    return (
      pattern.test(url) || (!!this.redirect && pattern.test((this.scope.routes.hash ? '/#' : '') + this.redirect.to))
    );
  }

  has(vertex: Vertex): boolean {
    return this.importerOf.has(vertex);
  }

  importsOf(vertex: Vertex): Vertex[] {
    return [...this.scope.staticImportsOf(vertex), ...(this.later.get(vertex) ?? [])];
  }

  /** Each vertex's imports, by position. This graph is walked again for each thing that is weighed. */
  private readonly numbered = memoize<void, { vertices: Vertex[]; edges: number[][] }>(() => {
    const vertices = [...this.importerOf.keys()];
    const numbers = new Map(vertices.map((vertex, at) => [vertex, at]));
    return { vertices, edges: vertices.map((from) => this.importsOf(from).map((to) => numbers.get(to) as number)) };
  });

  /** What it would no longer load without these imports of the app's own files. */
  lostWith(isCut: (from: Vertex, to: Vertex) => boolean): Vertex[] {
    const { vertices, edges } = this.numbered();
    const queue = [...new Set(this.visit.entries)].map((_, at) => at);
    const isKept = new Uint8Array(vertices.length).fill(1, 0, queue.length);
    for (const from of queue) {
      const isOwn = vertices[from].kind === 'source';
      for (const to of edges[from]) {
        if (isKept[to] || (isOwn && isCut(vertices[from], vertices[to]))) continue;
        isKept[to] = 1;
        queue.push(to);
      }
    }
    return vertices.filter((_, at) => !isKept[at]);
  }

  /** From an entry to this. */
  chainTo(vertex: Vertex): Vertex[] {
    const importer = (at: Vertex): Vertex[] => [this.importerOf.get(at) ?? []].flat();
    return reach([vertex], importer).reverse();
  }
}

export const localOf = ({ name }: Decision): string => name.split('.')[0];
