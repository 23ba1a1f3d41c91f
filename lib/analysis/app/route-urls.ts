import { addTo, memoize, reach } from '../../common/traverse';
import type { RouteFact, Text } from '../facts/routes';
import { referentOf } from '../graph/exports';
import { isAnalysed, type Analysed } from '../graph/vertex';
import type { App } from '.';
import { componentOf } from './components';
import { isMoreSpecific, joinPath, matches, toPattern, urlPattern, type Pattern } from './url-patterns';

export interface Route {
  module: Analysed;
  fact: RouteFact;
  parent?: Route;
  children: Route[];
  /** Routes whose components hold this route's table. */
  mounts: Route[];
}

/** Works out which URLs show each route. A wrong guess only wastes a fetch, or misses one. */
export class RouteUrls {
  private readonly byModule = new Map<Analysed, Route[]>();
  private readonly all: Route[];
  readonly hash: boolean;
  private readonly isWhole: boolean;
  private readonly bases: string[];

  constructor(app: App, publicPath: string) {
    for (const module of app.analysed.filter(({ facts }) => facts.routes.length)) {
      this.byModule.set(
        module,
        module.facts.routes.map((fact) => ({ module, fact, children: [], mounts: [] })),
      );
    }
    this.all = [...this.byModule.values()].flat();
    for (const route of this.all) this.adopt(route);
    for (const route of this.all) route.parent?.children.push(route);
    for (const route of this.all) this.mountTables(route);
    this.isWhole = app.whole;
    this.hash = app.analysed.some(({ facts }) => facts.hash);
    const named = app.analysed.flatMap((module) =>
      module.facts.basenames.map((text) => this.read(module, text) ?? publicPath),
    );
    this.bases = [...new Set(named.map((base) => joinPath('', base)).filter((base) => base !== '/'))];
  }

  /** A path's text. What only run time knows is left out at the start, where it is usually the parent's path. */
  read(module: Analysed, text: Text): string | undefined {
    const pieces = text.map((piece) => {
      const referent = piece && typeof piece === 'object' ? referentOf(module, piece) : undefined;
      return referent?.kind === 'value'
        ? referent.value.strings.get(referent.members.join('.'))
        : typeof piece === 'string'
          ? piece
          : undefined;
    });
    if (!pieces.some(Boolean)) return pieces.includes(undefined) ? undefined : '';
    const start = pieces.findIndex(Boolean);
    const rest = pieces
      .slice(start)
      .map((piece) => piece ?? ':part')
      .join('');
    return pieces.slice(0, start).includes(undefined) ? rest.replace(/^\//, '') : rest;
  }

  private declaredAt(module: Analysed, ref: RouteFact['parentRef']): Route[] {
    const referent = ref && referentOf(module, ref);
    if (referent?.kind !== 'value') return [];
    return (
      this.byModule
        .get(referent.module)
        ?.filter(({ fact }) => fact.owner === referent.name && fact.parent === undefined) ?? []
    );
  }

  private adopt(route: Route): void {
    const { module, fact } = route;
    const link = (child: Route, parent: Route | undefined): void => {
      if (parent && !this.lineOf(parent).includes(child)) child.parent ??= parent;
    };
    link(
      route,
      fact.parent === undefined ? this.declaredAt(module, fact.parentRef)[0] : this.byModule.get(module)?.[fact.parent],
    );
    for (const child of fact.childRefs.flatMap((ref) => this.declaredAt(module, ref))) link(child, route);
  }

  private lineOf(route: Route): Route[] {
    return reach([route], ({ parent, mounts }) => (parent ? [parent] : mounts));
  }

  at(module: Analysed, index: number): Route {
    return this.byModule.get(module)?.[index] as Route;
  }

  private ownPaths({ module, fact }: Route): string[] {
    return fact.paths.flatMap((text) => this.read(module, text) ?? []);
  }

  /** A route that matches longer URLs may hold more routes in its component, or in what that imports. */
  private mountTables(route: Route): void {
    const { module, fact } = route;
    if (!fact.prefix && !this.ownPaths(route).some((path) => path.endsWith('*'))) return;
    const index = module.facts.routes.indexOf(fact);
    const { sites, localSites } = module.facts;
    const mount = (inner: Route): void => {
      if (!inner.parent && !this.lineOf(route).includes(inner) && !inner.mounts.includes(route))
        inner.mounts.push(route);
    };
    const declared = localSites.filter((site) => site.route === index).map(({ local }) => local);
    this.byModule.get(module)?.forEach((inner) => declared.includes(inner.fact.owner) && mount(inner));
    const components = sites
      .filter((site) => site.route === index || (site.route === undefined && declared.includes(site.owner)))
      .map(({ local }) => componentOf(module, { local, members: [] }))
      .flatMap((component) => (component.kind === 'own' ? component.module : []));
    // A table is at most a few imports below the component that mounts it.
    let level = components;
    for (let depth = 0; depth < 3; depth++) {
      level.flatMap((holder) => (holder === module ? [] : (this.byModule.get(holder) ?? []))).forEach(mount);
      const leads = (holder: Analysed): boolean => !depth || !this.byModule.has(holder);
      level = [...new Set(level.filter(leads).flatMap((holder) => [...holder.targets.values()].filter(isAnalysed)))];
    }
  }

  private readonly pathsOf: (route: Route) => string[] = memoize((route) => {
    const { fact, parent, mounts } = route;
    const above = (parent ? [parent] : mounts).flatMap(this.pathsOf).map((path) => path.replace(/\/?\*$/, ''));
    const own = fact.paths.length ? this.ownPaths(route) : [''];
    const paths = own.flatMap((path) => {
      const isAbsolute = path.startsWith('/') && !fact.parentRef;
      if (isAbsolute && fact.style !== 'nested')
        return fact.bases.length ? fact.bases.map((base) => joinPath(base, path)) : [path];
      if (isAbsolute && above.some((start) => path.startsWith(start))) return [path];
      return (above.length ? above : ['']).map((start) => joinPath(start, path));
    });
    return [...new Set(paths)].slice(0, 8);
  }, []);

  private readonly ownPatterns = memoize((route: Route): Pattern[] => {
    const { fact } = route;
    const isCatchAll = !fact.paths.length && !fact.index && !route.children.length;
    return this.pathsOf(route).map((path) => toPattern(path, fact.prefix || isCatchAll));
  });

  private isRival(route: Route, other: Route): boolean {
    if (this.lineOf(other).includes(route) || this.lineOf(route).includes(other)) return false;
    // In React Router 5 the first match wins, and routes outside a <Switch> do not compete at all.
    // A redirect or a catch-all comes last, after siblings that may be mapped from a table.
    if (route.fact.style === 'absolute' && route.fact.paths.length && !route.fact.redirect) {
      const siblings = this.byModule.get(route.module) ?? [];
      return (
        route.fact.table >= 0 &&
        other.fact.table === route.fact.table &&
        siblings.slice(0, siblings.indexOf(route)).includes(other)
      );
    }
    return true;
  }

  private readonly byFirstSegment = memoize<void, Map<string, Route[]>>(() => {
    const routes = new Map<string, Route[]>();
    for (const route of this.all)
      for (const first of new Set(this.ownPatterns(route).map(({ sample }) => sample.split('/')[1].toLowerCase())))
        addTo(routes, first, route);
    return routes;
  });

  /** The routes whose paths this pattern may match. */
  private startingLike({ source }: Pattern): Route[] {
    const first = /^\/([\w-]+)(?=\/|\(\[\/)/.exec(source)?.[1];
    return first ? (this.byFirstSegment().get(first.toLowerCase()) ?? []) : this.all;
  }

  /** Sources of regular expressions for the paths that show this route itself. */
  private leafSources(route: Route): string[] {
    return this.ownPatterns(route).map((pattern) => {
      const near = pattern.isFixed ? [] : this.startingLike(pattern);
      const rivals = near.filter((other) => other !== route && this.isRival(route, other));
      const winners = rivals
        .flatMap((other) => (other.fact.paths.length || other.fact.index ? this.ownPatterns(other) : []))
        .filter((other) => matches(pattern.source, other.sample) && isMoreSpecific(other, pattern));
      const outermost = winners.filter(
        (inner) =>
          !winners.some(
            (outer) => outer.isPrefix && isMoreSpecific(inner, outer) && matches(outer.source, inner.sample),
          ),
      );
      const sources = [...new Set(outermost.map(({ source }) => source))];
      return (sources.length ? `(?!${sources.join('|')})` : '') + pattern.source;
    });
  }

  private readonly sourcesOf: (route: Route) => string[] = memoize((route) => {
    const showsItself = route.fact.paths.length > 0 || !route.children.length;
    return [...new Set([...(showsItself ? this.leafSources(route) : []), ...route.children.flatMap(this.sourcesOf)])];
  }, []);

  private readonly redirects = memoize<void, Route[]>(() => this.all.filter(({ fact }) => fact.redirect));

  /** With the URLs that redirect to these, in one step or two. */
  private withRedirects(sources: string[]): string[] {
    const found = new Set(sources);
    for (let step = 0; step < 2; step++) {
      for (const route of this.redirects()) {
        const target = route.fact.redirect && this.read(route.module, route.fact.redirect);
        const to = target?.startsWith('/') ? target : target && joinPath(this.pathsOf(route)[0] ?? '', target);
        const isCovered = this.ownPatterns(route).every(({ sample }) =>
          sources.some((source) => matches(source, `${sample}/0`)),
        );
        if (to && !isCovered && [...found].some((source) => matches(source, to)))
          for (const source of this.leafSources(route)) found.add(source);
      }
    }
    return [...found];
  }

  /** The pattern for the URLs that show any of these routes; nothing if no path is known. */
  patternOf(routes: Route[]): string | undefined {
    const sources = this.withRedirects(routes.flatMap(this.sourcesOf));
    return sources.length ? urlPattern(sources, this.bases, this.hash) : undefined;
  }

  /** Whether going to this path shows the route. */
  shows(route: Route, path: string): boolean {
    return this.sourcesOf(route).some((source) => matches(source, path));
  }

  private readonly named = memoize<void, Route[]>(() => this.all.filter(({ fact }) => !fact.redirect));

  /** Every URL shows one of these, so no first view does without what they all hold. */
  areAlwaysShown(routes: Route[]): boolean {
    const covered = new Set([
      ...reach(routes, ({ children }) => children),
      ...routes.flatMap((route) => this.lineOf(route)),
    ]);
    const isCovered = (route: Route): boolean =>
      covered.has(route) || this.lineOf(route).some((up) => routes.includes(up));
    if (!this.named().every(isCovered)) return false;
    if (routes.every(({ children }) => children.length)) return true;
    const pattern = this.patternOf(routes);
    const isAlone = this.all.every(({ mounts }) => !mounts.some((mount) => routes.includes(mount)));
    return this.isWhole && isAlone && !!pattern && new RegExp(pattern, 'i').test('/');
  }

  /** The whole paths of these routes of a module, in the router's syntax. */
  pathsAt(module: Analysed, indexes: number[]): string[] {
    return [...new Set(indexes.flatMap((index) => this.pathsOf(this.byModule.get(module)?.[index] as Route)))];
  }
}
