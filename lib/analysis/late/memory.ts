// What keeps something of the inputs that a component has had. Mounted late, it would keep another value.
import { referentAt } from '../app/links';
import { beside, type Place } from '../app/place';
import { statePair } from '../facts/functions/bindings';
import { isReact, keepsToItself } from '../packages/understood';
import { calleeName, contains, dottedName, isCall, pathOf, type CallNode, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import { walk } from '../syntax/walk';

/** The locals from around an expression that it reads, less setters and refs, which never change. */
function inputsOf({ unit, node }: Place): (Binding | 'this')[] {
  const inputs: (Binding | 'this')[] = [];
  walk(node, (inner) => {
    const binding = unit.bindingOf(inner);
    if (inner.type === 'ThisExpression') inputs.push('this');
    if (!binding || binding.topLevel || contains(node, binding.id)) return;
    const isSteady = statePair(unit, binding)?.setter === binding || calleeName(unit.initOf(binding)) === 'useRef';
    if (!isSteady) inputs.push(binding);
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
  if (!isReact(referent.request)) return !keepsToItself(referent.request, name) && read(node.arguments).length > 0;
  if (second?.type !== 'ArrayExpression') return false;
  const listed = second.elements.map((item) => item && unit.bindingOf(pathOf(item).root));
  return read([first]).some((input) => !listed.includes(input as Binding));
}

export function remembers(place: Place): boolean {
  const { node, unit } = place;
  if (isCall(node) && /^use[A-Z]/.test(calleeName(node))) return hookRemembers(beside(place, node));
  if (node.type === 'MethodDefinition') return /Update$|Props$/.test(dottedName(node.key));
  return /^(default|initial)([A-Z]|$)/.test(unit.elements.slotOf(node)?.prop ?? '') && inputsOf(place).length > 0;
}
