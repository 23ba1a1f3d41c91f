// What keeps something of the first values that a component had. A stand-in gives it its first props, but no context's.
import { referentAt } from '../app/links';
import { beside, type Place } from '../app/place';
import { initialiserOf } from '../facts/functions/bindings';
import { hooksOf, isReact, keepsToItself } from '../packages';
import { calleeName, contains, dottedName, isCall, isFunction, pathOf, type CallNode, type Node } from '../syntax/ast';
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
