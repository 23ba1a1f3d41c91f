import type { Budget } from './budgets';
import { compare, readBase, type Comparison } from './compare';
import { inOrder, Scales, type UrlSize } from './measure';
import { openBuild } from './open';
import type { RecordedView } from './record';

export interface Question {
  /** An output folder, or a manifest. */
  build: string;
  urls: string[];
  budgets: Budget[];
  /** A file with an earlier answer. */
  base?: string;
}

export interface Row extends UrlSize, Partial<Comparison> {
  budget?: number;
  overBudget?: boolean;
}

/** As `--json` prints it. */
export interface Answer {
  version: 1;
  /** No URL is over its budget. */
  ok: boolean;
  urls: Row[];
  /** With a base: its URLs that this build lacks. */
  removed?: string[];
  warnings: string[];
}

/** The views of the route that shows a URL: one, or one for each state. */
function viewsAt(url: string, views: RecordedView[]): RecordedView[] {
  const { pathname, hash } = new URL(`http://localhost${url}`);
  const first =
    views.find((view) => view.url === url) ??
    views.find(({ urlPattern }) => urlPattern && new RegExp(urlPattern, 'i').test(pathname + hash));
  return views.filter((view) => view.url === first?.url);
}

/** Reads a finished build. Throws an error that names the cause if it cannot. */
export async function size({ build, urls, budgets, base }: Question): Promise<Answer> {
  const earlier = base === undefined ? undefined : readBase(base);
  const named = [...new Set([...urls, ...budgets.flatMap(({ url }) => url ?? [])])];
  const { record, read, warning } = await openBuild(build, named);
  const { views } = record;
  const warnings = warning ? [warning] : [];
  const routes = views.filter(({ isFallback }) => !isFallback);
  const scales = new Scales(record, read);
  const rows = new Map<UrlSize, RecordedView>(routes.map((view) => [scales.weigh(view), view]));

  for (const url of named.filter((one) => !routes.some((view) => view.url === one))) {
    const found = viewsAt(url, views);
    const isStray = !found.length || (found[0].isFallback && routes.some((view) => view.url !== '/'));
    if (isStray && (!found.length || !urls.includes(url))) {
      const hint = found.length ? ` Add --url ${url} to weigh what the app shows for it.` : '';
      throw new Error(`No route of the build has the URL ${url}.${hint}`);
    }
    if (isStray) warnings.push(`No route has the URL ${url}, so it is weighed as any unknown URL.`);
    const hasQuery = /\?|#(?!\/)/.test(url);
    for (const view of found) rows.set(scales.weigh(view, url, hasQuery), view);
  }

  // A budget for `/tea/1` is one for `/tea/:id` too.
  const budgetOf = (url: string, view: RecordedView): number | undefined =>
    (
      budgets.findLast((budget) => budget.url === url) ??
      budgets.findLast((budget) => budget.url && viewsAt(budget.url, views).includes(view)) ??
      budgets.findLast((budget) => budget.url === undefined)
    )?.js;
  const judged = [...rows].map(([weighed, view]): Row => {
    const { url, state, js, ...rest } = weighed;
    const budget = budgetOf(url, view);
    const overBudget = budget === undefined ? undefined : js > budget;
    return { url, state, js, budget, overBudget, ...(earlier && compare(weighed, earlier)), ...rest };
  });
  const gone = earlier?.map(({ url }) => url).filter((url) => !judged.some((row) => row.url === url));
  return {
    version: 1,
    ok: !judged.some(({ overBudget }) => overBudget),
    urls: inOrder(judged),
    removed: gone && [...new Set(gone)],
    warnings,
  };
}
