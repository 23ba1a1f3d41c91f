import { some } from '../reasons/explain-cause';
import { count, kB } from '../output/summary';
import type { Answer, Row } from '.';
import { heaviest, labelOf, type Spread } from './heaviest';
import type { Content } from './record';

/** Packages and files that grew or shrank through one import. */
export interface Cause {
  js: number;
  names: string[];
  via?: string;
}

export interface Growth {
  /** URLs that changed for the same causes. The figures are those of the first. */
  rows: Row[];
  js: number;
  causes: Cause[];
}

/** What of an answer fits a screen or a comment. */
export interface Digest {
  rows: Row[];
  /** A sentence on the URLs that are left out. */
  rest?: string;
  growth: Growth[];
  heavy: Spread[];
  /** How much advice is left out. */
  moreAdvice: number;
  verdict?: string;
}

const MAX_ROWS = 10;
const MAX_GROWTH = 3;
const MAX_CAUSES = 3;

export const signed = (bytes: number): string => `${bytes < 0 ? '-' : '+'}${kB(Math.abs(bytes))}`;
const growthOf = ({ js, base = js }: Row): number => js - base;

export function changeOf(row: Row): string {
  if (row.base === undefined) return 'new';
  return Math.abs(growthOf(row)) < 50 ? '0' : signed(growthOf(row));
}

export const budgetOf = ({ js, budget, overBudget }: Row): string =>
  budget === undefined
    ? ''
    : overBudget
      ? `${js - budget < 50 ? `${js - budget} B` : kB(js - budget)} over ${kB(budget)}`
      : `within ${kB(budget)}`;

function causesOf(changes: Content[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const { name, js, via } of changes) {
    const key = `${via ?? name}\n${js > 0}`;
    const { js: sum = 0, names = [] } = causes.get(key) ?? {};
    causes.set(key, { js: sum + js, names: [...names, name], via });
  }
  return [...causes.values()].sort((a, b) => Math.abs(b.js) - Math.abs(a.js));
}

/** What grew comes first. */
function growthIn(rows: Row[], max: number): Growth[] {
  const groups = new Map<string, Growth>();
  const changed = rows.filter(({ changes }) => changes?.length);
  for (const row of changed.sort(
    (a, b) => Math.max(0, growthOf(b)) - Math.max(0, growthOf(a)) || growthOf(a) - growthOf(b),
  )) {
    const causes = causesOf(row.changes ?? []).slice(0, max);
    const key = causes.map(({ names, js }) => `${names[0]} ${Math.round(js / 1000)}`).join();
    if (!groups.get(key)?.rows.push(row)) groups.set(key, { rows: [row], js: growthOf(row), causes });
  }
  return [...groups.values()];
}

function verdictOn({ urls }: Answer): string | undefined {
  const over = urls.filter(({ overBudget }) => overBudget);
  if (over.length) return `Over budget: ${some(over.map(labelOf), 3)}.`;
  return urls.some(({ budget }) => budget !== undefined) ? 'Within budget.' : undefined;
}

/** `asked`: the URLs that the user named, which the advice is then about. */
export function digest(answer: Answer, asked: string[], isAll: boolean): Digest {
  const { urls } = answer;
  const rank = (row: Row): number =>
    (asked.includes(row.url) ? 4e9 : 0) +
    (row.url === '/' ? 2e9 : 0) +
    (row.overBudget ? 1e9 : 0) +
    100 * Math.abs(growthOf(row)) +
    row.js;
  const limit = isAll || urls.length <= MAX_ROWS + 1 ? Infinity : MAX_ROWS;
  const left = [...urls].sort((a, b) => rank(b) - rank(a)).slice(limit);
  const sizes = left.map(({ js }) => js);
  const range = [...new Set([Math.min(...sizes), Math.max(...sizes)].map(kB))].join(' to ');
  const growth = growthIn(urls, isAll ? Infinity : MAX_CAUSES).slice(0, isAll ? Infinity : MAX_GROWTH);
  const over = urls.filter(({ overBudget }) => overBudget);
  const focus = asked.length ? urls.filter(({ url }) => asked.includes(url)) : over.length ? over : urls;
  const heavy = heaviest(focus, isAll ? undefined : growth.length ? [1, 0] : [3, 2], urls.length);
  return {
    rows: urls.filter((row) => !left.includes(row)),
    rest: left.length ? `${count(left.length, 'more URL')}, of ${range}.` : undefined,
    growth,
    heavy,
    moreAdvice: heaviest(focus).length - heavy.length,
    verdict: verdictOn(answer),
  };
}
