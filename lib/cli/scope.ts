import { count } from '../output/summary';
import type { Analysis } from './analyze';
import { colors, displayPath, printable } from './terminal';

const MAX_LISTED = 5;

function some(names: string[]): string {
  const more = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Lines on what the analysis knew, which tell how close it comes to a build. */
export function describeScope({ modules, entries, unreached, unresolved }: Analysis): string[] {
  const left = entries.length
    ? `${count(unreached.length, 'file')} (${some(unreached.map(displayPath))})`
    : 'this code';
  return [
    'Sizes are estimates from the source; those after ~ are gzipped. `phantom size` weighs a build.',
    entries.length && `Planned as part of the app at ${some(entries.map(displayPath))}.`,
    unreached.length && `No known entry leads to ${left}, so a build may differ. Name one with --entry.`,
    unresolved.length && `Not resolved, and so neither weighed nor deferred: ${some(unresolved)}.`,
    modules.length === 1 && modules[0].skipped && `The file passes through unchanged: ${modules[0].skipped}.`,
  ].flatMap((line) => (line ? colors.dim(printable(line)) : []));
}
