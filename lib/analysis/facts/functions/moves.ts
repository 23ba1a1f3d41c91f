import { memoize, reach } from '../../../common/traverse';
import type { Range } from '../../syntax/ast';
import { RangeIndex } from '../../syntax/ranges';
import type { ModuleFacts } from '..';
import type { Helper, Needs } from './captures';
import type { Cut } from './cuts';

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

export function movesOf(facts: ModuleFacts, cuts: Cut[], setups: Range[]): Moves {
  const helpers = new Map<string, Helper>();
  const tails = new RangeIndex(cuts);
  const [allHelpers, allSetups] = [new RangeIndex(cuts.length ? facts.helpers : []), new RangeIndex(setups)];

  /** The tail or the moved helper that takes this offset along. */
  function carrierOf(at: number): Needs | undefined {
    const helper = allHelpers.at(at);
    return helper && helpers.has(helper.id) ? helper : tails.at(at);
  }

  // A helper is listed after the helpers that it calls, so callers are settled first from the end.
  for (const helper of cuts.length ? [...facts.helpers].reverse() : []) {
    // A tail is handed its own handler's functions by value, so those must stay.
    const isCarried = (at: number): unknown => carrierOf(at)?.helpers.includes(helper.id);
    if (helper.mentions.every(isCarried)) helpers.set(helper.id, helper);
  }
  const ranks = new Map([...helpers.values()].map((helper, index) => [helper, index]));
  const calledBy = (needs: Needs): Helper[] => needs.helpers.flatMap((id) => helpers.get(id) ?? []);
  const helpersOf = (needs: Needs): Helper[] =>
    reach(calledBy(needs), calledBy).sort((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0));
  const takesAll = memoize(
    (mentions: number[]) => mentions.length > 0 && mentions.every((at) => allSetups.at(at) ?? carrierOf(at)),
  );
  const importsOf = (cut: Cut): string[] => [...new Set([cut, ...helpersOf(cut)].flatMap(({ imports }) => imports))];
  return { helpers, takesAll, helpersOf, importsOf };
}
