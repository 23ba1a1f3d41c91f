import type * as ES from 'estree';
import type { WaitEdit } from '../analysis/edits';
import { AWAIT, CALLBACK, nodeAt } from '../analysis/facts/anchors';
import type { Node, Range } from '../analysis/syntax/ast';
import { unitOf } from '../analysis/syntax/units';
import type { Rewrite } from './context';
import * as glue from './glue';

export interface PlacedWaits {
  placed: [Node, WaitEdit][];
  /** The chunks of the waits that compiled text has no place for. */
  unplaced: string[];
}

/** Finds each wait point in the text at hand. A prop that cannot be told from its like is marked with all of them. */
export function placeWaits(file: string, text: string, edits: WaitEdit[]): PlacedWaits {
  const found: PlacedWaits = { placed: [], unplaced: [] };
  for (const edit of edits) {
    const unit = unitOf(file, text);
    const node = nodeAt(unit, edit);
    const alike = node ? [] : unit.elements.list.flatMap(({ props }) => props.get(edit.kind) ?? []);
    const values = alike.filter(({ type }) => type !== 'Literal' && type !== 'JSXAttribute');
    if (node) found.placed.push([node, edit]);
    else if (values.length) for (const value of values) found.placed.push([value, { ...edit, waitsFor: [] }]);
    else found.unplaced.push(...edit.waitsFor, ...Object.values(edit.holds).flat());
  }
  // The inner of two that start together is wrapped first.
  found.placed.sort(([a], [b]) => a.end - a.start - (b.end - b.start));
  return found;
}

function wrapped(rewrite: Rewrite, { kind, holds, waitsFor }: WaitEdit): ES.Expression {
  const around = (name: string, value: ES.Expression, texts: string[]): ES.Expression =>
    glue.call(rewrite.runtime(name), [value, ...texts.map(glue.literal)]);
  let value: ES.Expression = glue.SLOT;
  if (waitsFor.length) value = around(kind === AWAIT ? '__phantom_await' : '__phantom_wait', value, waitsFor);
  for (const [type, needs] of kind === CALLBACK ? [] : Object.entries(holds))
    value = around('__phantom_hold', value, [kind, type, ...needs]);
  return value;
}

/** Wraps the wait points that lie in the text which this output keeps. The code inside them stays as it is. */
export function writeWaits(rewrite: Rewrite, isKept: (range: Range) => boolean): void {
  for (const [node, edit] of rewrite.matched.waits.placed.filter(([at]) => isKept(at))) {
    const [before, after] = glue.print(wrapped(rewrite, edit)).split(glue.SLOT.name);
    const key = node.parent.type === 'Property' && node.parent.shorthand ? `${edit.kind}: ` : '';
    rewrite.output.prependRight(node.start, ` ${key}${before}(`).appendLeft(node.end, `)${after}`);
  }
}
