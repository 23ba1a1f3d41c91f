import type { Heights, Observations, Observed } from '../observed/file';
import type { Split } from '../observed/trial';
import { check, type Check } from './check';
import type { Run } from './compare/comparison';
import type { Difference } from './compare/narrow';
import { inTurns } from './in-turns';
import { pageOf } from './journeys/places';
import { SIZES, type Journey, type Size } from './journeys/steps';
import { replay, type Recording } from './journeys/visit';
import type { Sighting } from './page/witness';

/** Fonts differ between machines, so a height that is this near to the stored one does not replace it. */
const HEIGHT_TOLERANCE = 0.02;
const SURVEY_SHARE = 0.3;

type Seen = Sighting & { size: Size; isFirstView: boolean };

/** Each stand-in, as it was when a page had opened and when it had been scrolled through. */
function sightingsIn(journey: Journey, { testimonies }: Recording): Seen[] {
  const { url, size, steps } = journey;
  const moments = testimonies.slice(0, steps[1]?.action === 'scroll' ? 2 : 1);
  // An import has no place in the page.
  const ranFirst = (moments[0]?.ran ?? []).filter((mark) => mark.endsWith('#'));
  const imports = ranFirst.map((mark): Sighting => ({ mark, isShown: true, isInView: true, height: 0 }));
  return moments.flatMap(({ sightings }, at) =>
    [...sightings, ...(at ? [] : imports)].map((sighting) => ({
      ...sighting,
      size,
      isFirstView: !at && pageOf(url) === url,
    })),
  );
}

function placeOf(split: Split, all: Seen[], before?: Heights): Pick<Observed, 'verdict' | 'heights'> | undefined {
  if (split.isGated || split.kind === 'route' || split.kind === 'handler') return undefined;
  const seen = all.filter(({ mark, isShown }) => mark === split.mark && isShown);
  // One with no placeholder loads when it mounts, whether or not it shows anything.
  const isFirst = ({ isFirstView, isInView, size }: Seen): boolean =>
    isFirstView && (isInView || (!split.hasPlaceholder && size === 'desktop'));
  if (seen.some(isFirst)) return { verdict: 'first view' };
  const heightAt = (size: Size): number => {
    const height = Math.max(...seen.filter((one) => one.size === size).map((one) => one.height));
    return before && Math.abs(height - before[size]) <= height * HEIGHT_TOLERANCE ? before[size] : height;
  };
  const heights = { desktop: heightAt('desktop'), phone: heightAt('phone') };
  if (!split.hasPlaceholder) return split.isUnsure ? { verdict: 'below' } : undefined;
  return Object.values(heights).every(Number.isFinite) ? { verdict: 'below', heights } : undefined;
}

function differed(differences: Difference[]): Observations {
  const entries = differences.flatMap(({ cause, journey, mismatch }): [string, Observed][] => {
    const note = `${mismatch.findings[0].aspect} on ${journey.url}`;
    return cause ? [[cause.key, { verdict: 'differed', note, source: cause.sources.near }]] : [];
  });
  // Journeys end in any order, and the file must not show that.
  return Object.fromEntries(entries.sort(([, a], [, b]) => (`${a.note}` < `${b.note}` ? 1 : -1)));
}

/** Opens and scrolls each page of a build that defers all it may, to see where each component lies. */
async function survey(run: Run, kept: Observations, urls: string[]): Promise<{ splits: Split[]; seen: Seen[] }> {
  const built = await run.builder.serve({ observations: kept, triesAll: true });
  const journeys = urls.flatMap((url) =>
    (Object.keys(SIZES) as Size[]).map((size): Journey => ({
      url,
      size,
      saveData: true,
      steps: [{ action: 'open', url }, { action: 'scroll' }],
    })),
  );
  const seen: Seen[] = [];
  let isWhole = true;
  if (built.splits.some(({ kind }) => kind === 'component' || kind === 'import'))
    await inTurns(journeys, async (journey) => {
      isWhole &&= !run.budget.isOver;
      if (!isWhole) return;
      run.settings.progress(`Measuring ${journey.url} (${journey.size})`);
      seen.push(...sightingsIn(journey, await replay(run.stage, built, journey, 0, [1])));
    });
  // A first view that was not opened may run anything.
  return {
    splits: built.splits.filter(({ isUnsure, hasPlaceholder }) => isWhole || !isUnsure || hasPlaceholder),
    seen,
  };
}

function propose(splits: Split[], seen: Seen[], stored: Observations): Observations {
  const entries = splits.flatMap((split): [string, Observed][] => {
    const { key, isInDoubt, sources } = split;
    const place = placeOf(split, seen, stored[key]?.heights);
    // The analysis is right about it, and needs no entry.
    if (split.isLeading && place?.verdict === 'first view') return [];
    if (isInDoubt && place?.verdict !== 'first view')
      return [[key, { ...place, verdict: 'cleared', source: sources.page }]];
    return place ? [[key, { ...place, source: sources.near }]] : [];
  });
  return Object.fromEntries(entries);
}

export interface Lesson {
  observations: Observations;
  /** The comparison of the build that goes by them, if that has other splits than the first. */
  trial?: Check;
}

/** Tries the splits that the analysis only doubts, and gives what later builds should go by. */
export async function learn(run: Run, first: Check, stored: Observations): Promise<Lesson> {
  const kept = Object.fromEntries(Object.entries(stored).filter(([, { verdict }]) => verdict === 'differed'));
  Object.assign(kept, differed(first.differences));
  const urls = first.gains.map(({ url }) => url);
  const { splits, seen } = await run.budget.within(SURVEY_SHARE, () => survey(run, kept, urls));
  const proposed = { ...propose(splits, seen, stored), ...kept };

  const isNew = ({ key }: Split): boolean => !first.splits.some((other) => other.key === key);
  const hasNew = splits.some((split) => isNew(split) && /cleared|below/.test(proposed[split.key]?.verdict));
  const trial = hasNew ? await check(run, { observations: proposed }, false) : undefined;
  const { verified, differences, pairs, unconfirmed } = trial ?? first;

  // A split that broke a page of the survey hid the others there.
  const later = pairs.flatMap(({ journey, split }) =>
    journey.saveData || journey.size === 'phone' ? sightingsIn(journey, split[0]) : [],
  );
  const observations = { ...propose(splits, [...seen, ...later], stored), ...kept, ...differed(differences) };
  for (const split of splits) {
    const { verdict } = observations[split.key] ?? {};
    const restsOnRun = verdict === 'cleared' || (verdict === 'below' && isNew(split) && split.hasPlaceholder);
    if (restsOnRun && (unconfirmed || !verified.some(({ key }) => key === split.key))) delete observations[split.key];
  }
  return { observations, trial };
}
