import { isSplit } from '../analysis/decisions';
import { kilobytes } from '../output/summary';
import { labelOf } from '../report/strategies';
import { topOf } from '../size/heaviest';
import type { Analysis } from './analyze';
import { printHeavy } from './print-heavy';
import { describeScope } from './scope';
import { colors, displayPath, printable, table, type Row } from './terminal';

const MAX_SPLITS = 3;

export interface Totals {
  files: number;
  functions: number;
  handlersExtracted: number;
  routesDeferred: number;
  componentsDeferred: number;
  importsDeferred: number;
  keptStatic: number;
}

export function totalsOf({ modules, decisions }: Analysis): Totals {
  const splits = decisions.filter(isSplit).map(labelOf);
  const functions = decisions.filter(({ kind }) => kind === 'function').length;
  const handlersExtracted = splits.filter((strategy) => strategy === 'handler').length;
  const routesDeferred = splits.filter((strategy) => strategy === 'route').length;
  const importsDeferred = splits.filter((strategy) => strategy === 'import').length;
  return {
    files: modules.length,
    functions,
    handlersExtracted,
    routesDeferred,
    componentsDeferred: splits.length - handlersExtracted - routesDeferred - importsDeferred,
    importsDeferred,
    keptStatic: decisions.filter(
      (decision) => decision.kind === 'component' && !decision.isImport && !isSplit(decision),
    ).length,
  };
}

function largest(title: string, rows: Row[], head: string[], limit: number): string[][] {
  const part = rows.length > limit ? ` (${limit} of ${rows.length})` : '';
  return rows.length ? [[colors.bold(`${title}${part}:`), ...table(head, rows.slice(0, limit), ['Source'])]] : [];
}

export function printEstimates({ heavy }: Analysis, isAll: boolean): string[][] {
  const things = heavy.filter(({ code }) => code !== 'framework');
  return printHeavy(topOf(things, isAll ? [Infinity, Infinity] : [3, 1]), isAll, '~');
}

/** A project in sum, on one screen unless all is asked for. */
export function printProject(analysis: Analysis, paths: string[], isAll: boolean): string {
  const totals = totalsOf(analysis);
  const { decisions, problems, threshold, entries, unreached, missed } = analysis;
  const splits = decisions.filter(isSplit).sort((a, b) => b.size - a.size);
  const outside = new Set(entries.length ? unreached.map(displayPath) : []);
  const where = ({ file, line }: Analysis['decisions'][number]): string =>
    `${file}:${line}${outside.has(file) ? ' (no entry leads here)' : ''}`;
  const splitRows = splits.map((decision) => ({
    cells: [kilobytes(decision.size), decision.name, labelOf(decision), where(decision)],
  }));
  const missedRows = missed.map(({ decision, reason, remedy }) => ({
    cells: [kilobytes(decision.size), decision.name, where(decision)],
    notes: [`Stays because ${reason}`, `To free it: ${remedy}`],
    paint: colors.yellow,
  }));
  return [
    [colors.bold(`Phantom Analysis: ${printable(paths.join(', '))}`), ...describeScope(analysis)],
    [
      `Files: ${totals.files}${problems.length ? ` (and ${problems.length} with an error)` : ''}`,
      `Functions: ${totals.functions}`,
      `Threshold: ${threshold}`,
      `Handlers extracted: ${totals.handlersExtracted}`,
      `Routes deferred: ${totals.routesDeferred}`,
      `Components deferred: ${totals.componentsDeferred}`,
      `Kept static: ${totals.keptStatic}`,
      `Imports deferred: ${totals.importsDeferred}`,
    ],
    ...largest('Largest splits', splitRows, ['Source', 'Name', 'Strategy', 'Where'], isAll ? Infinity : MAX_SPLITS),
    ...(isAll ? largest('Largest missed savings', missedRows, ['Source', 'Name', 'Where'], Infinity) : []),
    ...printEstimates(analysis, isAll),
    ...(isAll ? [] : [[colors.dim('--all lists every split, missed saving and heavy thing.')]]),
  ]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
