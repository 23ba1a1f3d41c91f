import { some } from '../reasons/explain-cause';
import { kB } from '../output/summary';
import type { Answer, Row } from '../size';
import { budgetOf, changeOf, signed, type Digest } from '../size/digest';
import { labelOf } from '../size/heaviest';
import { printHeavy } from './print-heavy';
import { colors, printable, table } from './terminal';

const MAX_FILES = 4;

function filesOf({ files }: Row, isAll: boolean): string[] {
  const all = files.map(({ file, js }) => `${file} ${kB(js)}`);
  return isAll ? all : [some(all, MAX_FILES)];
}

/** `asked`: the URLs that the user named, whose files are listed. */
export function printSize(answer: Answer, digest: Digest, asked: string[], isAll: boolean): string {
  const { rows, rest, growth, heavy, moreAdvice, verdict } = digest;
  const { removed, urls } = answer;
  const hasBudget = urls.some(({ budget }) => budget !== undefined);
  const cells = (url: string, size: string, change: string, files: string, budget: string): string[] => [
    url,
    size,
    ...(removed ? [change] : []),
    files,
    ...(hasBudget ? [budget] : []),
  ];
  const lines = table(
    cells('URL', 'Gzipped', 'Change', 'Files', 'Budget'),
    rows.map((row) => ({
      cells: cells(labelOf(row), kB(row.js), changeOf(row), String(row.files.length), budgetOf(row)),
      notes: isAll || asked.includes(row.url) || urls.length === 1 ? filesOf(row, isAll) : [],
      paint: row.overBudget ? colors.red : undefined,
    })),
    ['Gzipped', 'Change', 'Files'],
  );
  const changes = growth.flatMap(({ rows: same, js, causes }) => [
    `  ${printable(some(same.map(labelOf)))}: ${signed(js)}`,
    ...causes.map(({ js: bytes, names, via }) =>
      printable(`${signed(bytes).padStart(13)}  ${some(names, 3)}${via ? `, through ${via}` : ''}`),
    ),
  ]);
  if (removed?.length) changes.push(printable(`  No longer there: ${some(removed, 3)}`));
  return [
    [colors.bold('First-view JavaScript:'), ...lines, ...(rest ? [colors.dim(`  ${rest} --all lists them.`)] : [])],
    ...(changes.length ? [[colors.bold('Against the base:'), ...changes]] : []),
    ...printHeavy(heavy, isAll),
    ...(moreAdvice ? [[colors.dim(`--all gives advice on ${moreAdvice} more.`)]] : []),
    ...(verdict ? [[(answer.ok ? colors.green : colors.red)(printable(verdict))]] : []),
  ]
    .map((block) => block.join('\n'))
    .join('\n\n');
}
