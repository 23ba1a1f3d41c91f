// phantom.observed.json: what `phantom verify --write` saw, for later builds to go by.
import fs from 'node:fs';

const VERDICTS = ['differed', 'first view', 'below', 'cleared'] as const;
const MAX_HEIGHT = 1_000_000;

export interface Heights {
  desktop: number;
  phone: number;
}

export interface Observed {
  /**
   * `differed`: it stays. `first view`: it loads with its route. `below`: no first view shows it. `cleared`: it was in
   * doubt, and ran with no difference.
   */
  verdict: (typeof VERDICTS)[number];
  heights?: Heights;
  /** For whoever reads the file. */
  note?: string;
  /** A digest of the source that the verdict rests on. */
  source: string;
}

/** By a split's key. */
export type Observations = Record<string, Observed>;

export interface ObservedFile {
  observations: Observations;
  /** The keys of entries that cannot be read. */
  damaged: string[];
  /** Why none of it can. */
  fault?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

const isHeight = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= MAX_HEIGHT;

function isObserved(entry: unknown): entry is Observed {
  if (!isObject(entry) || !VERDICTS.some((verdict) => verdict === entry.verdict)) return false;
  const { heights, source, note } = entry;
  const hasHeights = isObject(heights) && isHeight(heights.desktop) && isHeight(heights.phone);
  return typeof source === 'string' && typeof (note ?? '') === 'string' && (heights === undefined || hasHeights);
}

/** Nothing, if there is no such file. */
export function readObserved(file: string): ObservedFile | undefined {
  const faulty = (fault: string): ObservedFile => ({ observations: {}, damaged: [], fault });
  let parsed: unknown;
  try {
    parsed = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' ? undefined : faulty(code ? `it cannot be read (${code})` : 'it is not valid JSON');
  }
  if (!isObject(parsed) || parsed.version !== 1) return faulty('it does not have `"version": 1`');
  if (!isObject(parsed.splits)) return faulty('it has no `splits`');
  const entries = Object.entries(parsed.splits);
  return {
    observations: Object.fromEntries(entries.filter(([, entry]) => isObserved(entry))) as Observations,
    damaged: entries.filter(([, entry]) => !isObserved(entry)).map(([key]) => key),
  };
}

/** Sorted, with one line for each split, so that a change shows in a review as the lines that it is about. */
export function printObserved(observations: Observations): string {
  const lines = Object.keys(observations)
    .sort()
    .map((key) => {
      const { verdict, heights, note, source } = observations[key];
      const entry = JSON.stringify({ verdict, heights, note, source }, null, 1).replace(/\n */g, ' ');
      return `\n    ${JSON.stringify(key)}: ${entry}`;
    });
  return `{\n  "version": 1,\n  "splits": {${lines.join(',')}\n  }\n}\n`;
}
