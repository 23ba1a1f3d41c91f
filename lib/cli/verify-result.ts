import { colors, printable, table } from './terminal';
import { count } from '../output/summary';
import type { Finding } from '../verify/compare/recordings';
import type { ReportedDifference, Result } from '../verify/result';
import { OUT_OF_TIME } from '../verify/settings';
import {
  causeOf,
  describeSplit,
  excerpt,
  GAIN_HEADS,
  GAIN_METHOD,
  gainCells,
  hasPassed,
  UNSENT,
  verdictOf,
} from '../verify/report/wording';

const MAX_LISTED = 20;

function printFinding({ aspect, unsplit, split }: Finding): string[] {
  if (aspect === 'screenshot') return [`  screenshot: ${split[0]}`];
  const side = (name: string, lines: string[]): string[] =>
    excerpt(lines, 3, 160).map((line, at) => `    ${(at ? '' : name).padEnd(9)}${printable(line)}`);
  return [`  ${aspect}`, ...side('unsplit:', unsplit), ...side('split:', split)];
}

/** The shortest journey stands for the others with its cause. */
function printCause([cause, differences]: [string, ReportedDifference[]]): string[] {
  const [{ size, steps, findings }, ...others] = [...differences].sort((a, b) => a.steps.length - b.steps.length);
  const places = [...new Set(others.map((other) => `${other.url} (${other.size})`))].join(', ');
  return [
    colors.red(colors.bold(printable(cause))),
    `  Steps, at the ${size} size:`,
    ...steps.map((step, at) => `    ${at + 1}. ${printable(step)}`),
    ...findings.flatMap(printFinding),
    ...(others.length ? [printable(`  Also in ${count(others.length, 'more journey')}: ${places}`)] : []),
  ];
}

const list = (title: string, items: string[]): string[] =>
  items.length ? [colors.bold(title), ...excerpt(items, MAX_LISTED, 200).map((item) => `  ${printable(item)}`)] : [];

export function printResult(result: Result): string {
  const { differences, notReached, omissions, urls, observed } = result;
  const causes = new Map<string, ReportedDifference[]>();
  for (const one of differences) causes.set(causeOf(one), [...(causes.get(causeOf(one)) ?? []), one]);
  const rows = urls.filter(({ unsplit, split }) => unsplit && split).map((gain) => ({ cells: gainCells(gain) }));
  const way = omissions.some((one) => one.endsWith(OUT_OF_TIME)) ? 'a larger --budget' : '--url or a --script';
  const sections = [
    rows.length ? [colors.bold(`${GAIN_METHOD}:`), ...table(GAIN_HEADS, rows, GAIN_HEADS.slice(1))] : [],
    list(`Not reached, and so not verified (${way} can lead there):`, notReached.map(describeSplit)),
    list('Left out:', omissions),
    list(`${UNSENT}:`, result.unsent),
    ...[...causes].map(printCause),
    observed ? list(`Wrote ${printable(observed.file)}:`, observed.notes) : [],
    [(hasPassed(result) ? colors.green : colors.red)(printable(verdictOf(result)))],
  ];
  return sections.flatMap((lines) => (lines.length ? lines.join('\n') : [])).join('\n\n');
}
