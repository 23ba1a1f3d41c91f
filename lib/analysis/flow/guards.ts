import type { Links } from '../app/links';
import { beside, type Place } from '../app/place';
import { guardOf, labelOf } from '../facts/conditions';
import type { Analysed } from '../graph/vertex';
import { isCall, isFunction, keyName, type Node, type NodeOf } from '../syntax/ast';
import { returnedBy } from '../syntax/walk';
import { compare, FirstValues, UNKNOWN, type State } from './first-values';
import { usesOf, type Use } from './forward';

/** Some code runs only when `test` is truthy, or falsy, or equals `label`. */
export interface Guard {
  test: Place;
  when: boolean;
  label?: Node;
}

/** A guard that lets nothing through until some state changes. */
export interface Shut {
  holders: Analysed[];
  /** The uses of setters that may open it. */
  openers: Use[];
}

/** `a && b` holds only if `a` does and `b` does. */
export function conjuncts(guard: Guard): Guard[] {
  const { test, when, label } = guard;
  const { node } = test;
  const inner = (part: Node, outcome: boolean): Guard[] => conjuncts({ test: beside(test, part), when: outcome });
  if (label) return [guard];
  if (node.type === 'UnaryExpression' && node.operator === '!') return inner(node.argument, !when);
  const splits = node.type === 'LogicalExpression' && node.operator === (when ? '&&' : '||');
  return splits ? [...inner(node.left, when), ...inner(node.right, when)] : [guard];
}

/** The tests that a function must pass to come to this node. */
export function guardsAround(place: Place): Guard[] {
  const guards: Guard[] = [];
  const add = (test: Node, when: boolean, label?: Node): unknown =>
    guards.push(...conjuncts({ test: beside(place, test), when, label }));
  for (let at = place.node; at.parent && !isFunction(at.parent); at = at.parent) {
    const { parent } = at;
    if (parent.type === 'LogicalExpression' && parent.right === at && parent.operator !== '??')
      add(parent.left, parent.operator === '&&');
    else if ((parent.type === 'ConditionalExpression' || parent.type === 'IfStatement') && parent.test !== at)
      add(parent.test, parent.consequent === at);
    else if (at.type === 'SwitchCase' && labelOf(at))
      add((parent as NodeOf<'SwitchStatement'>).discriminant, true, labelOf(at));
    else if (parent.type === 'BlockStatement' && at.type !== 'FunctionDeclaration') {
      for (const before of parent.body.filter(({ end }) => end <= at.start)) {
        const exit = guardOf(before);
        if (exit) add(exit.test, false);
      }
    }
  }
  return guards;
}

function isShut(values: FirstValues, { test, when, label }: Guard): boolean {
  const tested = values.of(test);
  const outcomes = label ? compare('===', tested, values.of(beside(test, label))) : tested;
  return outcomes.length > 0 && outcomes.every((value) => value !== UNKNOWN && !!value !== when);
}

/** `setOpen(false)`, or a `setState` of other keys. */
function keepsShut(links: Links, guard: Guard, states: State[], state: State, { kind, place }: Use): boolean {
  const [given] = kind === 'called' && isCall(place.node) ? place.node.arguments : [];
  if (!given || state.takes === 'action') return false;
  const parts = state.takes === 'part' && isFunction(given) ? returnedBy(given) : [given];
  const leavesAlone = (part: Node): boolean =>
    part.type === 'ObjectExpression' &&
    part.properties.every((item) => item.type === 'Property' && !item.computed && keyName(item.key) !== state.path[0]);
  if (state.takes === 'part' && parts.length && parts.every(leavesAlone)) return true;
  // A value that rests on state itself may be anything by the time of the call.
  const value = beside(place, given);
  const own = new FirstValues(links);
  own.of(value, state.path);
  return !own.states.size && !isFunction(given) && states.length === 1
    ? isShut(new FirstValues(links, { state, value }), guard)
    : false;
}

/** Nothing, if the guard may be open from the start. */
export function shutAtFirst(links: Links, guard: Guard): Shut | undefined {
  const values = new FirstValues(links);
  if (!isShut(values, guard)) return undefined;
  const states = [...values.states.values()];
  const openers = states.flatMap((state) =>
    state.setters
      .flatMap(([place, path]) => usesOf(links, place, path))
      .filter((use) => !keepsShut(links, guard, states, state, use)),
  );
  return { holders: states.length ? [...values.holders] : [], openers };
}

/** A call gives a parameter a constant with which one of these guards of the callee stays shut. */
export function isRuledOut(guards: Guard[], fn: Place, call: Place): boolean {
  const { node } = call;
  const constantOf = (expression: Node): unknown => {
    if (expression.type === 'Literal') return expression.value;
    const binding = fn.unit.bindingOf(expression);
    const index =
      isFunction(fn.node) && binding && !binding.reassigned ? fn.node.params.indexOf(binding.id as never) : -1;
    const isPlain = isCall(node) && node.callee.type === 'Identifier';
    const given = isPlain && node.arguments.slice(0, index + 1).every(({ type }) => type !== 'SpreadElement');
    const argument = given ? node.arguments[index] : undefined;
    return argument?.type === 'Literal' ? argument.value : UNKNOWN;
  };
  return guards.some(({ test: { node: test }, when, label }) => {
    const [outcome] = label
      ? compare('===', [constantOf(test)], [constantOf(label)])
      : test.type === 'BinaryExpression'
        ? compare(test.operator, [constantOf(test.left)], [constantOf(test.right)])
        : [UNKNOWN];
    return outcome === !when;
  });
}
