import { isSplit, type ComponentDecision, type FunctionDecision } from '../analysis/decisions';
import { kilobytes } from '../output/summary';
import { missedSavings, reasonToStay } from '../report/missed-savings';
import type { Analysis } from './analyze';
import { printEstimates } from './print-project';
import { describeScope } from './scope';
import { arrow, colors, printable, table } from './terminal';

const NONE = ['  (none)'];

/** What a decision that stays would save, and how. */
function advice(decision: FunctionDecision | ComponentDecision): string[] {
  const [missed] = missedSavings([decision]);
  if (missed) return [`To free ${kilobytes(decision.size)}: ${missed.remedy}`];
  // A remedy is an edit, and a package is not the user's to edit.
  const isOwn = decision.kind === 'function' || decision.profile;
  return isOwn && decision.remedy ? [`To split it: ${decision.remedy}`] : [];
}

function functionsTable(functions: FunctionDecision[]): string[] {
  const isUnique = (name: string): boolean => functions.filter((other) => other.name === name).length === 1;
  const rows = functions.map((decision) => ({
    cells: [
      isUnique(decision.name) ? decision.name : `${decision.name}:${decision.line}`,
      decision.class,
      decision.confidence.toFixed(2),
      decision.extracted ? '✓ yes' : 'no',
    ],
    notes: [...decision.reasons, ...advice(decision)],
    paint: decision.extracted ? colors.green : undefined,
  }));
  return [...table(['Name', 'Class', 'Conf', 'Extracted?'], rows), ...(rows.length ? [] : NONE)];
}

function lazyTable(components: ComponentDecision[]): string[] {
  const rows = components.map(({ name, strategy, group, reasons, size }) => ({
    cells: [name, strategy, group ?? '(solo)'],
    notes: [`${reasons.join('; ')}; moves ${kilobytes(size)}`],
    paint: colors.green,
  }));
  return rows.length ? table(['Name', 'Strategy', 'Group'], rows) : NONE;
}

function staticList(components: ComponentDecision[]): string[] {
  const lines = components.flatMap((decision) => [
    `  ${printable(`${decision.name}: ${reasonToStay(decision)}`)}`,
    ...advice(decision).map(arrow),
  ]);
  return lines.length ? lines : NONE;
}

/** Every decision in one file. */
export function printFile(analysis: Analysis, [given]: string[], isAll: boolean): string {
  const { decisions, threshold } = analysis;
  const functions = decisions.filter((decision) => decision.kind === 'function');
  const components = decisions.filter((decision) => decision.kind === 'component');
  const extracted = functions.filter(isSplit);
  return [
    [colors.bold(`Phantom Analysis: ${printable(given)}`)],
    functionsTable(functions),
    [
      `Segments: ${functions.length}`,
      `Threshold: ${threshold}`,
      `Chunks extracted: ${extracted.length}`,
      ...extracted.map(({ segmentId, size, name }) => `  ${segmentId} (${kilobytes(size)})  ${printable(name)}`),
    ],
    [colors.bold('Lazy Components:'), ...lazyTable(components.filter(isSplit))],
    [colors.bold('Kept Static:'), ...staticList(components.filter((decision) => !isSplit(decision)))],
    ...printEstimates(analysis, isAll),
    describeScope(analysis),
  ]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
