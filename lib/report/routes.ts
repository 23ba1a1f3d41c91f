import { toPosix } from '../common/paths';
import { reach } from '../common/traverse';
import { labelOf } from '../size/heaviest';
import type { Survey } from '../size/survey';
import { gzipOf, type Script, type Split } from './splits';

/** What one URL loads beyond the entry. */
export interface RouteView {
  label: string;
  /** Its first view, gzipped, as `phantom size` gives it. */
  js: number;
  /** The splits that its first view loads, and all its scripts but the entry's. */
  routes: Split[];
  first: Script[];
  /** The components and handlers that the loaded code can go on to fetch, and their scripts. */
  deferred: Split[];
  later: Script[];
  /** For a framework's route, which it splits without Phantom too: what that would load, gzipped. */
  unsplit?: number;
}

const isRoute = ({ decision }: Split): boolean => decision.kind === 'component' && decision.strategy === 'route';

export function routeViews(sizes: Survey, splits: Split[], entry: Script[], scripts: Map<string, Script>): RouteView[] {
  const byHost = new Map<string, Split[]>();
  for (const split of splits.filter((item) => !isRoute(item)))
    if (!byHost.get(toPosix(split.host))?.push(split)) byHost.set(toPosix(split.host), [split]);
  const splitsIn = (script: Script): Split[] => script.modules.flatMap(({ file }) => byHost.get(toPosix(file)) ?? []);

  return sizes.views.map((view) => {
    const loaded = view.files.flatMap(({ file }) => scripts.get(file) ?? []);
    const all = reach(loaded, (script) => splitsIn(script).flatMap((split) => split.scripts));
    const deferred = new Set(all.flatMap(splitsIn));
    const isFirst = ({ decision }: Split): boolean => view.splits.includes(decision);
    return {
      label: labelOf(view),
      js: view.js,
      routes: splits.filter(isFirst),
      first: loaded.filter((script) => !entry.includes(script)),
      deferred: splits.filter((split) => deferred.has(split) && !isFirst(split)),
      later: all.filter((script) => !loaded.includes(script)),
      unsplit: sizes.isFramework ? gzipOf(all) : undefined,
    };
  });
}
