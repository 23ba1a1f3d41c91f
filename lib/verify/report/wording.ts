import { count, kB } from '../../output/summary';
import type { Gain } from '../check';
import type { ReportedDifference, Result, SplitName } from '../result';
import { OUT_OF_TIME } from '../settings';

const MAX_SUSPECTS = 5;

export const describeSplit = ({ kind, name, file, line }: SplitName): string => `${kind} ${name} (${file}:${line})`;

export function causeOf({ cause, unexplained }: ReportedDifference): string {
  if (cause) return `Caused by the ${describeSplit(cause)}${cause.alone ? '' : ', perhaps with other splits'}`;
  const suspects = unexplained?.suspects.slice(0, MAX_SUSPECTS).map(describeSplit).join(', ');
  return `No cause was found, since ${unexplained?.reason}${suspects ? `. Suspects: ${suspects}` : ''}`;
}

export function verdictOf(result: Result): string {
  const { ok, outcome, shortfall, percent, differences, journeys, steps, verified, notReached, urls, omissions } =
    result;
  if (outcome === 'no splits')
    return 'The build has no splits, so there is nothing to compare. `phantom analyze` says why each part stays.';
  const found = ok ? 'No difference' : `A difference in ${count(differences.length, 'journey')}`;
  const extent = `${count(steps, 'step')} of ${count(journeys, 'journey')} on ${count(urls.length, 'URL')}`;
  const advice = omissions.some((one) => one.endsWith(OUT_OF_TIME))
    ? ' Time ran out: raise --budget to check more.'
    : '';
  const tally = `${count(verified.length, 'split')} verified (${percent}% of the deferred bytes), ${notReached.length} not reached`;
  if (shortfall) return `Too little was checked: ${shortfall} After ${extent}: ${tally}.`;
  return `${found}, after ${extent}. ${tally}.${advice}`;
}

export const hasPassed = ({ outcome }: Result): boolean => outcome === 'same' || outcome === 'no splits';

export const UNSENT = 'Not sent, and answered with an empty success (a --script can mock or send them)';

export const GAIN_HEADS = ['URL', 'JS unsplit', 'JS split', 'Ratio', 'Time unsplit', 'Time split', 'Ratio'];
export const GAIN_METHOD =
  'First view at 1280×720: gzipped JavaScript, and one run at 1.6 Mbit/s with 150 ms round trips';

export function gainCells({ url, unsplit, split }: Gain): string[] {
  const three = (format: (value: number) => string, before?: number, after?: number): string[] =>
    before && after !== undefined ? [format(before), format(after), (after / before).toFixed(2)] : ['-', '-', '-'];
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  return [url, ...three(kB, unsplit?.js, split?.js), ...three(seconds, unsplit?.time, split?.time)];
}

/** The first few lines of one side of a finding, none of them long. */
export function excerpt(lines: string[], most: number, width: number): string[] {
  const cut = lines.slice(0, most).map((line) => (line.length > width ? `${line.slice(0, width)}…` : line));
  return lines.length ? [...cut, ...(lines.length > most ? [`and ${lines.length - most} more`] : [])] : ['(nothing)'];
}
