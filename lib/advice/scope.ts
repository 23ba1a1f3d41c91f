import type { ImportFact } from '../analysis/facts/imports';
import { originOf, targetOf } from '../analysis/graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit } from '../analysis/decisions';
import type { Loading } from '../analysis/decisions/loading';
import { RouteUrls } from '../analysis/app/route-urls';
import { stringValue, type Node } from '../analysis/syntax/ast';
import type { Unit } from '../analysis/syntax/unit';
import { memoize } from '../common/traverse';
import { climb, type Climb } from './climb';
import { redirectsIn, type Redirect } from './redirects';

/** A node in one of the app's files. */
export interface Spot {
  module: Analysed;
  node: Node;
}

/** One of the app's own `import()` calls. */
export interface OwnImport extends Spot {
  /** Missing where it is computed. */
  request?: string;
  file?: string;
  /** What it may load, of the app's own modules. */
  targets: Vertex[];
}

interface Importer {
  module: Analysed;
  local: string;
  exported: string;
}

/** What all the first views of one plan share. A file is parsed again only when a question leads to it. */
export class Scope {
  readonly routes: RouteUrls;
  readonly ownImports = new Map<Vertex, OwnImport[]>();
  private readonly importers = new Map<Vertex, Importer[]>();
  private readonly climbs = [new Map<Node, Climb>(), new Map<Node, Climb>()];

  private constructor(
    readonly loading: Loading,
    publicPath: string,
  ) {
    this.routes = new RouteUrls(loading.app, publicPath);
    for (const module of loading.app.analysed) {
      for (const { request, names } of module.facts.imports.filter(({ kind }) => kind === 'import')) {
        for (const { local, imported } of names) {
          const target = targetOf(module, request, imported);
          const { module: origin = target, exported = imported } = originOf(target, imported) ?? {};
          const importer = { module, local, exported };
          if (!this.importers.get(origin)?.push(importer)) this.importers.set(origin, [importer]);
        }
      }
    }
  }

  static async of(loading: Loading, publicPath = '/'): Promise<Scope> {
    const scope = new Scope(loading, publicPath);
    for (const module of loading.app.analysed.filter(
      ({ facts }) => facts.dynamicImports.length + facts.folders.length,
    )) {
      const calls = scope.unitOf(module).all('ImportExpression');
      scope.ownImports.set(module, await Promise.all(calls.map((node) => scope.resolve(module, node, node.source))));
    }
    return scope;
  }

  private async resolve(module: Analysed, node: Node, source: Node): Promise<OwnImport> {
    const request = stringValue(source);
    if (!request) return { module, node, targets: [] };
    const file = (await this.loading.app.graph.host.resolve(request, module.file))?.file;
    return { module, node, request, file, targets: [module.lazyTargets.get(request) ?? []].flat() };
  }

  unitOf({ facts }: Analysed): Unit {
    return facts.unit;
  }

  /** What a module imports once it is split. The `decisions` hook may have dropped a split since it was weighed. */
  readonly staticImportsOf = memoize((vertex: Vertex): Vertex[] => {
    const { dependenciesOf, decisionsOf, chunkOf } = this.loading;
    return [...dependenciesOf(vertex), ...decisionsOf(vertex).flatMap((one) => (isSplit(one) ? [] : chunkOf(one)))];
  });

  readonly patternsOf = memoize((module: Analysed) =>
    memoize((index: number) => {
      const source = this.routes.patternOf([this.routes.at(module, index)]);
      return source ? new RegExp(source, 'i') : undefined;
    }),
  );

  readonly redirectsIn = memoize((module: Analysed): Redirect[] => redirectsIn(this, module));

  readonly mentioning = memoize((word: string) => this.loading.app.analysed.filter(({ text }) => text.includes(word)));

  climb({ module, node }: Spot, holdsFunction: boolean): Climb {
    const known = this.climbs[Number(holdsFunction)];
    if (!known.has(node)) known.set(node, climb(this.unitOf(module), node, holdsFunction));
    return known.get(node) as Climb;
  }

  /** Those that import a module, or one of these exports of it, through any barrels. */
  importersOf(vertex: Vertex, names?: string[]): Importer[] {
    const isWanted = ({ exported }: Importer): boolean => !names || exported === '*' || names.includes(exported);
    return this.importers.get(vertex)?.filter(isWanted) ?? [];
  }

  /** It is the module, or a barrel that passes the module's exports on. */
  offers(vertex: Vertex, module: Analysed): boolean {
    if (vertex === module || !isAnalysed(vertex)) return vertex === module;
    return !vertex.facts.functions.length && [...vertex.targets.values()].includes(module);
  }

  mentionsOf(module: Analysed, local: string): Spot[] {
    return (this.unitOf(module).topLevel.get(local)?.references ?? []).map((node) => ({ module, node }));
  }

  pathOf(vertex: Vertex): string {
    return this.loading.app.pathOf(vertex).slice(1);
  }

  placeOf({ module, node }: Spot): string {
    return `${this.pathOf(module)}:${this.unitOf(module).lineOf(node)}`;
  }

  /** The import by which one of the app's files gets at a vertex. */
  importOf(host: Vertex, next: Vertex): ImportFact | undefined {
    if (!isAnalysed(host)) return undefined;
    return host.facts.imports.find(({ request, names }) =>
      (names.length ? names : [{ imported: '*' }]).some(({ imported }) => {
        const target = targetOf(host, request, imported);
        return target === next || originOf(target, imported)?.module === next;
      }),
    );
  }
}
