import type { Trial } from '../../observed/trial';
import type { Builder, Variant } from '../builds/builder';
import type { Budget } from '../budget';
import { CannotRun } from '../cannot-run';
import { inTurns } from '../in-turns';
import { describeStep, type Journey } from '../journeys/steps';
import type { Stage } from '../journeys/tab';
import { replay, type Recording } from '../journeys/visit';
import type { Settings } from '../settings';
import { hasSeen, mismatchesOf, type Mismatch } from './recordings';

/** A coin that the page tosses falls the same way in all of these only once in eight times. */
const TAKES = { unsplit: 4, split: 3 };

/** What the parts of one run share. */
export interface Run {
  settings: Settings;
  stage: Stage;
  builder: Builder;
  budget: Budget;
}

/** A journey, and its runs on both builds. */
export interface Pair {
  journey: Journey;
  unsplit: Recording[];
  split: Recording[];
  /** The first step after which they differ. */
  mismatch?: Mismatch;
}

type Side = keyof typeof TAKES;
/** Takes a journey again: whole, or to look at `only` some of its steps. */
type Take = (take: number, only?: number[]) => Promise<Recording>;

/** Serves one build, and gives each pair its turn on it, in order, for as long as there is time. */
export async function onBuild(
  { settings, stage, builder, budget }: Run,
  variant: Variant,
  pairs: Pair[],
  task: (pair: Pair, take: Take) => Promise<unknown>,
): Promise<void> {
  if (!pairs.length || !builder.canAfford(variant)) return;
  const site = await builder.serve(variant);
  const name = `${variant === 'unsplit' ? 'Unsplit' : 'Split'} build`;
  await inTurns([...pairs.entries()], async ([index, pair]) => {
    if (budget.isOver) return;
    const { journey, mismatch } = pair;
    const why = mismatch ? `, again for a difference in ${mismatch.findings[0].aspect}` : '';
    settings.progress(`${name}${why}: ${index + 1} of ${pairs.length}, ${journey.url} (${journey.size})`);
    await task(pair, (take, only) => replay(stage, site, journey, take, only));
  });
}

const takesOf = (runs: Recording[], at: number): number => runs.filter((run) => hasSeen(run, at)).length;

/** Compares a pair's runs so far. Gives the steps that differ. */
export function judge(pair: Pair): number[] {
  const mismatches = mismatchesOf(pair.journey, pair.unsplit, pair.split);
  pair.mismatch = mismatches[0];
  return mismatches.map(({ at }) => at);
}

/** Whether a pair's mismatch has shown in so many runs of both builds that it is not chance. */
export const isConfirmed = ({ mismatch, unsplit, split }: Pair): boolean =>
  !!mismatch && takesOf(unsplit, mismatch.at) >= TAKES.unsplit && takesOf(split, mismatch.at) >= TAKES.split;

/** The steps that differ, and have had too few runs on one side. */
const doubtsOf = (pair: Pair, side: Side): number[] =>
  judge(pair).filter((at) => takesOf(pair[side], at) < TAKES[side]);

/** The pairs that differ, the shortest first. Where one cause shows everywhere, one pair that is seen through proves it. */
const differing = (pairs: Pair[]): Pair[] =>
  pairs.filter((pair) => judge(pair).length).sort((a, b) => (a.mismatch?.at ?? 0) - (b.mismatch?.at ?? 0));

/** Takes each journey again, with another clock and other random values, for as long as it differs. */
async function retake(run: Run, variant: Variant, pairs: Pair[]): Promise<void> {
  const side = variant === 'unsplit' ? 'unsplit' : 'split';
  const doubted = differing(pairs).filter((pair) => doubtsOf(pair, side).length);
  await onBuild(run, variant, doubted, async (pair, take) => {
    // One run more than is needed, since a run may fail before it comes to the step.
    for (let tries = 0; tries < TAKES[side] && !run.budget.isOver; tries++) {
      const only = doubtsOf(pair, side);
      if (!only.length) return;
      pair[side].push(await take(pair[side].length, only));
    }
  });
  pairs.forEach(judge);
}

/** Without these there is nothing to compare with. */
function requireWorkingApp({ steps, size }: Journey, { observations, testimonies }: Recording): void {
  const step = steps[observations.length - 1];
  const failure = observations.at(-1)?.failure;
  if (failure && (observations.length === 1 || step.action === 'script'))
    throw new CannotRun(`Without Phantom, the step "${describeStep(step)}" (${size}) fails: ${failure}.`);
  if (testimonies.some(({ ran, sightings }) => ran.length || sightings.length))
    throw new CannotRun(
      'The build with PHANTOM=off is split too. The variable must reach the bundler, and no cache may answer for it.',
    );
}

/** Runs each journey unsplit. */
export async function recordUnsplit(run: Run, pairs: Pair[]): Promise<void> {
  await onBuild(run, 'unsplit', pairs, async (pair, take) => {
    const recording = await take(0);
    requireWorkingApp(pair.journey, recording);
    pair.unsplit.push(recording);
  });
}

/** Leaves a mismatch only where each build's own runs agree on it. */
export async function confirm(run: Run, trial: Trial, pairs: Pair[]): Promise<void> {
  await run.budget.within(TAKES.unsplit / (TAKES.unsplit + TAKES.split), () => retake(run, 'unsplit', pairs));
  await retake(run, trial, pairs);
}

/**
 * A build may write its time or an id into the page, which no second run of it shows up. So a build with no split made
 * counts as one more unsplit run. Gives the journeys that this cleared.
 */
export async function discountStamps(run: Run, trial: Trial, pairs: Pair[]): Promise<Journey[]> {
  const open = differing(pairs);
  await onBuild(run, { ...trial, only: [] }, open, async (pair, take) => pair.unsplit.push(await take(0, judge(pair))));
  return open.flatMap((pair) => (judge(pair).length ? [] : pair.journey));
}
