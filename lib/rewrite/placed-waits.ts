import type { WaitEdit } from '../analysis/edits';
import type { ModuleFacts } from '../analysis/facts';
import { nodeAt } from '../analysis/facts/anchors';
import { tailAt } from '../analysis/facts/functions/tail-keys';
import type { Tail } from '../analysis/facts/functions/tails';
import { isFunction, rangeOf, type Node, type Range } from '../analysis/syntax/ast';

export interface PlacedWait extends Range {
  edit: WaitEdit;
  node: Node;
  tail?: Tail;
}

export interface PlacedWaits {
  /** The inner of two comes first. */
  placed: PlacedWait[];
  /** The chunks of the waits that compiled text has no place for. */
  unplaced: string[];
}

/** Finds each wait point in the text at hand. */
export function placeWaits(facts: ModuleFacts, edits: WaitEdit[]): PlacedWaits {
  const found: PlacedWaits = { placed: [], unplaced: [] };
  for (const edit of edits) {
    const node = nodeAt(facts, edit);
    const tail = edit.tail && isFunction(node) ? tailAt(facts.unit, node, edit.tail) : undefined;
    if (node && (tail || !edit.tail)) found.placed.push({ ...rangeOf(tail ?? node), edit, node, tail });
    else found.unplaced.push(...edit.waitsFor);
  }
  found.placed.sort((a, b) => a.end - a.start - (b.end - b.start) || Number(!!a.tail) - Number(!!b.tail));
  return found;
}
