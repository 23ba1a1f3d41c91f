import { calleeName, closest, dottedName, isCall, isFunction, type Node, type NodeOf } from '../syntax/ast';
import type { Source } from '../syntax/source';

export type ConditionKind = 'and' | 'ternary' | 'if' | 'switch' | 'early return' | 'lookup' | 'closed parent';

/** Some code runs only when `test` is truthy, or falsy. With `labels`: when it equals one of them, or none. */
export interface Guard {
  kind: ConditionKind;
  test: Node;
  when: boolean;
  labels?: (Node | string)[];
  /** `test` is a list, and its length is what counts. */
  isOfLength?: boolean;
  /** What runs or shows in its place. */
  otherwise?: Node | null;
}

export const OPEN_PROP = /^(is)?(open|opened|visible|show|shown)$|^show[A-Z]|[a-z](Open|Visible)$/i;

/** A hook that is given a function and a list, and gives nothing back, is an effect under another name. */
export function isEffectCall(node: Node | undefined): boolean {
  const name = calleeName(node);
  if (!isCall(node) || !/^use[A-Z]/.test(name)) return false;
  const [run, list] = node.arguments;
  return (
    name.endsWith('Effect') ||
    (isFunction(run) && list?.type === 'ArrayExpression' && node.parent.type === 'ExpressionStatement')
  );
}

export const isEffect = (node: Node): boolean =>
  isEffectCall(node) || (node.type === 'MethodDefinition' && /^componentDid(Mount|Update)$/.test(dottedName(node.key)));

export const inEffect = (node: Node): boolean => !!closest(node, isEffect);

export function isNothing(node: Node | null | undefined): boolean {
  if (!node) return true;
  if (node.type === 'Literal') return !node.value;
  return node.type === 'JSXFragment' ? !node.children.length : dottedName(node) === 'undefined';
}

export function lastStatement(node: Node | undefined): Node | undefined {
  return node?.type === 'BlockStatement' ? lastStatement(node.body.at(-1)) : node;
}

export const isExit = (node: Node | undefined): boolean =>
  /^(Break|Continue|Return|Throw)Statement$/.test(lastStatement(node)?.type ?? '');

/** `if (test) return …;` */
export function exitOf(statement: Node): { test: Node; returned?: Node | null } | undefined {
  if (statement.type !== 'IfStatement' || statement.alternate) return undefined;
  const last = lastStatement(statement.consequent);
  return last?.type === 'ReturnStatement' ? { test: statement.test, returned: last.argument } : undefined;
}

/** A case is entered by its own label, or by one that falls into it. */
function caseGuard(branch: NodeOf<'SwitchCase'>): Guard {
  const { discriminant: test, cases } = branch.parent as NodeOf<'SwitchStatement'>;
  const last = cases.indexOf(branch);
  const group = cases.slice(cases.findLastIndex((one, at) => at < last && isExit(one.consequent.at(-1))) + 1, last + 1);
  const when = group.every((one) => one.test);
  const labels = cases.flatMap((one) => (group.includes(one) === when && one.test) || []);
  return { kind: 'switch', test, when, labels };
}

const exitsIn = new WeakMap<Node, (Guard & { end: number })[]>();

/** The early returns of a block that come before an offset. */
function exitsBefore(block: NodeOf<'BlockStatement'>, offset: number): Guard[] {
  let exits = exitsIn.get(block);
  if (!exits) {
    exits = block.body.flatMap((statement) => {
      const { test, returned } = exitOf(statement) ?? {};
      return test ? { kind: 'early return' as const, test, when: false, otherwise: returned, end: statement.end } : [];
    });
    exitsIn.set(block, exits);
  }
  return exits.filter(({ end }) => end <= offset);
}

/** The tests that the parent of a node puts on it. */
export function guardsOn(at: Node): Guard[] {
  const { parent } = at;
  if (at.type === 'SwitchCase') return [caseGuard(at)];
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.right === at && parent.operator !== '??'
        ? [{ kind: 'and', test: parent.left, when: parent.operator === '&&' }]
        : [];
    case 'ConditionalExpression':
    case 'IfStatement': {
      const when = parent.consequent === at;
      const otherwise = when ? parent.alternate : parent.consequent;
      const kind = parent.type === 'IfStatement' ? 'if' : 'ternary';
      return parent.test === at ? [] : [{ kind, test: parent.test, when, otherwise: otherwise ?? restAfter(parent) }];
    }
    case 'BlockStatement':
      return at.type === 'FunctionDeclaration' ? [] : exitsBefore(parent, at.start);
    default:
      return [];
  }
}

/** What a function returns if it passes by `if (test) return …`. */
function restAfter(statement: Node): Node | undefined {
  const last = exitOf(statement) && lastStatement(statement.parent);
  return last?.type === 'ReturnStatement' ? last : undefined;
}

/** The tests that a function must pass to come to this node. */
export function guardsAround(node: Node): Guard[] {
  const guards: Guard[] = [];
  for (let at = node; at.parent && !isFunction(at.parent); at = at.parent) guards.push(...guardsOn(at));
  return guards;
}

/** `a && b` holds only if `a` does and `b` does. */
export function conjuncts(guard: Guard): Guard[] {
  const { test, when, labels } = guard;
  const inner = (part: Node, outcome: boolean): Guard[] => conjuncts({ ...guard, test: part, when: outcome });
  if (labels) return [guard];
  if (test.type === 'UnaryExpression' && test.operator === '!') return inner(test.argument, !when);
  const splits = test.type === 'LogicalExpression' && test.operator === (when ? '&&' : '||');
  return splits ? [...inner(test.left, when), ...inner(test.right, when)] : [guard];
}

/** The branch reports a failure, so it may be needed when the network is gone. */
export const isOnFailure = (source: Source, guard: Guard): boolean =>
  conjuncts(guard).some(({ test, when }) => (when ? /error|offline|failed/i : /online/i).test(source.textOf(test)));
