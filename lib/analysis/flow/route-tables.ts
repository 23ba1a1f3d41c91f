import type { Links } from '../app/links';
import { beside, type Place } from '../app/place';
import { isRouters } from '../packages';
import { calleeName, closest, keyName } from '../syntax/ast';
import { usesOf, type Use } from './forward';

const CONTENT = /^(element|component|Component|render)$/;

export function isAtRouter({ kind, place: { unit, node }, ...use }: Use): boolean {
  if (kind === 'escapes')
    return (
      !!node.parent && (isRouters('takesRoutes', calleeName(node.parent)) || calleeName(node.parent) === 'renderRoutes')
    );
  const elements = [
    ...unit.elements.around(node).map(({ element }) => element),
    ...('element' in use ? [use.element] : []),
  ];
  return elements.some(({ name }) => /Route$/.test(name));
}

/** An object with a `path` and a `component` may as well be a table's column or a menu's item. */
export function reachesRouter(links: Links, place: Place): boolean {
  const holder = closest(
    place.node,
    (node) =>
      /Route$/.test(place.unit.elements.at(node)?.name ?? '') ||
      (node.type === 'Property' &&
        CONTENT.test(keyName(node.key) ?? '') &&
        !place.unit.elements.at(node.parent.parent)),
  );
  if (holder?.type !== 'Property') return true;
  const uses = usesOf(links, beside(place, holder.parent), [keyName(holder.key) as string]);
  const isCalled = holder.value === place.node && uses.some(({ kind }) => kind === 'called');
  // A table that is exported to files which the plan does not cover is taken at its word.
  return !isCalled && uses.some((use) => isAtRouter(use) || !use.place.node.parent);
}
