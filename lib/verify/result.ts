import fs from 'node:fs';
import { displayPath } from '../common/paths';
import type { Split } from '../observed/trial';
import { blamedIn, type Check, type Gain } from './check';
import type { Difference } from './compare/narrow';
import type { Finding } from './compare/recordings';
import { describeStep, type Size } from './journeys/steps';
import type { Recording } from './journeys/visit';
import { OUT_OF_TIME, type Settings } from './settings';

export type SplitName = Pick<Split, 'name' | 'kind' | 'file' | 'line'>;

export interface ReportedDifference {
  url: string;
  size: Size;
  steps: string[];
  findings: Finding[];
  /** The split that causes it, and whether it does so with no other made. */
  cause?: SplitName & { alone: boolean };
  /** Without a cause: why none was found, and the splits that had a part in the steps. */
  unexplained?: { reason: string; suspects: SplitName[] };
}

/** What `--json` prints. */
export interface Result {
  version: 1;
  /** No difference was found, however little was checked. */
  ok: boolean;
  outcome: 'same' | 'different' | 'unchecked' | 'no splits';
  /** With `unchecked`: why too little was, and what to do. */
  shortfall?: string;
  /** The percentage of the deferred bytes that was verified. */
  percent: number;
  journeys: number;
  steps: number;
  differences: ReportedDifference[];
  verified: SplitName[];
  notReached: SplitName[];
  omissions: string[];
  /** The writes that were sent nowhere, and answered with an empty success. */
  unsent: string[];
  urls: Gain[];
  /** With `--write`. */
  observed?: { file: string; notes: string[]; differences: ReportedDifference[] };
}

/** One moment in both builds, as PNG files. */
export interface Screenshots {
  unsplit?: Buffer;
  split?: Buffer;
}

export interface Gallery {
  /** In the order of the result's differences. */
  differences: Screenshots[];
  firstViews: ({ url: string; size: Size } & Screenshots)[];
}

export const nameOf = ({ name, kind, file, line }: Split): SplitName => ({ name, kind, file: displayPath(file), line });

export function reported({ journey, mismatch, cause, isAlone, unexplained }: Difference): ReportedDifference {
  // Looking at a screen on the way changes nothing for a later look.
  const steps = journey.steps
    .slice(0, mismatch.at + 1)
    .filter(({ action }, at, all) => action !== 'look' || all[at + 1]?.action !== 'look');
  return {
    url: journey.url,
    size: journey.size,
    steps: steps.map(describeStep),
    findings: mismatch.findings,
    cause: cause && { ...nameOf(cause), alone: !!isAlone },
    unexplained: unexplained && { reason: unexplained.reason, suspects: unexplained.suspects.map(nameOf) },
  };
}

/** Rounded down, so that 100 means all. */
const percentOf = (share: number): number => Math.floor(share * 1000 + 1e-6) / 10;

function shortfallOf(
  { splits, verified, share, wall, unconfirmed, omissions }: Check,
  { required }: Settings,
): string | undefined {
  const signIn = `Sign in with a --script (see phantom-loader/docs/verify.md#scripts)`;
  const isOutOfTime = omissions.some((one) => one.endsWith(OUT_OF_TIME) && !one.startsWith('timing'));
  const next = wall
    ? `${wall} asks to sign in. ${signIn}`
    : isOutOfTime
      ? 'Raise --budget'
      : 'Lead to the splits that were not reached with --url or a --script';
  if (unconfirmed)
    return `a difference on ${unconfirmed} was seen too few times to tell it from chance. Raise --budget.`;
  if (splits.length && !verified.length) return `no split was verified. ${next}.`;
  if (required !== undefined)
    return share + 1e-9 < required
      ? `--require asks for ${percentOf(required)}% of the deferred bytes. ${next}.`
      : undefined;
  return wall && `${next}, or accept a share with --require.`;
}

export function resultOf(checked: Check, unsent: Set<string>, settings: Settings): Result {
  const { splits, pairs, differences, verified, share, omissions, gains, weigh } = checked;
  const blamed = blamedIn(differences);
  const shortfall = differences.length ? undefined : shortfallOf(checked, settings);
  const unreached = splits.filter((one) => !verified.includes(one) && !blamed.includes(one));
  return {
    version: 1,
    ok: !differences.length,
    outcome: differences.length ? 'different' : shortfall ? 'unchecked' : splits.length ? 'same' : 'no splits',
    shortfall,
    percent: percentOf(share),
    journeys: pairs.length,
    steps: pairs.reduce((sum, { unsplit }) => sum + unsplit[0].observations.length, 0),
    differences: differences.map(reported),
    verified: verified.map(nameOf),
    notReached: unreached.sort((a, b) => weigh([b]) - weigh([a])).map(nameOf),
    omissions,
    unsent: [...unsent].sort(),
    urls: gains,
  };
}

export function galleryOf({ pairs, differences }: Check): Gallery {
  const read = ([{ observations }]: Recording[], at: number): Buffer | undefined => {
    const file = observations[at]?.picture?.file;
    return file === undefined ? undefined : fs.readFileSync(file);
  };
  const views = new Map<string, Gallery['firstViews'][0]>();
  // A journey that differed has since been taken again without its cause.
  for (const { journey, unsplit, split } of [...differences, ...pairs]) {
    const { url, size } = journey;
    if (!views.has(url + size)) views.set(url + size, { url, size, unsplit: read(unsplit, 0), split: read(split, 0) });
  }
  return {
    differences: differences.map(({ unsplit, split, mismatch: { at } }) => ({
      unsplit: read(unsplit, at),
      split: read(split, at),
    })),
    firstViews: [...views.values()],
  };
}
