import { isSplit } from '../analysis/plan/decisions';
import { kilobytes } from '../output/summary';
import { missedSavings } from '../report/missed-savings';
import { labelOf } from '../report/strategies';
import type { Analysis } from './analyze';
import { printHeavy } from './print-heavy';
import { describeScope } from './scope';
import { colors, displayPath, printable, table } from './terminal';

const MAX_ROWS = 10;
const NO_SINGLE_CAUSE = 'No one component or handler holds a saving. The list above has what is heavy.';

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

function largest(title: string, total: number, lines: string[], otherwise = '(none)'): string[] {
  const part = total > MAX_ROWS ? ` (${MAX_ROWS} of ${total}; --json lists all)` : '';
  return [colors.bold(`${title}${part}:`), ...(total ? lines : [`  ${otherwise}`])];
}

/** A project in sum. It ends with the missed savings, which are then what a terminal leaves in view. */
export function printProject(analysis: Analysis, paths: string[]): string {
  const totals = totalsOf(analysis);
  const { decisions, problems, threshold, entries, unreached, heavy } = analysis;
  const splits = decisions.filter(isSplit).sort((a, b) => b.size - a.size);
  const missed = missedSavings(decisions);
  const outside = new Set(entries.length ? unreached.map(displayPath) : []);
  const where = ({ file, line }: Analysis['decisions'][number]): string =>
    `${file}:${line}${outside.has(file) ? ' (no entry leads here)' : ''}`;
  const splitRows = splits.slice(0, MAX_ROWS).map((decision) => ({
    cells: [kilobytes(decision.size), decision.name, labelOf(decision), where(decision)],
  }));
  const missedRows = missed.slice(0, MAX_ROWS).map(({ decision, reason, remedy }) => ({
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
    largest('Largest splits', splits.length, table(['Source', 'Name', 'Strategy', 'Where'], splitRows, ['Source'])),
    printHeavy(heavy),
    largest(
      'Largest missed savings',
      missed.length,
      table(['Source', 'Name', 'Where'], missedRows, ['Source']),
      heavy.some(({ avoidable }) => avoidable) ? NO_SINGLE_CAUSE : undefined,
    ),
  ]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
