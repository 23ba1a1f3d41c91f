import type { ModuleFacts } from '../facts';
import type { Analysed } from '../graph/vertex';
import type { App } from '.';
import { BrowserState } from './browser-state';
import { Profiles } from './components';
import { Links } from './links';
import { Outlets } from './outlets';
import { RouteUrls } from './route-urls';
import { CallTraits } from './traits';
import { WhereRendered } from './where-rendered';

/** What a host knows beyond the modules. */
export interface Circumstances {
  /** The path that the app is served under, for a router whose basename only run time knows. */
  publicPath?: string;
  /** An entry that the plan does not cover calls `ReactDOM.hydrate`. */
  legacyHydrate?: boolean;
  /** A framework, or an entry that the plan does not cover, hydrates a server's HTML. */
  hydrates?: boolean;
}

/** Who imports, calls and renders what. Each is built once for a plan, and every later pass reads it. */
export interface Indices {
  app: App;
  links: Links;
  traits: CallTraits;
  profiles: Profiles;
  whereRendered: WhereRendered;
  routes: RouteUrls;
  browser: BrowserState;
  outlets: Outlets;
  /** The app's HTML comes from a server. */
  hydrates: boolean;
  /** It hydrates in a way that cannot wait for a chunk. */
  legacyHydrate: boolean;
  reactVersion?: number;
  /** The app makes stylesheets whose order is that of its modules. */
  ordersStyles: boolean;
}

function ordersStyles({ facts: { imports, topLevel } }: Analysed): boolean {
  const uses = (name: RegExp): boolean => topLevel.uses.some(({ local }) => name.test(local));
  return (
    imports.some(({ request }) => request === 'styled-components') ||
    uses(/^(makeStyles|withStyles|createUseStyles)$/) ||
    (uses(/^styled$/) && !imports.some(({ request }) => /^@(emotion|mui)\//.test(request)))
  );
}

export function buildIndices(app: App, circumstances: Circumstances): Indices {
  const any = (test: (facts: ModuleFacts) => unknown): boolean => app.analysed.some(({ facts }) => test(facts));
  const links = new Links(app);
  return {
    app,
    links,
    outlets: new Outlets(links),
    traits: new CallTraits(),
    profiles: new Profiles(),
    whereRendered: new WhereRendered(app),
    routes: new RouteUrls(app, circumstances.publicPath ?? ''),
    browser: new BrowserState(app),
    hydrates: !!circumstances.hydrates || any(({ starts }) => starts.some(({ name }) => name.startsWith('hydrate'))),
    legacyHydrate: !!circumstances.legacyHydrate || any(({ legacyHydrate }) => legacyHydrate),
    reactVersion: app.reactVersion(),
    ordersStyles: app.analysed.some(ordersStyles),
  };
}
