import type { Decision } from '../analysis/plan/decisions';
import { toPattern } from '../analysis/plan/waiting/url-patterns';
import { toPosix } from '../common/paths';
import { reach } from '../common/traverse';
import { gzipOf, type Script, type Split } from './splits';

/** What one URL loads beyond the entry. */
export interface RouteView {
  /** Its path, or its component's name where only run time knows the path. */
  label: string;
  /** The route components that it shows, and the scripts that they need for the first render. */
  routes: Split[];
  first: Script[];
  /** The components and handlers that the loaded code can go on to fetch, and their scripts. */
  deferred: Split[];
  later: Script[];
  /** For a framework's route, which it splits without Phantom too: what that would load, gzipped. */
  unsplit?: number;
}

const isRoute = ({ decision }: Split): boolean => decision.kind === 'component' && decision.strategy === 'route';
const pathsOf = (decision: Decision): string[] => (decision.kind === 'component' && decision.paths) || [];

function shows({ decision }: Split, path: string): boolean {
  if (pathsOf(decision).includes(path)) return true;
  if (decision.kind !== 'component' || !decision.urlPattern) return false;
  const { sample, isPrefix } = toPattern(path, false);
  // For `/docs/*`, a URL that no sibling takes.
  const url = isPrefix ? `${sample.replace(/\/$/, '')}/~/~` : sample;
  const pattern = new RegExp(decision.urlPattern, 'i');
  return pattern.test(decision.urlPattern.startsWith('^[^#]*') ? `/#${url}` : url);
}

/** One view for each path of the app, or a single one for an app with no routes. `pages` are a framework's. */
export function routeViews(
  decisions: Decision[],
  splits: Split[],
  entry: Script[],
  pages: [path: string, scripts: Script[]][],
): RouteView[] {
  const byHost = new Map<string, Split[]>();
  for (const split of splits.filter((item) => !isRoute(item)))
    if (!byHost.get(toPosix(split.host))?.push(split)) byHost.set(toPosix(split.host), [split]);
  const splitsIn = (script: Script): Split[] => script.modules.flatMap(({ file }) => byHost.get(toPosix(file)) ?? []);

  function view(label: string, routes: Split[], own?: Script[]): RouteView {
    const first = [
      ...new Set([
        ...(own ?? []).filter((script) => !entry.includes(script)),
        ...routes.flatMap(({ scripts }) => scripts),
      ]),
    ];
    const loaded = [...entry, ...first];
    const all = reach(loaded, (script) => splitsIn(script).flatMap(({ scripts }) => scripts));
    const later = all.filter((script) => !loaded.includes(script));
    const deferred = new Set(all.flatMap(splitsIn));
    return {
      label,
      routes,
      first,
      deferred: splits.filter((split) => deferred.has(split)),
      later,
      unsplit: own && gzipOf(all),
    };
  }

  const routes = splits.filter(isRoute);
  const views = [
    ...pages.map(([path, scripts]) => view(path, [], scripts)).sort((a, b) => (a.label < b.label ? -1 : 1)),
    ...[...new Set(decisions.flatMap(pathsOf))].sort().map((path) =>
      view(
        path,
        routes.filter((route) => shows(route, path)),
      ),
    ),
    ...routes.filter(({ decision }) => !pathsOf(decision).length).map((route) => view(route.decision.name, [route])),
  ];
  return views.length ? views : [view('Every URL', [])];
}
