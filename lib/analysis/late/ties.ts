// Tails keep their order among themselves. So one may use the browser's state only if all that conflicts with it is late too.
import { addTo, memoize } from '../../common/traverse';
import { because } from '../../reasons';
import type { PlacedUse } from '../app/browser-state';
import { beside, byPlace, placeOf, type Place } from '../app/place';
import { isHandler, type Candidate } from '../candidates';
import { takenBy } from '../facts/functions/reads';
import type { Tail } from '../facts/functions/tails';
import { usesOf } from '../flow/forward';
import type { Analysed } from '../graph/vertex';
import { closest, contains, isFunction, type Node } from '../syntax/ast';
import type { Knowledge } from './knowledge';

interface LateTail {
  split: Candidate;
  module: Analysed;
  tail: Tail;
  touches: PlacedUse[];
}

function tailsOf(split: Candidate): LateTail[] {
  if (isHandler(split))
    return split.cut ? [{ split, module: split.host, tail: split.cut, touches: split.touches }] : [];
  return split.waits.flatMap((wait) => (wait.kind === 'tail' ? { split, module: wait.place.module, ...wait } : []));
}

/** Finds the first use that may run outside these tails. */
function inlineFinder({ links }: Knowledge, tails: LateTail[]): (uses: PlacedUse[]) => PlacedUse | undefined {
  const byFunction = new Map<Node, LateTail[]>();
  for (const one of tails) addTo(byFunction, one.tail.fn, one);

  const isLate = (place: Place): boolean => {
    const fn = place.node.parent && closest(place.node, isFunction);
    const isInTail = ({ tail }: LateTail): boolean =>
      contains(tail, place.node) && !takenBy(place.unit, tail).some((read) => contains(read, place.node));
    return !!fn && (!!byFunction.get(fn)?.some(isInTail) || runsOnlyLate(beside(place, fn)));
  };
  const runsOnlyLate: (fn: Place) => boolean = byPlace(
    (fn: Place) =>
      usesOf(links, fn).every(({ kind, place }) => (kind === 'called' || kind === 'escapes') && isLate(place)),
    true,
  );
  return memoize((uses: PlacedUse[]) => uses.find(({ module, node }) => !isLate(placeOf(module, node))));
}

/** Refuses the splits whose tails something inline depends on, and marks those that depend on each other. */
export function dropTiedTails(knowledge: Knowledge, splits: Candidate[]): void {
  const { app, browser, verdicts } = knowledge;
  const tails = splits.flatMap(tailsOf);
  const outsideAll = inlineFinder(knowledge, tails);
  // An added `await` takes no turn among the calls. It keeps its order only with those for the same import.
  const outsideOwn = memoize((split: Candidate) => inlineFinder(knowledge, tailsOf(split)));

  for (const { split, module, tail, touches } of tails) {
    for (const conflicts of touches.map((use) => browser.conflictsOf(use))) {
      const inline = (tail.isAwaited ? outsideOwn(split) : outsideAll)(conflicts);
      if (inline && !verdicts.clears(split))
        split.refusal = { ...because('shares-state', { where: app.where(inline) }), inDoubt: true };
      split.isTied ||= conflicts.some((use) => use.module !== module || !contains(tail, use.node));
    }
  }
}
