import { isSplit, type Decision } from '../analysis/decisions';
import type { Plan } from '../analysis/plan';
import { heaviest, type Spread } from '../size/heaviest';
import type { Content } from '../size/record';
import type { Survey } from '../size/survey';
import { missedSavings, type MissedSaving } from './missed-savings';
import { routeViews, type RouteView } from './routes';
import { gzipOf, type Script, type Split } from './splits';
import { unsplitSize } from './unsplit';

/** A package's part of the entry, or the app's own, gzipped. */
export interface Share {
  name: string;
  fraction: number;
}

/** All that the page shows. */
export interface Report {
  scripts: Script[];
  entry: Script[];
  shares: Share[];
  routes: RouteView[];
  splits: Split[];
  /** An estimate of any first view without Phantom, gzipped. */
  unsplit: number;
  heavy: Spread[];
  missed: MissedSaving[];
  /** The components and handlers that stay, and are no missed saving. */
  kept: Decision[];
}

const MAX_SHARES = 6;

function sharesOf(entry: Content[]): Share[] {
  const sizes = new Map<string, number>();
  let total = 0;
  for (const { name: own, js: size, isApp } of entry) {
    const name = isApp ? 'app code' : own;
    sizes.set(name, (sizes.get(name) ?? 0) + size);
    total += size;
  }
  const shares = [...sizes]
    .filter(([, size]) => size)
    .map(([name, size]) => ({ name, fraction: size / total }))
    .sort((a, b) => b.fraction - a.fraction || (a.name < b.name ? -1 : 1));
  const rest = shares.length > MAX_SHARES + 1 ? shares.splice(MAX_SHARES) : [];
  const others = { name: `${rest.length} more`, fraction: rest.reduce((sum, { fraction }) => sum + fraction, 0) };
  return rest.length ? [...shares, others] : shares;
}

export function createReport(plan: Plan, emitted: Map<Decision, string[]>, sizes: Survey): Report {
  const { output, record, views, isFramework } = sizes;
  const byName = new Map(
    [...output.scripts].map(([name, { content, ...script }]): [string, Script] => [
      name,
      { ...script, bytes: Buffer.byteLength(content), gzip: output.gzipOf(name) },
    ]),
  );
  const scripts = [...byName.values()].sort((a, b) => b.gzip - a.gzip || (a.name < b.name ? -1 : 1));
  const entry = scripts.filter(({ name, initial }) =>
    isFramework ? record.views.every(({ files }) => files.includes(name)) : initial,
  );
  const splits = [...plan.modules.values()]
    .flatMap(({ file, decisions }) =>
      decisions
        .filter((decision) => emitted.has(decision))
        .map((decision) => ({
          decision,
          host: file,
          scripts: emitted.get(decision)?.flatMap((name) => byName.get(name) ?? []) ?? [],
        })),
    )
    .sort((a, b) => gzipOf(b.scripts) - gzipOf(a.scripts) || (a.decision.id < b.decision.id ? -1 : 1));
  const routes = routeViews(sizes, splits, entry, byName);
  return {
    scripts,
    entry,
    shares: sharesOf(entry.flatMap(({ name }) => record.scripts[name]?.contents ?? [])),
    routes,
    splits,
    unsplit: isFramework
      ? routes.reduce((sum, { unsplit = 0 }) => sum + unsplit, 0) / routes.length
      : unsplitSize([...output.scripts.values()], new Set([...emitted.values()].flat())),
    heavy: heaviest(views),
    missed: missedSavings(plan.decisions),
    kept: plan.decisions.filter(
      (decision) =>
        !isSplit(decision) && !decision.size && (decision.kind === 'component' || decision.class === 'EventHandler'),
    ),
  };
}
