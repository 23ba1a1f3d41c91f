import type { Trial } from '../../observed/trial';
import type { Builder, Variant } from '../builds/builder';
import { CannotRun } from '../cannot-run';
import { inTurns } from '../in-turns';
import { describeStep, type Journey } from '../journeys/steps';
import type { Stage } from '../journeys/tab';
import { replay, type Recording } from '../journeys/visit';
import type { Settings } from '../settings';
import { firstMismatch, type Mismatch } from './recordings';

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
  mismatch?: Mismatch;
}

/** Takes journeys on one build, and hands each recording to `keep`. */
export async function replayAll(
  { settings, stage, builder }: Run,
  variant: Variant,
  pairs: Pair[],
  take: number,
  keep: (pair: Pair, recording: Recording) => void,
): Promise<void> {
  if (!pairs.length) return;
  const site = await builder.serve(variant);
  const name = `${variant === 'unsplit' ? 'Unsplit' : 'Split'} build${take ? ', again' : ''}`;
  await inTurns([...pairs.entries()], async ([index, pair]) => {
    settings.progress(`${name}: ${index + 1} of ${pairs.length}, ${pair.journey.url} (${pair.journey.size})`);
    keep(pair, await replay(stage, site, pair.journey, take));
  });
}

const judge = (pair: Pair): unknown => (pair.mismatch = firstMismatch(pair.journey, pair.unsplit, pair.split));

/** An app that fails without Phantom gives nothing to compare with. */
function requireWorkingApp({ journey, unsplit }: Pair): void {
  const { observations } = unsplit[0];
  const step = journey.steps[observations.length - 1];
  const { failure } = observations[observations.length - 1];
  if (failure && (observations.length === 1 || step.action === 'script'))
    throw new CannotRun(`Without Phantom, the step "${describeStep(step)}" (${journey.size}) fails: ${failure}.`);
}

/** Runs each journey unsplit, and again with another clock and other random values for as long as it differs. */
export async function recordUnsplit(run: Run, pairs: Pair[]): Promise<void> {
  for (let take = 0; take < UNSPLIT_TAKES; take++) {
    const open = pairs.filter((pair) => pair.unsplit.length === take && (!take || judge(pair)));
    await replayAll(run, 'unsplit', open, take, (pair, recording) => {
      pair.unsplit.push(recording);
      requireWorkingApp(pair);
    });
  }
  pairs.forEach(judge);
}

/** Leaves a mismatch only where the split build shows it every time. */
export async function confirm(run: Run, trial: Trial, pairs: Pair[]): Promise<void> {
  for (let take = 1; take < SPLIT_TAKES; take++) {
    const open = pairs.filter(({ mismatch }) => mismatch);
    await replayAll(run, trial, open, take, (pair, recording) => pair.split.push(recording));
    open.forEach(judge);
  }
}
