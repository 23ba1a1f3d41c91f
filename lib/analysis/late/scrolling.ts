// An effect that scrolls to a node as something shows beside it counts on the room which that takes.
import { weakly } from '../../common/traverse';
import { isEffectCall } from '../facts/conditions';
import type { Site } from '../facts/sites';
import { calleeName, closest, contains, isCall, isFunction, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';

const MAX_HOPS = 3;

const scrollsIn = weakly((unit: Unit): Node[] =>
  unit.all('CallExpression').filter((call) => calleeName(call) === 'scrollIntoView'),
);

/** The names that an expression reads, also through the variables that are derived from them. */
function inputsOf(unit: Unit, node: Node, hops = 0): Binding[] {
  const named = unit.within(node, 'Identifier').flatMap((name) => unit.bindingOf(name) ?? []);
  return named.flatMap((binding) => {
    const origin = !binding.topLevel && hops < MAX_HOPS && unit.initOf(binding);
    return binding.topLevel ? [] : [binding, ...(origin ? inputsOf(unit, origin, hops + 1) : [])];
  });
}

/** The code at this node runs from a timer, or from an effect that one of these names sets off. */
function follows(unit: Unit, node: Node, inputs: Binding[], hops = 0): boolean {
  const handed = isCall(node.parent) && node.parent.arguments[0] === node && isEffectCall(node.parent);
  const fn = handed ? node : closest(node, isFunction);
  if (!fn || hops > MAX_HOPS) return false;
  const { parent } = fn;
  if (isCall(parent) && isEffectCall(parent)) {
    const [, list] = parent.arguments;
    return !list || inputsOf(unit, list).some((input) => inputs.includes(input));
  }
  if (/^(setTimeout|requestAnimationFrame)$/.test(calleeName(parent)))
    return !closest(parent, isEffectCall) || follows(unit, parent, inputs, hops + 1);
  const holder = fn.type === 'FunctionDeclaration' ? fn : calleeName(parent) === 'useCallback' ? parent.parent : parent;
  const mentions = 'id' in holder ? unit.bindingOf(holder.id)?.references : undefined;
  return !!mentions?.some((mention) => follows(unit, mention, inputs, hops + 1));
}

/** The call that scrolls in the commit that shows this site, or just after. */
export function scrollAsItShows(unit: Unit, { placements, element, node }: Site): Node | undefined {
  const scrolls = scrollsIn(unit).filter((call) => !contains(element?.node ?? node, call));
  const tests = placements.flatMap(({ guards, lists = [] }) => [...guards.map(({ test }) => test), ...lists]);
  const inputs = scrolls.length ? tests.flatMap((test) => inputsOf(unit, test)) : [];
  return inputs.length ? scrolls.find((call) => follows(unit, call, inputs)) : undefined;
}
