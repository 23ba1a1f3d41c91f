import type { Aspect, Observation } from '../journeys/observe';
import type { Journey } from '../journeys/steps';
import type { Recording } from '../journeys/visit';
import type { Box } from '../page/read';
import { addedLines, lineDifference, type Sides } from './lines';
import { pictureDifference } from './pictures';

const MAX_ADDED_SHIFT = 0.02;
/** A section that has not mounted has not fetched its data or met its errors yet, so there only more is a difference. */
const FOLLOW_MOUNTING: Aspect[] = ['requests that read', 'console errors'];

export interface Finding extends Sides {
  aspect: Aspect | 'layout shift' | 'screenshot' | 'gesture';
  /** Where two screenshots differ. */
  area?: Box;
}

/** A step of a journey after which the builds differ. */
export interface Mismatch {
  at: number;
  findings: Finding[];
}

/** One thing from every run of both builds, if all of them have it. */
function fromAll<T>(builds: Observation[][], pick: (seen: Observation) => T | undefined): T[][] | undefined {
  const picked = builds.map((runs) => runs.map(pick));
  return picked.flat().includes(undefined) ? undefined : (picked as T[][]);
}

/** A build's runs end at several offsets, and the other build's are no further from those than they are from each other. */
function isScrollByChance(builds: Observation[][]): boolean {
  const offsets = builds.map((runs) => runs.map(({ offset = 0 }) => offset));
  const spread = Math.max(...offsets.map((own) => Math.max(...own) - Math.min(...own)));
  return spread > 0 && offsets[0].some((one) => offsets[1].some((other) => Math.abs(one - other) <= spread));
}

function findingsAfter(unsplit: Observation[], split: Observation[]): Finding[] {
  const builds = [unsplit, split];
  const isWhole = builds.flat().every((seen) => seen.isWhole);
  const findings: Finding[] = [];
  // Above a section that has not mounted, the same view is at another offset.
  const isSameLength = split.every(({ extent }) => unsplit.some((other) => other.extent === extent));
  const isScrolled = builds.flat().some(({ lines }) => lines.scroll?.length);
  const isAligned = (isWhole || isSameLength || !isScrolled) && !isScrollByChance(builds);

  for (const aspect of Object.keys(unsplit[0].lines) as Aspect[]) {
    const runs = fromAll(builds, ({ lines }) => lines[aspect]);
    if (!runs || (aspect === 'scroll' && !isAligned)) continue;
    const isOneWay = aspect === 'landing' || (!isWhole && FOLLOW_MOUNTING.includes(aspect));
    const compare = isOneWay ? addedLines : lineDifference;
    const sides = compare(runs[0], runs[1]);
    if (sides) findings.push({ aspect, ...sides });
  }

  const calls = fromAll(builds, ({ gestures }) => gestures);
  const late = calls?.[1][0].late.filter(
    (name) => calls[0].every((run) => run.inEvent.includes(name)) && calls[1].every((run) => run.late.includes(name)),
  );
  if (late?.length) {
    const when = (text: string): string[] => late.map((name) => `${name} is called ${text} the user's event`);
    findings.push({ aspect: 'gesture', unsplit: when('during'), split: when('after') });
  }

  const shifts = fromAll(builds, ({ shift }) => shift);
  const [most, least] = shifts ? [Math.max(...shifts[0]), Math.min(...shifts[1])] : [0, 0];
  if (least - most > MAX_ADDED_SHIFT)
    findings.push({ aspect: 'layout shift', unsplit: [most.toFixed(3)], split: [least.toFixed(3)] });

  const pictures = isAligned && fromAll(builds, ({ picture }) => picture);
  const seen = pictures && pictureDifference(pictures[0], pictures[1]);
  if (seen) {
    const { x, y, width, height } = seen.area;
    const where = `${seen.pixels} pixels differ, in ${width}×${height} at ${x}, ${y}`;
    findings.push({ aspect: 'screenshot', unsplit: [], split: [where], area: seen.area });
  }
  return findings;
}

/** The run has something to say of that step. */
export const hasSeen = ({ observations }: Recording, at: number): boolean => !!observations[at]?.lines.outcome;

export function findingsAt(at: number, unsplit: Recording[], split: Recording[]): Finding[] {
  const [before, after] = [unsplit, split].map((runs) =>
    runs.filter((run) => hasSeen(run, at)).map(({ observations }) => observations[at]),
  );
  return before.length && after.length ? findingsAfter(before, after) : [];
}

export function mismatchesOf(journey: Journey, unsplit: Recording[], split: Recording[]): Mismatch[] {
  const all = journey.steps.map((_, at) => ({ at, findings: findingsAt(at, unsplit, split) }));
  return all.filter(({ findings }) => findings.length);
}
