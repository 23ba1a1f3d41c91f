import { placeOf } from '../app/place';
import type { Mark } from '../candidates';
import { elementKind } from '../facts/anchors';
import { isNothing } from '../facts/conditions';
import { statePair } from '../facts/functions/bindings';
import { boundaryOf } from '../facts/functions/boundary';
import { EVENT_PROP } from '../facts/functions/vocabulary';
import type { Analysed } from '../graph/vertex';
import { closest, isCall, isFunction, type Node } from '../syntax/ast';
import { some } from '../syntax/walk';
import type { Hiding } from './hiding';

/** The handlers of this file that call the setter of some state that a test reads. */
function settersBehind(module: Analysed, test: Node): Mark[] {
  const { unit } = module.facts;
  const setters = unit
    .within(test, 'Identifier')
    .flatMap((node) => statePair(unit, unit.bindingOf(node))?.setter ?? []);
  return setters
    .flatMap(({ references }) => references)
    .flatMap((node) => {
      const given = isCall(node.parent) && node.parent.arguments[0];
      const fn = closest(node, isFunction);
      return fn && given && !isNothing(given) ? boundaryOf(unit, fn).slots : [];
    })
    .filter(({ prop }) => /^on(Click|Press|Select|Submit)$/.test(prop))
    .map(({ element, prop }) => ({ place: placeOf(module, element.props.get(prop) as Node), kind: prop }));
}

/** What opens something, as far as it stands in the same file. */
export function openersOf(host: Analysed, by: Hiding['by']): Mark[] {
  if ('guard' in by) return by.module === host ? settersBehind(host, by.guard.test) : [];
  const { module, element } = by.written;
  if (module !== host) return [];
  const triggers = host.facts.unit.elements
    .within(element.node)
    .filter(({ name }) => /(Trigger|Target|Toggle)$/.test(name) && name !== element.name);
  return [
    ...[...element.props].flatMap(([prop, value]) => (EVENT_PROP.test(prop) ? [] : settersBehind(host, value))),
    ...triggers.map(({ name, node }) => ({ place: placeOf(host, node), kind: elementKind(name) })),
  ];
}

/** The state that opens it is not a hook's of this file. */
export function isOpenedFromOutside(host: Analysed, by: Hiding['by']): boolean {
  if (!('guard' in by) || by.module !== host) return false;
  const { unit } = host.facts;
  const isLocalState = (node: Node): boolean => {
    const pair = statePair(unit, unit.bindingOf(node));
    return !!pair && !(pair.initial && some(pair.initial, (inner) => unit.bindingOf(inner)?.topLevel === false));
  };
  return !some(unit.valueOf(by.guard.test), isLocalState) && !unit.textOf(by.guard.test).includes('this.state');
}
