// A route is cold for every URL that does not show it, and for a visitor who does not get through its gate.
import { addTo, memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { componentNamed, componentOfElement, type Component, type Own } from '../app/components';
import { placeOf } from '../app/place';
import type { Route } from '../app/route-urls';
import type { Proposal, Subject } from '../candidates';
import { placementsOf, type Placement } from '../facts/placement';
import type { Site } from '../facts/sites';
import type { Flow } from '../flow';
import type { Analysed } from '../graph/vertex';
import { propertiesOf } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import { gateOfLoader, type Gate } from './gates';
import { weakest, type Hiding, type Hidings } from './hiding';
import { lazyUsesOf } from './lazy-uses';
import { onwardFrom, onwardFromComponent, type Onward } from './onward';

/** A component that more routes than this lead to is taken to be on every page. */
const MAX_ROUTES = 24;
const EVERY_URL = '^';

const either = (...patterns: (string | undefined)[]): string | undefined =>
  [...new Set(patterns.filter(Boolean))].join('|') || undefined;

/** Whatever test keeps a new visitor from a route, the first view of its URL must not wait for it. */
const gateIn = (hiding: Hiding | undefined): Gate | undefined =>
  hiding?.gate ?? (hiding && 'guard' in hiding.by ? {} : undefined);

export class RouteGuesses {
  constructor(
    private readonly flow: Flow,
    private readonly hidings: Hidings,
  ) {}

  private readonly sitesByRoute = memoize((module: Analysed) => {
    const sites = new Map<Route, Site[]>();
    for (const site of [...module.facts.sites, ...module.facts.localSites])
      if (site.route !== undefined) addTo(sites, this.flow.routes.at(module, site.route), site);
    return sites;
  });

  private contentOf(route: Route): Site[] {
    return this.sitesByRoute(route.module).get(route) ?? [];
  }

  /** The gate that a component puts before these placements in it. */
  private gateInside(
    module: Analysed,
    element: Element | undefined,
    component: Component,
    pick: (own: Own) => Placement[],
  ): Gate | undefined {
    if (component.kind !== 'own') return undefined;
    if (!element) return gateIn(this.hidings.ofPlacements(component.module, pick(component)));
    const ways = this.hidings.frames.through(component, pick(component), {
      module,
      element,
      written: { module, element },
    });
    return gateIn(weakest(ways.map((way) => this.hidings.ofFrames(way))));
  }

  /** The gate before a layout's outlet. */
  private gateBelow(route: Route): Gate | undefined {
    const { module } = route;
    const gates = this.contentOf(route).map((site) => {
      const component = componentNamed(module, site.local);
      const holdsRoutes = component.kind === 'own' ? component.body.layout : site.local === 'Outlet';
      const around = holdsRoutes ? gateIn(this.hidings.ofPlacements(module, site.placements)) : undefined;
      return around ?? this.gateInside(module, site.element, component, ({ body }) => body.children.outlets);
    });
    return gates.find(Boolean);
  }

  /** The gate around a route's declaration, or above it. */
  private readonly gateAround: (route: Route) => Gate | undefined = memoize((route) => {
    const { module, fact, parent, mounts } = route;
    const element = module.facts.unit.elements.at(fact.node);
    const above = (parent ? [parent] : mounts).map((one) => this.gateAround(one) ?? this.gateBelow(one));
    const own = element && componentOfElement(module, element);
    return (
      (above.every(Boolean) ? above[0] : undefined) ??
      gateOfLoader(this.flow, route) ??
      (element && !parent ? gateIn(this.hidings.ofElement(placeOf(module, fact.node))) : undefined) ??
      (own &&
        this.gateInside(module, element, own, ({ body }) => [...body.children.outlets, ...body.children.placements]))
    );
  });

  private gateOfSite(module: Analysed, site: Site): Gate | undefined {
    return (
      gateIn(this.hidings.ofPlacements(module, site.placements)) ??
      this.gateAround(this.flow.routes.at(module, site.route as number))
    );
  }

  private readonly onwardOfComponent = memoize((own: Own) => onwardFromComponent(this.flow, own));

  /** The redirects in a route's element, and in what it shows. A guard or a layout sends on only some who are signed in. */
  private onwardOf(route: Route): Onward[] {
    const { module, fact } = route;
    const element = (module.facts.unit.elements.at(fact.node)?.props ?? propertiesOf(fact.node)).get('element');
    const inside = this.contentOf(route).flatMap((site) => {
      const component = componentNamed(module, site.local);
      const isPage = !site.wraps && !route.children.length;
      const sent = component.kind === 'own' ? this.onwardOfComponent(component) : [];
      return sent.filter(({ isSignedIn }) => (isSignedIn ? isPage : !this.gateOfSite(module, site)));
    });
    return [...(element ? onwardFrom(this.flow, module, element) : []), ...inside];
  }

  /** Each route that sends a visitor elsewhere: to sign in, or on because they have. */
  private readonly senders = memoize<void, (Onward & { route: Route })[]>(() => {
    const sent: (Onward & { route: Route })[] = [];
    for (const module of this.flow.app.analysed.filter(({ facts }) => facts.routes.length)) {
      for (const [route, sites] of this.sitesByRoute(module)) {
        const gates = sites.flatMap((site) => [
          this.gateOfSite(module, site),
          this.gateInside(module, site.element, componentNamed(module, site.local), (own) =>
            own.body.roots.slice(-1).flatMap(({ node }) => placementsOf(own.module.facts.unit, own.module.facts, node)),
          ),
        ]);
        const path = gates.find((gate) => gate?.redirect)?.redirect;
        if (path) sent.push({ path, route, isSignedIn: false });
        sent.push(...this.onwardOf(route).map((onward) => ({ ...onward, route })));
      }
    }
    return sent;
  });

  /** The pattern for the URLs from which such a visitor comes to one of these. */
  private patternFor(routes: Route[], isSignedIn: boolean): string | undefined {
    const urls = this.flow.routes;
    const isShown = memoize((path: string): boolean => routes.some((route) => urls.shows(route, path)));
    const senders = this.senders().filter((one) => one.isSignedIn === isSignedIn && isShown(one.path));
    return either(urls.patternOf(routes), urls.patternOf(senders.map(({ route }) => route)));
  }

  propose({ host, sites, view }: Subject): Proposal | Reason {
    if (view) return { strategy: 'route', reason: because('route') };
    const { routes } = this.flow;
    const routeOf = (site: Site): Route => routes.at(host, site.route as number);
    const open = sites.filter((site) => !this.gateOfSite(host, site)).map(routeOf);
    if (open.length && routes.areAlwaysShown(open)) return because('always-shown');
    const urlPattern = this.patternFor(sites.map(routeOf), true);
    const forNew = this.patternFor(open, false);
    return {
      strategy: 'route',
      reason: because(open.length ? 'route' : 'gated'),
      needsWeight: sites.some(({ wraps }) => wraps),
      urlPattern,
      isGated: !open.length,
      signedOutPattern: forNew === urlPattern ? undefined : forNew,
    };
  }

  /** The routes that render a module's components; nothing if the shell may. */
  private readonly routesShowing: (module: Analysed) => Route[] | undefined = memoize((module) => {
    const sites = [...this.flow.whereRendered.sitesOf(module), ...lazyUsesOf(this.flow.app, module)];
    const found = new Set<Route>();
    for (const { module: host, site } of sites) {
      const above = site.route === undefined ? this.routesShowing(host) : [this.flow.routes.at(host, site.route)];
      if (!above || found.size > MAX_ROUTES) return undefined;
      for (const route of above) found.add(route);
    }
    return sites.length ? [...found] : undefined;
  }, []);

  /** The pattern for the URLs that show a module's components. */
  readonly patternOfHost = memoize(
    (host: Analysed): string => this.flow.routes.patternOf(this.routesShowing(host) ?? []) ?? EVERY_URL,
  );
}
