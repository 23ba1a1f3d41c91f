// What keeps something of the first values that a component had. A stand-in gives it its first props, but no context's.
import { referentAt } from '../app/links';
import { beside, type Place } from '../app/place';
import { isEffectCall } from '../facts/conditions';
import { initialiserOf, isSetter, statePair } from '../facts/functions/bindings';
import { hooksOf, isReact, keepsToItself } from '../packages';
import {
  accessFrom,
  calleeName,
  closest,
  contains,
  dottedName,
  isCall,
  isFunction,
  pathOf,
  type CallNode,
  type Node,
} from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { some, walk } from '../syntax/walk';

function isFromHook(unit: Unit, binding: Binding, hops = 0): boolean {
  const origin = initialiserOf(binding);
  if (!origin || /^use(State|Ref|Reducer|Callback|Form)$/.test(calleeName(origin))) return false;
  const isInput = (node: Node): boolean => {
    const other = unit.bindingOf(node);
    return (
      /^use(?!Memo)([A-Z]|$)/.test(calleeName(node)) ||
      (!!other && !other.topLevel && hops < 4 && !contains(origin, other.id) && isFromHook(unit, other, hops + 1))
    );
  };
  return !isFunction(origin) && some(origin, isInput);
}

/** The results of other hooks that an expression reads. */
function inputsOf(place: Place): (Binding | 'this')[] {
  const { unit, node } = place;
  const inputs: (Binding | 'this')[] = [];
  walk(node, (inner) => {
    const binding = unit.bindingOf(inner);
    if (dottedName(inner) === 'this.context') inputs.push('this');
    if (binding && !binding.topLevel && !contains(node, binding.id) && isFromHook(unit, binding)) inputs.push(binding);
  });
  return inputs;
}

function hookRemembers(place: Place<CallNode>): boolean {
  const { node, unit } = place;
  const name = calleeName(node);
  const read = (given: Node[]): (Binding | 'this')[] => given.flatMap((one) => inputsOf(beside(place, one)));
  const [first, second] = node.arguments;
  if (/^use(State|Ref|Reducer)$/.test(name)) return read(node.arguments.slice(second ? 1 : 0)).length > 0;
  const referent = referentAt(beside(place, node.callee));
  if (referent.kind !== 'package') return false;
  const isOwn = hooksOf(referent.request)?.own?.includes(name);
  if (!isReact(referent.request))
    return (
      (isOwn || !(hooksOf(referent.request) || keepsToItself({ ...referent, name }))) && read(node.arguments).length > 0
    );
  if (second?.type !== 'ArrayExpression') return false;
  const listed = second.elements.map((item) => item && unit.bindingOf(pathOf(item).root));
  return read([first]).some((input) => !listed.includes(input as Binding));
}

export function remembers(place: Place): boolean {
  const { node, unit } = place;
  if (isCall(node) && /^use[A-Z]/.test(calleeName(node))) return hookRemembers(beside(place, node));
  return /^(default|initial)([A-Z]|$)/.test(unit.elements.slotOf(node)?.prop ?? '') && inputsOf(place).length > 0;
}

/** For a name in an effect: it sets a state from that state, or writes a ref. */
export function accumulates({ unit, node }: Place): boolean {
  const { top, members, called, written } = accessFrom(node);
  if (!isSetter(unit, unit.bindingOf(node))) return written && members[0] === 'current';
  const [given] = called && isCall(top.parent) ? top.parent.arguments : [];
  return isFunction(given) || (!!given && some(given, (inner) => !!statePair(unit, unit.bindingOf(inner))));
}

/** The same of a state, each time that a prop changes. A timer's count starts late in any case. */
export function addsForEachInput(place: Place): boolean {
  const { unit, node } = place;
  const around = closest(node, (up) => isEffectCall(up) || /^set(Interval|Timeout)$/.test(calleeName(up)));
  const list = isCall(around) ? around.arguments[1] : undefined;
  const isProp = (name: Node): boolean => unit.bindingOf(name)?.kind === 'parameter';
  return (
    list?.type === 'ArrayExpression' && some(list, isProp) && isSetter(unit, unit.bindingOf(node)) && accumulates(place)
  );
}

/** For an element's type: one of its props may differ from render to render. */
export function isGivenWhatChanges({ unit, node }: Place): boolean {
  const isLocal = (name: Node): boolean => name.type === 'ThisExpression' || !(unit.bindingOf(name)?.topLevel ?? true);
  const element = unit.elements.typedBy(node);
  return !!element && [...element.props.values(), ...element.spreads].some((value) => some(value, isLocal));
}
