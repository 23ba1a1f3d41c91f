import type { Split, Trial } from '../observed/trial';
import { confirm, discountStamps, isConfirmed, recordUnsplit, type Pair, type Run } from './compare/comparison';
import { Narrower, type Difference } from './compare/narrow';
import { findWall, ranAlike, requireShownApp } from './coverage';
import { measureFirstViews, type FirstView } from './gains';
import { Explorer } from './journeys/explore';
import { OUT_OF_TIME } from './settings';

/** Each stage's share of the time that is then left. The rest confirms differences, and finds their causes. */
const SHARES = { exploring: 0.36, timingSplit: 0.1, repeating: 0.65, timingUnsplit: 0.25 };

export interface Gain {
  url: string;
  unsplit?: FirstView;
  split?: FirstView;
}

/** One build, compared with the unsplit app. */
export interface Check {
  splits: Split[];
  /** The journeys, as they run without the splits that caused a difference. */
  pairs: Pair[];
  differences: Difference[];
  /** The splits that ran, with no difference after it. */
  verified: Split[];
  /** Their share of the deferred bytes. */
  share: number;
  /** A URL at which signing in would reach more. */
  wall?: string;
  /** The URL of a difference that could not be seen often enough to tell it from chance. */
  unconfirmed?: string;
  gains: Gain[];
  omissions: string[];
  weigh(splits: Split[]): number;
}

export const NOTHING_TO_CHECK: Check = {
  ...{ splits: [], pairs: [], differences: [], verified: [] },
  ...{ share: 1, gains: [], omissions: [], weigh: () => 0 },
};

export const blamedIn = (differences: Difference[]): Split[] =>
  differences.flatMap(({ cause, unexplained }) => cause ?? unexplained?.suspects ?? []);

function omissionOf(pair: Pair): string[] {
  const { journey, unsplit, split, mismatch } = pair;
  const name = `a journey on ${journey.url} (${journey.size})`;
  if (mismatch)
    return isConfirmed(pair) ? [] : [`confirming a difference in ${mismatch.findings[0].aspect}, in ${name}`];
  const failure = split[0].observations.at(-1)?.failure;
  if (failure) return [`${name} ended early: ${failure}`];
  return (unsplit[0]?.observations.length ?? 0) < journey.steps.length ? [`comparing ${name}: ${OUT_OF_TIME}`] : [];
}

/** Compares one build with the unsplit app, in the time that is left. */
export async function check(run: Run, trial: Trial, isTimed: boolean): Promise<Check> {
  const { settings, stage, builder, budget } = run;
  const built = await builder.serve(trial);
  const made = built.splits;

  const explorer = new Explorer(stage, built, settings, budget);
  const { journeys, urls, omissions } = await builder.whileBuildingUnsplit(() =>
    budget.within(SHARES.exploring, () => explorer.explore()),
  );
  const pairs: Pair[] = [...journeys].map(([journey, recording]) => ({ journey, unsplit: [], split: [recording] }));
  // Timing a page that fails would only wait for that again.
  const failing = pairs.filter(({ split }) => split[0].observations[0].failure).map(({ journey }) => journey.url);
  const timed = isTimed ? urls.filter((url) => !failing.includes(url)) : [];
  const split = await budget.within(SHARES.timingSplit, () => measureFirstViews(run, trial, timed));
  await budget.within(SHARES.repeating, () => recordUnsplit(run, pairs));
  omissions.push(...requireShownApp(pairs, settings.urls));
  const unsplit = await budget.within(SHARES.timingUnsplit, () => measureFirstViews(run, 'unsplit', [...split.keys()]));
  omissions.push(...timed.filter((url) => !unsplit.has(url)).map((url) => `timing ${url}: ${OUT_OF_TIME}`));
  await confirm(run, trial, pairs);
  const [stamped] = await discountStamps(run, trial, pairs);
  if (stamped)
    omissions.push(`what also differs with no split made, as a build's time would, such as on ${stamped.url}`);
  const differences = await new Narrower(run, trial).explain(pairs, made);

  const blamed = blamedIn(differences);
  const verified = ranAlike(pairs, made).filter((one) => !blamed.includes(one));
  const share = made.length ? built.weigh(verified) / built.weigh(made) : 1;
  const unreached = made.filter((one) => !verified.includes(one));
  return {
    splits: made,
    pairs: pairs.filter(({ unsplit: [first] }) => first?.observations.length),
    ...{ differences, verified, share },
    wall: findWall(pairs, unreached, share),
    unconfirmed: pairs.find((pair) => pair.mismatch && !isConfirmed(pair))?.journey.url,
    gains: urls.map((url) => ({ url, unsplit: unsplit.get(url), split: split.get(url) })),
    omissions: [...omissions, ...pairs.flatMap(omissionOf)],
    weigh: built.weigh,
  };
}
