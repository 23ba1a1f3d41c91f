import { memoize } from '../../common/traverse';
import type { App } from '../app';
import type { Links } from '../app/links';
import { placeAt } from '../app/place';
import { pathsTo, type Wait } from '../flow/waits';
import type { Analysed } from '../graph/vertex';

/** How the runtime is told to wait for every route. */
const ANY_ROUTE = '**';

/** Whether the app's first render and its navigations can be made to wait for a route. */
export class Navigation {
  /** The app's HTML comes from a server. */
  readonly hydrates: boolean;

  constructor(
    private readonly app: App,
    private readonly links: Links,
    private readonly reactVersion: number | undefined,
    hostHydrates: boolean,
  ) {
    this.hydrates =
      hostHydrates || this.any(({ facts }) => facts.starts.some(({ name }) => name.startsWith('hydrate')));
  }

  private any(test: (module: Analysed) => unknown): boolean {
    return this.app.analysed.some(test);
  }

  private readonly obstacle = memoize<void, string | undefined>(() => {
    const { app } = this;
    const isFrozen = (module: Analysed): boolean => !!app.frozenBecause(module);
    if (this.any(({ facts }) => facts.readsUrlFrom === 'memory')) return 'its router keeps its URL in memory';
    // The loader edits the root and the router when it comes to their files.
    if (!app.whole) return undefined;
    const starters = app.analysed.filter(({ facts }) => facts.starts.length);
    const routers = app.analysed.filter(({ facts }) => facts.routers.length || facts.readsUrlFrom);
    if (
      !starters.length ||
      starters.some((module) => isFrozen(module) || module.facts.starts.some(({ canWait }) => !canWait))
    )
      return "the app's first render cannot be made to wait";
    return !routers.length || routers.some((module) => module.facts.routers.length && isFrozen(module))
      ? 'its router cannot be made to wait'
      : undefined;
  });

  /** From version 19 on, React waits for a stand-in by itself, unless a boundary shows a fallback. */
  private readonly reactWaits = memoize<void, boolean>(
    () =>
      (this.reactVersion ?? 0) >= 19 &&
      !this.hydrates &&
      !this.any(
        ({ facts }) => facts.hasSuspense || facts.imports.some(({ request }) => request === '@tanstack/react-router'),
      ),
  );

  /** Why a route with this pattern would be late. */
  obstacleTo(urlPattern: string | undefined): string | undefined {
    const obstacle = this.obstacle() ?? (urlPattern ? undefined : 'only run time knows its path');
    return this.reactWaits() ? undefined : obstacle;
  }

  /**
   * The events whose handlers go to one of these URLs. The router would wait by itself, but the handler's other
   * updates would not, and the old page would render with them.
   */
  waitsFor(patterns: string[], isHash: boolean): { path: string; waits: Wait[] }[] {
    const known = patterns.map((pattern) => new RegExp(pattern, 'i'));
    return this.app.analysed.flatMap((host) =>
      host.facts.navigations.flatMap(({ at, path: given }) => {
        const path = given ? `${isHash ? '/#' : ''}${given}` : ANY_ROUTE;
        if (!known.some((pattern) => !given || pattern.test(path))) return [];
        return { path, waits: pathsTo(this.links, [placeAt(host, at)], { host, eventsOnly: true }).waits };
      }),
    );
  }
}
