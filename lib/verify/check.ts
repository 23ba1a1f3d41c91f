import type { Split, Trial } from '../observed/trial';
import { confirm, discountStamps, recordUnsplit, type Pair, type Run } from './compare/comparison';
import { Narrower, type Difference } from './compare/narrow';
import { measureFirstViews, type FirstView } from './gains';
import { Explorer } from './journeys/explore';
import { OUT_OF_TIME } from './settings';

/** The parts of the time that is left. Journeys are then taken again, and that is never cut short. */
const EXPLORING = 0.35;
const TIMING = 0.45;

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
  gains: Gain[];
  omissions: string[];
}

function verifiedIn(pairs: Pair[], differences: Difference[], made: Split[]): Split[] {
  const alike = pairs.flatMap(({ split: [{ testimonies, observations }], mismatch }) =>
    testimonies.slice(0, mismatch?.at).filter((_, at) => !observations[at].failure),
  );
  const ran = new Set(alike.flatMap((testimony) => testimony.ran));
  const blamed = differences.flatMap(({ cause, unexplained }) => cause ?? unexplained?.suspects ?? []);
  return made.filter((split) => ran.has(split.mark) && !blamed.includes(split));
}

/** Compares one build with the unsplit app within `budget` milliseconds, apart from those two builds. */
export async function check(run: Run, trial: Trial, budget: number, isTimed: boolean): Promise<Check> {
  const { settings, stage, builder } = run;
  const built = await builder.serve(trial);
  const made = built.splits;
  const [start, spent] = [Date.now(), builder.spent];
  const after = (share: number): number => start + budget * share + builder.spent - spent;

  const { journeys, urls, omissions } = await new Explorer(stage, built, settings, after(EXPLORING)).explore();
  const pairs: Pair[] = [...journeys].map(([journey, recording]) => ({ journey, unsplit: [], split: [recording] }));
  // Timing a page that fails would only wait for that again.
  const failing = pairs.filter(({ split }) => split[0].observations[0].failure).map(({ journey }) => journey.url);
  const timed = isTimed ? urls.filter((url) => !failing.includes(url)) : [];
  const split = await measureFirstViews(run, trial, timed, after(TIMING));
  if (Date.now() > after(TIMING))
    omissions.push(...timed.filter((url) => !split.has(url)).map((url) => `timing ${url}: ${OUT_OF_TIME}`));
  await recordUnsplit(run, pairs);
  const unsplit = await measureFirstViews(run, 'unsplit', [...split.keys()], Infinity);
  await confirm(run, trial, pairs);
  const [stamped] = await discountStamps(run, trial, pairs);
  if (stamped)
    omissions.push(`what also differs with no split made, as a build's time would, such as on ${stamped.url}`);
  const differences = await new Narrower(run, trial, after(1)).explain(pairs, made);

  for (const { journey, split: runs, mismatch } of pairs) {
    const failure = runs[0].observations.at(-1)?.failure;
    if (failure && !mismatch) omissions.push(`a journey on ${journey.url} (${journey.size}) ended early: ${failure}`);
  }
  return {
    splits: built.splits,
    pairs,
    differences,
    verified: verifiedIn(pairs, differences, made),
    gains: urls.map((url) => ({ url, unsplit: unsplit.get(url), split: split.get(url) })),
    omissions,
  };
}
