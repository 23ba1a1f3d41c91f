import {
  calleeName,
  closest,
  dottedName,
  isClass,
  isFunction,
  propertiesOf,
  rangeOf,
  type Node,
  type NodeOf,
  type Range,
} from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { some } from '../syntax/walk';
import { statePair } from './functions/bindings';
import type { ElementFact } from './surroundings';

export type ConditionKind = 'and' | 'ternary' | 'if' | 'switch' | 'early return' | 'lookup' | 'closed parent';

/** A test that a branch needs to be truthy, or falsy, or equal to a label. The plan follows it across files. */
export interface GuardFact {
  test: Range;
  when: boolean;
  label?: Range;
  /** The test is this prop of a dialog around the branch. */
  dialog?: { element: ElementFact; prop: string };
}

export interface Condition {
  kind: ConditionKind;
  /** Whether the first view takes this branch, as far as the file shows. `either`: it takes this one or another. */
  atFirst: 'shown' | 'hidden' | 'either';
  /** The branch reports a failure, so it may be needed when the network is gone. */
  onFailure?: boolean;
  guard?: GuardFact;
}

/** Some test leads to one of these branches whichever way it goes. */
export function coversBothArms(conditions: (Condition | undefined)[]): boolean {
  const arms = conditions.flatMap((condition) => (condition?.guard?.label ? [] : (condition?.guard ?? [])));
  const whenTrue = new Set(arms.filter(({ when }) => when).map(({ test }) => test.start));
  return arms.some(({ test, when }) => !when && whenTrue.has(test.start));
}

const UNKNOWN = Symbol('unknown');
/** The state changes with no user, as when data arrives. */
const UNSETTLED = Symbol('unsettled');

export const OPEN_PROP = /^(is)?(open|opened|visible|show|shown)$|^show[A-Z]|[a-z](Open|Visible)$/i;
const FAILURE = /error|offline|failed/i;

export function inEffect(node: Node): boolean {
  return !!closest(
    node,
    (at) =>
      /^use\w*Effect$/.test(calleeName(at)) ||
      (at.type === 'MethodDefinition' && /^componentDid(Mount|Update)$/.test(dottedName(at.key))),
  );
}

function classState(unit: Unit, read: Node, name: string): Node | undefined {
  const owner = closest(read, isClass);
  const initial = (owner ? unit.within(owner, 'PropertyDefinition', 'AssignmentExpression') : []).find((node) =>
    node.type === 'PropertyDefinition' ? dottedName(node.key) === 'state' : dottedName(node.left) === 'this.state',
  );
  return propertiesOf(initial?.type === 'PropertyDefinition' ? initial.value : initial?.right).get(name);
}

/** Effects alone set the state: at once, or with data. A flag that an effect's listener raises waits for an event. */
function settlesByItself({ references }: Binding, initial: Node | undefined): boolean {
  const isFlag = initial?.type === 'Literal' && initial.value === false;
  const isImmediate = (node: Node): boolean => /^use\w*Effect$/.test(calleeName(closest(node, isFunction)?.parent));
  return references.length > 0 && references.every(inEffect) && (!isFlag || references.some(isImmediate));
}

function combine(left: unknown, right: unknown, operator: string): unknown {
  if (operator === '&&' && (!left || !right)) return false;
  if (operator === '&&' && (left === UNKNOWN || right === UNKNOWN)) return UNKNOWN;
  if (left === UNSETTLED || right === UNSETTLED) return UNSETTLED;
  // `toolbar !== false` is on unless someone turns it off.
  if (/^[!=]==$/.test(operator) && left === UNKNOWN && right === false) return operator === '!==';
  if (operator === '||' && ((left && left !== UNKNOWN) || (right && right !== UNKNOWN))) return true;
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (operator === '&&' || operator === '||') return right;
  if (/^[!=]==?$/.test(operator)) {
    const equal = operator.length === 2 ? (left ?? null) === (right ?? null) : left === right;
    return equal === operator.startsWith('=');
  }
  return operator === '>' ? Number(left) > Number(right) : UNKNOWN;
}

/** An expression's value once the first view has settled, as far as the file shows. */
function firstValue(unit: Unit, node: Node | undefined, depth = 0): unknown {
  if (!node) return undefined;
  if (depth > 12) return UNKNOWN;
  if (node.type === 'Literal') return node.value;
  if (node.type === 'JSXAttribute') return true;
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const value = firstValue(unit, node.argument, depth + 1);
    return typeof value === 'symbol' ? value : !value;
  }
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    return combine(firstValue(unit, node.left, depth + 1), firstValue(unit, node.right, depth + 1), node.operator);
  }
  const name = dottedName(node);
  const last = name.slice(name.lastIndexOf('.') + 1);
  if (name === 'undefined') return undefined;
  if (/^(is)?error$/i.test(last)) return false;
  if (/^(is|has)?(loading|pending|fetching|ready|loaded|mounted|success|data|client)$/i.test(last)) return UNSETTLED;
  const { state, setter, initial } = statePair(unit, unit.bindingOf(node)) ?? {};
  if (state) return setter && settlesByItself(setter, initial) ? UNSETTLED : firstValue(unit, initial, depth + 1);
  const value = name === `this.state.${last}` ? classState(unit, node, last) : unit.initOf(unit.bindingOf(node));
  return value ? firstValue(unit, value, depth + 1) : UNKNOWN;
}

/** The branch that is taken when `test` is `when`. `alone`: no other branch shows something in its place. */
export function conditionOf(unit: Unit, kind: ConditionKind, test: Node, when: boolean, alone: boolean): Condition {
  const value = firstValue(unit, test);
  const unknown = alone ? 'hidden' : 'either';
  const atFirst = value === UNKNOWN ? unknown : value === UNSETTLED || !!value === when ? 'shown' : 'hidden';
  const negated = test.type === 'UnaryExpression' && test.operator === '!';
  const text = unit.textOf(test);
  const onFailure = when !== negated ? FAILURE.test(text) : /online/i.test(text);
  return { kind, atFirst, onFailure, guard: { test: rangeOf(test), when } };
}

export function isNothing(node: Node | null | undefined): boolean {
  if (!node) return true;
  return node.type === 'Literal'
    ? !node.value
    : node.type === 'JSXFragment'
      ? !node.children.length
      : dottedName(node) === 'undefined';
}

/** The label of a case that no other falls into. */
export function labelOf(branch: NodeOf<'SwitchCase'>): Node | undefined {
  const { cases } = branch.parent as NodeOf<'SwitchStatement'>;
  const before = cases[cases.indexOf(branch) - 1] as NodeOf<'SwitchCase'> | undefined;
  const last = before?.consequent.at(-1);
  const end = last?.type === 'BlockStatement' ? last.body.at(-1) : last;
  return !before || /^(Break|Return|Throw)Statement$/.test(end?.type ?? '') ? (branch.test ?? undefined) : undefined;
}

function caseCondition(unit: Unit, branch: NodeOf<'SwitchCase'>): Condition {
  const { discriminant, cases } = branch.parent as NodeOf<'SwitchStatement'>;
  const value = firstValue(unit, discriminant);
  const label = labelOf(branch);
  const guard = label && { test: rangeOf(discriminant), when: true, label: rangeOf(label) };
  const labels = cases.map(({ test }) => (test ? firstValue(unit, test) : undefined));
  if ([value, ...labels].some((known) => typeof known === 'symbol'))
    return { kind: 'switch', atFirst: 'either', guard };
  const entered = labels.includes(value) ? labels.indexOf(value) : cases.findIndex(({ test }) => !test);
  const taken = entered < 0 ? undefined : cases.slice(entered).find(({ consequent }) => consequent.length);
  return { kind: 'switch', atFirst: taken === branch ? 'shown' : 'hidden', guard };
}

/** `if (test) return …;` */
export function guardOf(statement: Node): { test: Node; returned?: Node | null } | undefined {
  if (statement.type !== 'IfStatement' || statement.alternate) return undefined;
  const last = statement.consequent.type === 'BlockStatement' ? statement.consequent.body.at(-1) : statement.consequent;
  return last?.type === 'ReturnStatement' ? { test: statement.test, returned: last.argument } : undefined;
}

const knownConditions = new WeakMap<Node, Condition[]>();

/** The conditions under which a function reaches a statement. */
export function statementConditions(unit: Unit, statement: Node): Condition[] {
  const known = knownConditions.get(statement);
  if (known) return known;
  const conditions: Condition[] = [];
  knownConditions.set(statement, conditions);
  for (let at = statement; at.parent && !isFunction(at); at = at.parent) {
    const { parent } = at;
    if (parent.type === 'IfStatement' && parent.test !== at) {
      conditions.push(conditionOf(unit, 'if', parent.test, parent.consequent === at, false));
    } else if (at.type === 'SwitchCase') conditions.push(caseCondition(unit, at));
    else if (parent.type === 'CatchClause') conditions.push({ kind: 'if', atFirst: 'hidden', onFailure: true });
    else if (parent.type === 'BlockStatement') {
      for (const guard of parent.body.filter(({ end }) => end <= at.start).flatMap((before) => guardOf(before) ?? [])) {
        const opens = some(guard.test, (node) => node.type === 'Identifier' && OPEN_PROP.test(node.name));
        const condition = conditionOf(unit, 'early return', guard.test, false, opens && isNothing(guard.returned));
        // What follows a guard is the main content, unless it is one component among alternatives.
        const count = unit.elements.within(statement).filter(({ type }) => type).length;
        if (condition.atFirst !== 'either' || count === 1) conditions.push(condition);
      }
    }
  }
  return conditions;
}
