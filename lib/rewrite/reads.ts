// The head reads what may change, and the tail is handed a function that gives each value.
import type * as ES from 'estree';
import { positionedWith } from '../analysis/facts/functions/positioning';
import type { Node, Range } from '../analysis/syntax/ast';
import type { Rewrite } from './context';
import * as glue from './glue';

export const readName = (suffix: number): string => `__phantom_read${suffix}`;

const isShorthand = ({ parent }: Node): boolean => parent.type === 'Property' && parent.shorthand;

const usesThis = (rewrite: Rewrite, range: Range): boolean =>
  rewrite.facts.unit.within(range, 'ThisExpression').length > 0;

/** `callee(…)`, with the `this` of the place if the user's text in it needs that. */
export function callWithThis(rewrite: Rewrite, callee: string, args: ES.Expression[], range: Range): ES.Expression {
  const name = glue.name(rewrite.runtime(callee));
  return usesThis(rewrite, range)
    ? glue.call(glue.member(name, 'call'), [{ type: 'ThisExpression' }, ...args])
    : glue.call(name, args);
}

/** A function around the user's text, which keeps the `this` of the place. */
export function closure(
  rewrite: Rewrite,
  params: string[],
  body: ES.Statement,
  range: Range,
  isAsync = false,
): ES.Expression {
  const fn = glue.callback(params, [body], isAsync);
  return usesThis(rewrite, range) ? glue.call(glue.member(fn, 'bind'), [{ type: 'ThisExpression' }]) : fn;
}

/** The longest that a node is hidden. Past it, a menu in the wrong place is better than none. */
const MAX_HIDDEN = 4000;

/** The node takes no room and does not show until the tail asks for it, to put it in place. */
function hiddenUntilRead(read: ES.Expression): ES.Expression {
  const [given, node, hiding] = ['read', 'node', 'hiding'].map(glue.name);
  const frame = glue.object([
    ['position', glue.literal('absolute')],
    ['visibility', glue.literal('hidden')],
  ]);
  const animate = glue.member(node, 'animate');
  const timing = glue.object([
    ['duration', glue.literal(MAX_HIDDEN)],
    ['id', glue.literal('phantom')],
  ]);
  const animation = glue.call(animate, [{ type: 'ArrayExpression', elements: [frame, frame] }, timing]);
  const show = glue.statement(glue.and(hiding, glue.call(glue.member(hiding, 'cancel'), [])));
  const body = [
    glue.variable(node.name, glue.call(given, [])),
    glue.variable(hiding.name, glue.and(glue.and(node, animate), animation)),
    glue.returns(glue.callback([], [show, glue.returns(node)])),
  ];
  return glue.call(glue.callback([given.name], body), [read]);
}

/** Evaluates one of the user's expressions now. */
export function readNow(rewrite: Rewrite, node: Node): ES.Expression {
  const read = glue.callback([], [glue.returns(rewrite.verbatim(node))]);
  const taken = callWithThis(rewrite, '__phantom_read', [read], node);
  return positionedWith(rewrite.facts.unit, node) === node ? hiddenUntilRead(taken) : taken;
}

/** Puts the call that gives a value in the place of the expression that was read. */
export function replaceRead(rewrite: Rewrite, node: Node, name: string): void {
  rewrite.replace(node, `${isShorthand(node) ? `${rewrite.facts.unit.textOf(node)}: ` : ''}${name}()`);
}
