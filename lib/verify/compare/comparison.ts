import type { Trial } from '../../observed/trial';
import type { Builder, Variant } from '../builds/builder';
import { CannotRun } from '../cannot-run';
import { inTurns } from '../in-turns';
import { describeStep, type Journey } from '../journeys/steps';
import type { Stage } from '../journeys/tab';
import { replay, type Recording } from '../journeys/visit';
import type { Settings } from '../settings';
import { hasSeen, mismatchesOf, type Mismatch } from './recordings';

/** A coin that the page tosses falls the same way in all of these only once in eight times. */
const UNSPLIT_TAKES = 4;
const SPLIT_TAKES = 3;

/** What the parts of one run share. */
export interface Run {
  settings: Settings;
  stage: Stage;
  builder: Builder;
}

/** A journey, and its runs on both builds. */
export interface Pair {
  journey: Journey;
  unsplit: Recording[];
  split: Recording[];
  /** The first step after which they differ. */
  mismatch?: Mismatch;
}

/** A journey to take again: whole, or to look at some of its steps. */
export interface Retake {
  pair: Pair;
  only?: number[];
}

/** Takes journeys on one build, and hands each recording to `keep`. */
export async function replayAll(
  { settings, stage, builder }: Run,
  variant: Variant,
  retakes: Retake[],
  take: number,
  keep: (pair: Pair, recording: Recording) => void,
): Promise<void> {
  if (!retakes.length) return;
  const site = await builder.serve(variant);
  const name = `${variant === 'unsplit' ? 'Unsplit' : 'Split'} build`;
  await inTurns([...retakes.entries()], async ([index, { pair, only }]) => {
    const { journey, mismatch } = pair;
    const why = mismatch ? `, again for a difference in ${mismatch.findings[0].aspect}` : '';
    settings.progress(`${name}${why}: ${index + 1} of ${retakes.length}, ${journey.url} (${journey.size})`);
    keep(pair, await replay(stage, site, journey, take, only));
  });
}

/** Compares each pair's runs so far. Gives the steps that differ and have had fewer than `takes` runs on one side. */
function judge(pairs: Pair[], side: 'unsplit' | 'split', takes: number): Retake[] {
  return pairs.flatMap((pair) => {
    const mismatches = mismatchesOf(pair.journey, pair.unsplit, pair.split);
    pair.mismatch = mismatches[0];
    const only = mismatches
      .map(({ at }) => at)
      .filter((at) => pair[side].filter((run) => hasSeen(run, at)).length < takes);
    return only.length ? { pair, only } : [];
  });
}

/** Without these there is nothing to compare with. */
function requireWorkingApp({ steps, size }: Journey, { observations, testimonies }: Recording): void {
  const step = steps[observations.length - 1];
  const { failure } = observations[observations.length - 1];
  if (failure && (observations.length === 1 || step.action === 'script'))
    throw new CannotRun(`Without Phantom, the step "${describeStep(step)}" (${size}) fails: ${failure}.`);
  if (testimonies.some(({ ran, sightings }) => ran.length || sightings.length))
    throw new CannotRun(
      'The build with PHANTOM=off is split too. The variable must reach the bundler, and no cache may answer for it.',
    );
}

/** Runs each journey unsplit, and again with another clock and other random values for as long as it differs. */
export async function recordUnsplit(run: Run, pairs: Pair[]): Promise<void> {
  let retakes: Retake[] = pairs.filter(({ unsplit }) => !unsplit.length).map((pair) => ({ pair }));
  for (let take = 0; take < UNSPLIT_TAKES; take++) {
    await replayAll(run, 'unsplit', retakes, take, (pair, recording) => {
      if (!take) requireWorkingApp(pair.journey, recording);
      pair.unsplit.push(recording);
    });
    retakes = judge(pairs, 'unsplit', take + 2);
  }
}

/** Leaves a mismatch only where the split build shows it every time. */
export async function confirm(run: Run, trial: Trial, pairs: Pair[]): Promise<void> {
  for (let take = 1; take < SPLIT_TAKES; take++)
    await replayAll(run, trial, judge(pairs, 'split', take + 1), take, (pair, recording) => pair.split.push(recording));
  judge(pairs, 'split', SPLIT_TAKES);
}

/**
 * A build may write its time or an id into the page, which no second run of it shows up. So a build with no split made
 * counts as one more unsplit run. Gives the journeys that this cleared.
 */
export async function discountStamps(run: Run, trial: Trial, pairs: Pair[]): Promise<Journey[]> {
  const retakes = judge(pairs, 'unsplit', Infinity);
  await replayAll(run, { ...trial, only: [] }, retakes, 0, (pair, recording) => pair.unsplit.push(recording));
  judge(pairs, 'unsplit', Infinity);
  return retakes.flatMap(({ pair }) => (pair.mismatch ? [] : pair.journey));
}
