// What a component holds, but does not run when it mounts.
import type { Place } from '../app/place';
import { OPEN_PROP } from '../facts/conditions';
import { propRead } from '../facts/props';
import { openPropOf } from '../facts/surroundings';
import { isUserEvent } from '../flow/events';
import { guardsAround, type Guard } from '../flow/guards';

/** A handler runs only when the user has come to the component, which is there by then. */
export function isForUser({ unit, node }: Place): boolean {
  const slot = unit.elements.slotOf(node);
  return !!slot && isUserEvent(slot.prop);
}

export function isOnlyWhenOpen(place: Place): boolean {
  const { node, unit } = place;
  const around = unit.elements.slotOf(node)?.element;
  const isOpen = ({ test, when }: Guard): boolean => when && OPEN_PROP.test(propRead(unit, test.node) ?? '');
  // The dialog that it hands its `open` to shows its children only then.
  if (around?.type && openPropOf(around) && unit.elements.within(node).length) return true;
  return (
    /Statement$|Declaration$|^JSX(Element|Fragment)$|^CallExpression$/.test(node.type) &&
    guardsAround(place).some(isOpen)
  );
}
