import { deflateRawSync } from 'node:zlib';

export interface Candidate {
  file: string;
  words: Set<string>;
}

/** A run of a script that one module is taken to have given, and the runs before it. */
interface Run {
  owner: number;
  start: number;
  before?: Run;
}

/** Strings and the names of properties outlast minification. Short names do not, and an escape may be new. */
const WORD = /(?<![\\\w$])[\w$]{4,}/g;
/** A word of this length is encoded data, which no two modules share by chance. */
const DATA_LENGTH = 64;
const COMMENT = /^\s*(\/\*[^]*?\*\/|\/\/.*)/gm;
/** A word that more modules have tells nothing of where it is from. */
const MAX_HOLDERS = 60;
/** The evidence that it takes to believe that another module begins: a word that only it has counts 1. */
const SWITCH_COST = 1.2;
/** An unlisted module is believed in where no listed one has this share of the evidence. */
const UNLISTED_SHARE = { whereAllAreListed: 0.1, otherwise: 0.6 };
const BLOCK = 8 * 1024;
const WINDOW = 32 * 1024;

export const wordsOf = (text: string): Set<string> => new Set(text.replace(COMMENT, '').match(WORD));

/** The likeliest way to cut a script into modules, by the Viterbi algorithm. The last owner is the unlisted one. */
function runsOf(text: string, candidates: Candidate[], unlistedShare: number): Run[] {
  const matches = [...text.matchAll(WORD)];
  const holders = new Map<string, number[]>(matches.map(([word]) => [word, []]));
  candidates.forEach(({ words }, index) => words.forEach((word) => holders.get(word)?.push(index)));
  const unlisted = candidates.length;
  const scores = new Float64Array(unlisted + 1).fill(-Infinity);
  const runs: Run[] = [];
  let best: { score: number; run?: Run } = { score: 0 };
  for (const { 0: word, index } of matches) {
    const owners = holders.get(word) as number[];
    if (owners.length > MAX_HOLDERS) continue;
    const weight = (word.length < DATA_LENGTH ? 1 : 10) / Math.sqrt(owners.length || 1);
    const { score: before, run: last } = best;
    for (let at = 0; at <= owners.length; at++) {
      const owner = owners[at] ?? unlisted;
      if (scores[owner] < before - SWITCH_COST) {
        scores[owner] = before - SWITCH_COST;
        runs[owner] = { owner, start: last ? index : 0, before: last };
      }
      scores[owner] += owner === unlisted ? weight * unlistedShare : weight;
      if (scores[owner] > best.score || !best.run) best = { score: scores[owner], run: runs[owner] };
    }
  }
  const found: Run[] = [];
  for (let { run } = best; run; run = run.before) found.push(run);
  return found.reverse();
}

/** What each run compresses to, given what gzip would have seen before it. Short neighbours are compressed as one. */
function costsOf(bytes: Buffer, runs: Run[]): number[] {
  const endOf = (index: number): number => runs[index + 1]?.start ?? bytes.length;
  const costs: number[] = [];
  runs.forEach((_, index) => {
    const { start } = runs[costs.length];
    const end = endOf(index);
    const isLast = index === runs.length - 1;
    if (!isLast && endOf(index + 1) - start < BLOCK) return;
    const dictionary = start ? bytes.subarray(Math.max(0, start - WINDOW), start) : undefined;
    const density = deflateRawSync(bytes.subarray(start, end), { dictionary }).length / (end - start);
    while (costs.length <= index) costs.push(density * (endOf(costs.length) - runs[costs.length].start));
  });
  return costs;
}

/**
 * Divides a script's gzipped size among the modules in it. Bundlers know a module's size only before it is shaken and
 * minified, or not at all, and few builds have source maps. So each module is found in the output by its words.
 * What belongs to no candidate is under the empty name.
 */
export function attribute(
  bytes: Buffer,
  gzipped: number,
  candidates: Candidate[],
  isComplete: boolean,
): Map<string, number> {
  if (isComplete && candidates.length === 1 && bytes.length > WINDOW) return new Map([[candidates[0].file, gzipped]]);
  const share = isComplete ? UNLISTED_SHARE.whereAllAreListed : UNLISTED_SHARE.otherwise;
  const runs = bytes.length ? runsOf(bytes.toString('latin1'), candidates, share) : [];
  if (!runs.length) return new Map([['', gzipped]]);
  const costs = costsOf(bytes, runs);
  const scale = gzipped / costs.reduce((sum, cost) => sum + cost);
  const shares = new Map<string, number>();
  runs.forEach(({ owner }, index) => {
    const file = candidates[owner]?.file ?? '';
    shares.set(file, (shares.get(file) ?? 0) + scale * costs[index]);
  });
  return shares;
}
