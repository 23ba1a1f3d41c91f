import type { Split, Trial } from '../../observed/trial';
import { confirm, isConfirmed, onBuild, type Pair, type Run } from './comparison';
import { findingsAt, hasSeen, type Mismatch } from './recordings';

/** A journey on which the builds differ, and why. */
export interface Difference extends Pair {
  mismatch: Mismatch;
  /** The split without which it goes away. */
  cause?: Split;
  /** That split causes it with no other made. */
  isAlone?: boolean;
  /** Where no cause was found: why not, and the splits that were on the page, likeliest first. */
  unexplained?: { reason: string; suspects: Split[] };
}

const differs = (pair: Pair): pair is Difference => isConfirmed(pair);

/** The splits that had a part in a journey up to its mismatch. The later one came in, the likelier it is the cause. */
function suspectsOf({ split: [{ testimonies }], mismatch }: Difference, splits: Split[]): Split[] {
  const seen = testimonies.slice(0, mismatch.at + 1);
  const marks = [
    ...seen.flatMap(({ sightings }) => sightings.map(({ mark }) => mark)),
    ...seen.flatMap(({ ran }) => ran),
  ];
  const present = [...new Set(marks)].reverse().flatMap((mark) => splits.filter((split) => split.mark === mark));
  // A route waits where the app cannot notice, so it is the least likely.
  return present.sort((a, b) => Number(a.kind === 'route') - Number(b.kind === 'route'));
}

/** Finds the cause of each difference by building with fewer splits. */
export class Narrower {
  constructor(
    private readonly run: Run,
    private readonly trial: Trial,
  ) {}

  private only(splits: Split[]): Trial {
    return { ...this.trial, only: splits.map(({ key }) => key).sort() };
  }

  /**
   * Whether the difference still shows with only these splits, or nothing if time ran out. A race may hide it once, and
   * a run costs less than a build.
   */
  private async isShownBy(splits: Split[], difference: Difference): Promise<boolean | undefined> {
    const { mismatch, unsplit, split } = difference;
    const { at } = mismatch;
    let isShown: boolean | undefined;
    await onBuild(this.run, this.only(splits), [difference], async (_, take) => {
      for (let tries = 0; tries < 2 && !isShown; tries++) {
        const recording = await take(tries, [at]);
        isShown = !hasSeen(recording, at) || findingsAt(at, unsplit, [...split, recording]).length > 0;
      }
    });
    return this.run.budget.isOver ? undefined : isShown;
  }

  /** The shortest start of `ordered` that shows the difference. Its last split is needed for that. */
  private async shortestStart(difference: Difference, ordered: Split[]): Promise<Split[] | undefined> {
    let [clean, shows] = [0, ordered.length];
    while (shows - clean > 1) {
      // The cause is usually near the front, so the steps start small.
      const length = Math.min(clean * 2 + 1, Math.floor((clean + shows) / 2));
      const isShown = await this.isShownBy(ordered.slice(0, length), difference);
      if (isShown === undefined) return undefined;
      if (isShown) shows = length;
      else clean = length;
    }
    return ordered.slice(0, shows);
  }

  /** Gives every difference. `pairs` are left as they run without the splits that caused one. */
  async explain(pairs: Pair[], made: Split[]): Promise<Difference[]> {
    const explained: Difference[] = [];
    let left = made;
    let named: Pair | undefined;
    let reason = 'the time budget ran out';
    for (let open = pairs.filter(differs); open.length; open = pairs.filter(differs)) {
      const [first] = open.sort((a, b) => a.mismatch.at - b.mismatch.at);
      if (!left.length) reason = 'it shows with no split made, so the two builds differ in something else';
      this.run.settings.progress(`Looking for the cause of a difference on ${first.journey.url}`);
      const ordered = [...new Set([...suspectsOf(first, left), ...left])];
      const start = await this.shortestStart(first, ordered);
      const cause = start?.at(-1);
      if (!start || !cause) break;
      left = left.filter((split) => split !== cause);
      const before = open.map((one) => ({ ...one }));
      const rest = this.only(left);
      const isAlone = start.length === 1;
      const canGoOn = this.run.builder.canAfford(rest);
      await onBuild(this.run, rest, open, async (pair, take) => (pair.split = [await take(0)]));
      await confirm(this.run, rest, open);
      if (!canGoOn || this.run.budget.isOver) {
        open.forEach((pair, index) => Object.assign(pair, before[index]));
        explained.push({ ...first, cause, isAlone });
        named = first;
        break;
      }
      const cured = before.filter(({ mismatch, unsplit, split }, index) => {
        const now = (open[index] as Pair).mismatch;
        return now?.at !== mismatch.at || !findingsAt(now.at, unsplit, [...split, ...open[index].split]).length;
      });
      // Another split may cause the same difference, which then stays until that one is out too.
      const caused = [...new Set([before[0], ...cured])];
      explained.push(...caused.map((one) => ({ ...one, cause, isAlone })));
    }
    const unexplained = pairs
      .filter(differs)
      .filter((one) => one !== named)
      .map((one) => ({ ...one, unexplained: { reason, suspects: suspectsOf(one, left) } }));
    return [...explained, ...unexplained];
  }
}
