import { gzipSync } from 'node:zlib';
import type { Plan } from '../analysis/plan';
import { isSplit, type Decision } from '../analysis/plan/decisions';
import { heavyThings } from '../advice';
import type { ManifestPage } from '../output/pages';
import type { EmittedScript } from '../output/scripts';
import { toPosix } from '../common/paths';
import { heavyInOutput, type Heavy } from './heavy';
import { missedSavings, type MissedSaving } from './missed-savings';
import { routeViews, type RouteView } from './routes';
import { gzipOf, type Script, type Split } from './splits';
import { unsplitSize } from './unsplit';

/** A package's part of the entry, or the app's own, by size before minification. */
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
  heavy: Heavy[];
  missed: MissedSaving[];
  /** The components and handlers that stay, and are no missed saving. */
  kept: Decision[];
}

const MAX_SHARES = 6;

function sharesOf(entry: Script[]): Share[] {
  const sizes = new Map<string, number>();
  let total = 0;
  for (const { file, size } of entry.flatMap(({ modules }) => modules)) {
    const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(toPosix(file))?.[1] ?? 'app code';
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

export function createReport(
  plan: Plan,
  emitted: Map<Decision, string[]>,
  output: EmittedScript[],
  pages: ManifestPage[] = [],
): Report {
  const byName = new Map(
    output.map(({ content, ...script }): [string, Script] => [
      script.name,
      { ...script, bytes: Buffer.byteLength(content), gzip: gzipSync(content).length },
    ]),
  );
  const scripts = [...byName.values()].sort((a, b) => b.gzip - a.gzip || (a.name < b.name ? -1 : 1));
  const entry = scripts.filter(({ name, initial }) =>
    pages.length ? pages.every(({ files }) => files.includes(name)) : initial,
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
  const routes = routeViews(
    plan.decisions,
    splits,
    entry,
    pages.map(({ path, files }) => [path, scripts.filter(({ name }) => files.includes(name))]),
  );
  const firstViews = new Set([...entry, ...routes.flatMap(({ first }) => first)]);
  return {
    scripts,
    entry,
    shares: sharesOf(entry),
    routes,
    splits,
    unsplit: pages.length
      ? routes.reduce((sum, { unsplit = 0 }) => sum + unsplit, 0) / routes.length
      : unsplitSize(output, new Set([...emitted.values()].flat())),
    heavy: heavyInOutput(heavyThings(plan.loading), [...firstViews], scripts),
    missed: missedSavings(plan.decisions),
    kept: plan.decisions.filter(
      (decision) =>
        !isSplit(decision) && !decision.size && (decision.kind === 'component' || decision.class === 'EventHandler'),
    ),
  };
}
