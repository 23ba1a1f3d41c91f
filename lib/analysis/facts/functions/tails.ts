// The shape of a tail: a run of a function's statements that may be called after its event.
import { weakly } from '../../../common/traverse';
import { because, type Reason } from '../../../reasons';
import { PURE_METHODS } from '../../packages/platform';
import {
  calleeName,
  closest,
  contains,
  isCallee,
  isFunction,
  type FunctionNode,
  type Node,
  type Range,
} from '../../syntax/ast';
import { countWhile } from '../../syntax/ranges';
import type { Unit } from '../../syntax/unit';
import { walk } from '../../syntax/walk';
import { guardsOn, isExit, lastStatement } from '../conditions';

export interface Tail extends Range {
  fn: FunctionNode;
  /** The list that the run is a part of, and the run. An arrow's expression is a list of one. */
  block: Node[];
  statements: Node[];
  /** It stays where it is, behind an added `await`. */
  isAwaited?: boolean;
}

const statementsIn = (node: Node): Node[] =>
  node.type === 'BlockStatement'
    ? node.body.filter((statement) => !('directive' in statement))
    : node.type === 'SwitchCase'
      ? node.consequent
      : [node];

/** A function's lists of statements, in source order. */
export const blocksOf = weakly((fn: FunctionNode): Node[][] => {
  const blocks = [statementsIn(fn.body)];
  walk(fn.body, (node) => {
    const isBranch = node.parent.type === 'IfStatement' && node.parent.test !== node && node.type !== 'IfStatement';
    if (node !== fn.body && (isBranch || /^(BlockStatement|SwitchCase)$/.test(node.type)))
      blocks.push(statementsIn(node));
    return node === fn.body ? node.type === 'BlockStatement' : /Statement$|^(SwitchCase|CatchClause)$/.test(node.type);
  });
  return blocks.filter(({ length }) => length);
});

export function tailOf(fn: FunctionNode, block: Node[], from: number, to: number, isAwaited?: boolean): Tail {
  const statements = block.slice(from, to);
  return { fn, block, statements, start: statements[0].start, end: statements[statements.length - 1].end, isAwaited };
}

/** The lists that hold a node, innermost first, each with the place of the statement that holds it. */
export function blocksAround(fn: FunctionNode, node: Node): { block: Node[]; index: number }[] {
  return blocksOf(fn)
    .map((block) => ({ block, index: countWhile(block, ({ end }) => end <= node.start) }))
    .filter(({ block, index }) => block[index] && contains(block[index], node))
    .reverse();
}

/** The statements that may run after these, in the same call. A loop runs all of itself again. */
export function statementsAfter(fn: FunctionNode, last: Node): Node[] {
  const after: Node[] = [];
  let exit: string | undefined = isExit(last) ? lastStatement(last)?.type : undefined;
  for (let at = last; at !== fn.body && at.parent && !/Return|Throw/.test(exit ?? ''); at = at.parent) {
    const { parent } = at;
    if (/^(For\w*|While|DoWhile)Statement$/.test(parent.type)) after.push(parent);
    if (parent.type === 'TryStatement' && parent.finalizer && parent.finalizer !== at) after.push(parent.finalizer);
    const siblings =
      parent.type === 'SwitchStatement'
        ? parent.cases.flatMap(statementsIn)
        : /^(Block|SwitchCase)/.test(parent.type)
          ? statementsIn(parent)
          : [];
    for (const next of siblings.filter(({ start, type }) => start >= at.end && type !== 'FunctionDeclaration')) {
      if (exit) break;
      after.push(next);
      if (isExit(next)) exit = lastStatement(next)?.type;
    }
    if (/^(Switch|For\w*|While|DoWhile)Statement$/.test(parent.type) && /Break|Continue/.test(exit ?? ''))
      exit = undefined;
  }
  return after;
}

/** Visits the nodes of the function that these statements are in, and none of a function inside it. */
export function ownNodes(statements: Node[], test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  for (const statement of statements) {
    walk(statement, (node) => {
      if (test(node)) found.push(node);
      return !isFunction(node);
    });
  }
  return found;
}

/** It is called before the call that it is given to returns. */
export const runsInPlace = (fn: Node): boolean =>
  isCallee(fn) || PURE_METHODS.has(calleeName(fn.parent)) || /^(from|sort|Promise)$/.test(calleeName(fn.parent));

/** Where the first `await` that these statements always reach ends. What comes after it is late in any case. */
export function firstAwaitIn(statements: Node[]): Node | undefined {
  let found: Node | undefined;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (found && node.start >= found.end) return false;
      if (node.type === 'AwaitExpression') found = node;
      const isBranch = guardsOn(node).some(({ kind }) => kind !== 'early return') || node.type === 'CatchClause';
      return !isFunction(node) && !(isBranch && node !== statement);
    });
    if (found) break;
  }
  return found;
}

export const isExpressionTail = ({ fn, statements }: Tail): boolean => statements[0] === fn.body;

/** Its function ends with it, or with a value that it gives. */
export const endsFunction = (tail: Tail): boolean =>
  isExpressionTail(tail) || !statementsAfter(tail.fn, tail.statements[tail.statements.length - 1]).length;

export function givesValue(tail: Tail): boolean {
  const isValue = (node: Node): boolean => node.type === 'ReturnStatement' && !!node.argument;
  return isExpressionTail(tail) || ownNodes(tail.statements, isValue).length > 0;
}

export const awaits = ({ statements }: Tail): boolean =>
  ownNodes(statements, (node) => node.type === 'AwaitExpression' || ('await' in node && node.await)).length > 0;

/** Its function must give back what it gives. */
export const returnsResult = (tail: Tail): boolean =>
  ownNodes(tail.statements, ({ type }) => type === 'ReturnStatement').length > 0 ||
  (!!tail.fn.async && endsFunction(tail));

/** Why these statements mean something else as the body of a function of their own. */
export function shapeObstacle(unit: Unit, tail: Tail): Reason | undefined {
  const { fn, statements } = tail;
  const jumpsOut = (node: Node): boolean =>
    /^(Break|Continue)Statement$/.test(node.type) &&
    !contains(tail, closest(node, ({ type }) => /^(For\w*|While|DoWhile|Switch)Statement$/.test(type)) ?? fn);
  const isEnclosed =
    closest(statements[0], (at) => at === fn || /^(Try|For\w*|While|DoWhile)Statement$/.test(at.type)) !== fn;
  const disposes = unit
    .within(fn, 'VariableDeclaration')
    .some(({ kind, start }) => kind.endsWith('using') && start < tail.start);
  const declaresForOthers = unit.within(tail, 'Identifier').some((id) => {
    const binding = unit.bindingOf(id);
    return binding?.id === id && binding.references.some((mention) => !contains(tail, mention));
  });
  const isBound =
    unit.within(tail, 'Super').length > 0 ||
    unit.within(tail, 'MetaProperty').some(({ meta }) => meta.name === 'new') ||
    unit.within(tail, 'Identifier').some(({ name }) => name === 'arguments');
  if (fn.generator || isBound || isEnclosed || disposes || declaresForOthers || ownNodes(statements, jumpsOut).length)
    return because('tail-entangled');
  return (awaits(tail) || returnsResult(tail)) && !endsFunction(tail) ? because('tail-entangled') : undefined;
}

/** The function that runs a node, leaving out callbacks such as `map`'s. */
export function runnerAround(node: Node): Node | undefined {
  return closest(node, (up) => isFunction(up) && !runsInPlace(up) && calleeName(up.parent) !== 'useMemo');
}
