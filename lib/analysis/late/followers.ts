// What the statements around a call need of it.
import { isNothing } from '../facts/conditions';
import { isSetter } from '../facts/functions/bindings';
import { blocksAround, blocksOf, ownNodes } from '../facts/functions/tails';
import { EVENT_CONTROL, MUTATING_METHODS } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  contains,
  dottedName,
  isCall,
  pathOf,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import type { Unit } from '../syntax/unit';

/** Whenever it runs at all, or comes to this node, it has cancelled its event or will. */
export function preventsDefault(fn: FunctionNode, node?: Node): boolean {
  const prevents = (statement: Node): boolean =>
    calleeName(statement.type === 'ExpressionStatement' ? statement.expression : statement) === 'preventDefault';
  const mayExit = (statement: Node): boolean =>
    ownNodes([statement], ({ type }) => /^(Return|Throw|Await)/.test(type)).length > 0;
  const lists = node
    ? blocksAround(fn, node)
    : blocksOf(fn)
        .slice(0, 1)
        .map((block) => ({ block, index: 0 }));
  return lists.some(({ block, index }) => {
    const at = block.findIndex(prevents);
    return at >= 0 && !block.slice(index, at).some(mayExit);
  });
}

/** It cannot tell whether a call before it has run: it sets a flag, clears a field or controls the event. */
export function isIndifferent(unit: Unit, statement: Node): boolean {
  if (/^(Break|Empty)Statement$/.test(statement.type) || (statement.type === 'ReturnStatement' && !statement.argument))
    return true;
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (expression?.type === 'AssignmentExpression')
    return dottedName(expression.left).endsWith('.value') && isNothing(expression.right);
  if (!isCall(expression)) return false;
  const isConstant = (node: Node): boolean =>
    node.type === 'Literal' || /^(\[\s*\]|\{\s*\}|undefined)$/.test(unit.textOf(node));
  return (
    EVENT_CONTROL.has(calleeName(expression)) ||
    dottedName(expression.callee).startsWith('console.') ||
    (isSetter(unit, unit.bindingOf(expression.callee)) && expression.arguments.every(isConstant))
  );
}

/** One of these statements changes some part of the object that an expression starts from. */
export function changesPartOf(unit: Unit, expression: Node, statements: Node[]): boolean {
  const mentions = unit.bindingOf(pathOf(expression).root)?.references ?? [];
  return mentions.some((mention) => {
    const { members, written, called } = accessFrom(mention);
    const isChange = written || (called && MUTATING_METHODS.has(members.at(-1) ?? ''));
    return (
      isChange && members.join() !== 'current' && members.length > 0 && statements.some((one) => contains(one, mention))
    );
  });
}
