import path from 'node:path';
import { toPosix } from '../../common/paths';
import { addTo, memoize, reach } from '../../common/traverse';
import { MODULE_BODY } from '../facts/owner';
import { isAtRoot, isInForm, type Site } from '../facts/sites';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { rendererOf } from '../packages';
import type { Renderer } from '../packages/entry';
import type { App } from '.';
import { componentNamed, componentOf, type Own } from './components';

const PAGE_FILE = /\/(pages?|views|screens|routes)\/(?:(?:[^/]+\/)*(?:index|page)|([^/]+)\/\2|[^/]+)\.\w+$/i;
const PAGE_NAME = /(Page|Screen)$|^App$/;

/** This value of a module is what the user sees when something has gone wrong. */
export function isFailureView({ facts }: Analysed, owner: string): boolean {
  return !!facts.values.get(owner)?.body?.errorBoundary || /Error|Fallback|Offline/.test(owner);
}

/** Where in the app each module's elements end up. */
export class WhereRendered {
  readonly inForm: Set<Analysed>;
  readonly renderedOnce: Set<Analysed>;
  readonly outsideDom: Set<Analysed>;
  private readonly pages = new Set<unknown>();
  /** The modules of the routes' own components. */
  readonly routePages = new Set<Analysed>();
  /** The modules that a `styled()` wrapper renders. */
  readonly restyled: Set<Analysed>;

  constructor(private readonly app: App) {
    const below = (test: (site: Site) => unknown): Set<Analysed> =>
      this.spread(app.analysed.flatMap((module) => this.rendered(module, test).map((own) => own.module)));
    const importing = (renders: Renderer['renders']): Set<Analysed> =>
      this.spread(
        app.analysed.filter(({ facts }) =>
          facts.imports.some(({ request }) => rendererOf(request)?.renders === renders),
        ),
      );
    this.inForm = below(isInForm);
    this.renderedOnce = importing('once');
    this.outsideDom = importing('elsewhere');
    for (const module of app.analysed) {
      const isPage = (site: Site): unknown => site.route !== undefined || isAtRoot(site);
      for (const own of this.rendered(module, isPage)) this.pages.add(own.value);
      for (const { local } of module.facts.localSites.filter(isPage)) this.pages.add(module.facts.values.get(local));
    }
    for (const module of app.analysed)
      for (const own of this.rendered(module, (site) => site.route !== undefined && !site.wraps))
        this.routePages.add(own.module);
    const styled = app.analysed.flatMap((module) =>
      [...module.facts.values.values()].flatMap(({ madeBy, wraps }) =>
        madeBy?.local === 'styled' ? componentOf(module, wraps) : [],
      ),
    );
    this.restyled = this.spread(styled.flatMap((component) => (component.kind === 'own' ? component.module : [])));
  }

  private readonly namesIn = memoize((module: Analysed) => memoize((local: string) => componentNamed(module, local)));

  private readonly sites = memoize<void, Map<Vertex, { module: Analysed; site: Site }[]>>(() => {
    const sites = new Map<Vertex, { module: Analysed; site: Site }[]>();
    for (const module of this.app.analysed) {
      for (const site of module.facts.sites) {
        const component = this.namesIn(module)(site.local);
        if (component.kind === 'own') addTo(sites, component.module, { module, site });
      }
    }
    return sites;
  });

  /** Where other files render a module's components. */
  sitesOf(module: Analysed): { module: Analysed; site: Site }[] {
    return this.sites().get(module) ?? [];
  }

  private rendered(module: Analysed, test: (site: Site) => unknown): Own[] {
    return module.facts.sites
      .filter(test)
      .map(({ local }) => this.namesIn(module)(local))
      .filter((found) => found.kind === 'own');
  }

  /** The modules whose components a module renders, routes aside. */
  readonly childrenOf = memoize((module: Analysed) =>
    this.rendered(module, (site) => site.route === undefined && site.role !== 'value').map((own) => own.module),
  );

  /** These modules, and all whose components they render at any depth. */
  spread(seeds: Analysed[]): Set<Analysed> {
    return new Set(reach(seeds, this.childrenOf));
  }

  isPage(module: Analysed, owner: string): boolean {
    const value = module.facts.values.get(owner);
    if (owner === MODULE_BODY) return module.facts.sites.some(isAtRoot);
    if (!value?.body || value.body.layout) return false;
    if (this.pages.has(value) || PAGE_NAME.test(owner)) return true;
    const isPageFile = PAGE_FILE.test(toPosix(this.app.pathOf(module))) || PAGE_NAME.test(path.parse(module.file).name);
    return isPageFile && this.exportedBy(module).has(value);
  }

  private readonly exportedBy = memoize((module: Analysed) => {
    const exported = [...module.facts.exports.values()].map((local) => componentOf(module, { local, members: [] }));
    return new Set(exported.flatMap((component) => (component.kind === 'own' ? component.value : [])));
  });

  /** The modules that are on the page whichever route is: all but what only routes' pages bring in. */
  readonly shell = memoize<void, Set<Vertex>>(() => {
    const next = (module: Analysed): Analysed[] => {
      const routed = this.rendered(module, (site) => site.route !== undefined && !site.wraps);
      const pages = new Set(routed.flatMap((own) => (own.body.layout ? [] : own.module)));
      return [...module.targets.values()].filter(isAnalysed).filter((target) => !pages.has(target));
    };
    return new Set(reach(this.app.entries.flat().filter(isAnalysed), next));
  });
}
