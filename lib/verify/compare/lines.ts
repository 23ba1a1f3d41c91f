type Counts = Map<string, number>;

/** The lines that show a difference, from each build. */
export interface Sides {
  unsplit: string[];
  split: string[];
}

const wordsOf = (line: string): string[] => line.match(/[\p{L}\p{N}]+|[^\s\p{L}\p{N}]/gu) ?? [];

function countsOf(items: string[]): Counts {
  const counts: Counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** How often all runs have an item, if they agree on that. */
function agreed(runs: Counts[], item: string): number | undefined {
  const count = runs[0].get(item) ?? 0;
  return runs.every((run) => (run.get(item) ?? 0) === count) ? count : undefined;
}

/** The items that every run in `more` has more often than every run in `fewer`. */
function surplus(more: string[][], fewer: string[][]): Set<string> {
  const [many, few] = [more, fewer].map((runs) => runs.map(countsOf));
  return new Set([...many[0].keys()].filter((item) => (agreed(many, item) ?? 0) > (agreed(few, item) ?? Infinity)));
}

const areEqual = (runs: string[][]): boolean => runs.every((run) => run.join('\n') === runs[0].join('\n'));

/** Both lists, without the lines that they start and end with alike. */
function trimmed(unsplit: string[], split: string[]): Sides {
  const shorter = Math.min(unsplit.length, split.length);
  let [start, end] = [0, 0];
  while (start < shorter && unsplit[start] === split[start]) start++;
  while (end < shorter - start && unsplit.at(-1 - end) === split.at(-1 - end)) end++;
  return { unsplit: unsplit.slice(start, unsplit.length - end), split: split.slice(start, split.length - end) };
}

/** The lines of `own` that `other` lacks. */
function without(own: string[], other: string[]): string[] {
  const left = countsOf(other);
  return own.filter((line) => (left.set(line, (left.get(line) ?? 0) - 1).get(line) as number) < 0);
}

/**
 * How the builds differ, in what each build's own runs agree on. Where they do not agree on everything, it goes word by
 * word, so that a time in a line does not hide the rest of it.
 */
export function lineDifference(unsplit: string[][], split: string[][]): Sides | undefined {
  if (split.some((run) => unsplit.some((other) => areEqual([run, other])))) return undefined;
  const sides = { unsplit: without(unsplit[0], split[0]), split: without(split[0], unsplit[0]) };
  if (areEqual(unsplit) && areEqual(split))
    return sides.unsplit.length || sides.split.length ? sides : trimmed(unsplit[0], split[0]);

  const [before, after] = [unsplit, split].map((runs) => runs.map((lines) => lines.flatMap(wordsOf)));
  const [lost, gained] = [surplus(before, after), surplus(after, before)];
  // One run cannot tell a new word from a new value of what changes anyway, but a new value adds no word.
  const isNoLonger = split.length === 1 && before.some(({ length }) => length >= after[0].length);
  if (!lost.size && (!gained.size || isNoLonger)) return undefined;
  const telling = (line: string): boolean => wordsOf(line).some((word) => lost.has(word) || gained.has(word));
  return { unsplit: sides.unsplit.filter(telling), split: sides.split.filter(telling) };
}

/** The lines that every split run has, and no unsplit run. */
export function addedLines(unsplit: string[][], split: string[][]): Sides | undefined {
  const added = [...surplus(split, unsplit)];
  const isNoLonger =
    split.length === 1 && !areEqual(unsplit) && unsplit.some(({ length }) => length >= split[0].length);
  return added.length && !isNoLonger ? { unsplit: [], split: added } : undefined;
}
