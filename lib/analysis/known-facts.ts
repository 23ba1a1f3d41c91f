import type { App } from './app';
import { Profiles } from './app/components';
import { Links } from './app/links';
import { RouteUrls } from './app/route-urls';
import { WhereRendered } from './app/where-rendered';
import { Navigation } from './late/navigation';
import { Neighbours } from './late/neighbours';
import { liftSetups } from './late/package-setups';
import { Effects } from './late/top-level-effects';
import { Verdicts } from './observations/verdicts';

/** What the rules may ask about the app. */
export interface Knowledge {
  app: App;
  verdicts: Verdicts;
  links: Links;
  effects: Effects;
  neighbours: Neighbours;
  navigation: Navigation;
  profiles: Profiles;
  whereRendered: WhereRendered;
  routes: RouteUrls;
  /** The app hydrates in a way that cannot wait for a chunk. */
  legacyHydrate: boolean;
  reactVersion?: number;
  /** The app makes stylesheets whose order is that of its modules. */
  ordersStyles: boolean;
}

/** What a host knows beyond the modules. */
export interface Circumstances {
  /** The path that the app is served under, for a router whose basename only run time knows. */
  publicPath?: string;
  /** An entry that the plan does not cover calls `ReactDOM.hydrate`. */
  legacyHydrate?: boolean;
  /** A framework, or an entry that the plan does not cover, hydrates a server's HTML. */
  hydrates?: boolean;
}

export function learn(app: App, circumstances: Circumstances): Knowledge {
  const reactVersion = app.reactVersion();
  const whereRendered = new WhereRendered(app);
  const routes = new RouteUrls(app, circumstances.publicPath ?? '');
  const links = new Links(app);
  return {
    app,
    verdicts: new Verdicts(app),
    links,
    neighbours: new Neighbours(app, links, whereRendered),
    navigation: new Navigation(app, links, reactVersion, !!circumstances.hydrates),
    effects: new Effects(app, liftSetups(app)),
    profiles: new Profiles(),
    whereRendered,
    routes,
    legacyHydrate: !!circumstances.legacyHydrate || app.analysed.some(({ facts }) => facts.legacyHydrate),
    reactVersion,
    ordersStyles: app.analysed.some(
      ({ facts }) =>
        facts.imports.some(({ request }) => request === 'styled-components') ||
        facts.topLevel.uses.some(({ local }) => /^(makeStyles|withStyles|createUseStyles)$/.test(local)) ||
        (facts.topLevel.uses.some(({ local }) => local === 'styled') &&
          !facts.imports.some(({ request }) => /^@(emotion|mui)\//.test(request))),
    ),
  };
}
