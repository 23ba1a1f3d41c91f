// What a component shows by its own state alone comes in a commit in which none of its parents renders.
import { statePair } from '../facts/functions/bindings';
import { ancestorsOf, type Site } from '../facts/sites';
import { openPropOf } from '../facts/surroundings';
import { closest, contains, isCallee, isFunction, pathOf, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';

/** Every function that sets this state tells nobody else. */
function isSetAlone(unit: Unit, state: Binding): boolean {
  const pair = statePair(unit, state);
  const isQuiet = (fn: Node | undefined): boolean =>
    !!fn &&
    unit.within(fn, 'CallExpression').every(({ callee }) => {
      const { root, members } = pathOf(callee);
      const binding = unit.bindingOf(root);
      const isOwn = !!binding && (!!statePair(unit, binding) || contains(fn, binding.id));
      return isOwn && (members.length > 0 || binding.kind !== 'parameter');
    });
  return (
    pair?.state === state &&
    !!pair.setter?.references.every((use) => isCallee(use) && isQuiet(closest(use, isFunction)))
  );
}

export function showsByOwnState(unit: Unit, site: Site): boolean {
  const openers = [site.element ?? [], ...ancestorsOf(site)]
    .flat()
    .flatMap((one) => one.props.get(openPropOf(one) ?? '') ?? []);
  const tests = [...site.placements.flatMap(({ guards }) => guards.map(({ test }) => test)), ...openers];
  const inputs = tests.flatMap((test) => unit.within(test, 'Identifier')).flatMap((name) => unit.bindingOf(name) ?? []);
  return inputs.length > 0 && inputs.every((binding) => isSetAlone(unit, binding));
}
