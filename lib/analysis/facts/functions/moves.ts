import { memoize, reach } from '../../../common/traverse';
import type { Range } from '../../syntax/ast';
import { RangeIndex } from '../../syntax/ranges';
import type { Cut, Helper, Needs } from './captures';

/** What leaves a file when some tails and setups do. */
export interface Moves {
  /** The helpers that only moved code calls, by id. */
  helpers: Map<string, Helper>;
  /** Whether every mention at these offsets leaves. */
  takesAll(mentions: number[]): boolean;
  /** A tail's or a helper's moved helpers, each after those that it calls. */
  helpersOf(needs: Needs): Helper[];
  /** The imported names that a tail needs, its moved helpers' included. */
  importsOf(cut: Cut): string[];
}

export function movesOf(cuts: Cut[], setups: Range[]): Moves {
  const helpers = new Map<string, Helper>();
  const called = reach(
    cuts.flatMap((cut) => cut.helpers),
    (helper) => helper.helpers,
  ).sort((a, b) => b.rank - a.rank);
  const [tails, allHelpers, allSetups] = [new RangeIndex(cuts), new RangeIndex(called), new RangeIndex(setups)];
  const taken = new RangeIndex(cuts.flatMap((cut) => cut.taken));

  /** The tail or the moved helper that takes this offset along. */
  function carrierOf(at: number): Needs | undefined {
    const helper = allHelpers.at(at);
    return helper && helpers.has(helper.id) ? helper : taken.at(at) ? undefined : tails.at(at);
  }

  // Callers are settled first. A tail is handed its own handler's functions by value, so those must stay.
  for (const helper of called) {
    if (helper.mentions.every((at) => carrierOf(at)?.helpers.includes(helper))) helpers.set(helper.id, helper);
  }
  const calledBy = (needs: Needs): Helper[] => needs.helpers.filter(({ id }) => helpers.has(id));
  const helpersOf = (needs: Needs): Helper[] => reach(calledBy(needs), calledBy).sort((a, b) => a.rank - b.rank);
  const takesAll = memoize(
    (mentions: number[]) => mentions.length > 0 && mentions.every((at) => allSetups.at(at) ?? carrierOf(at)),
  );
  const importsOf = (cut: Cut): string[] => [...new Set([cut, ...helpersOf(cut)].flatMap(({ imports }) => imports))];
  return { helpers, takesAll, helpersOf, importsOf };
}
