// A call such as `createPopper(anchor, menu)`, which keeps its second node in place beside the first.
import { isInKitList } from '../../packages';
import { isCall, type Node } from '../../syntax/ast';
import type { Unit } from '../../syntax/unit';

/** The node that is put in place, if this is an argument of such a call. */
export function positionedWith(unit: Unit, { parent: call }: Node): Node | undefined {
  const imported = isCall(call) && unit.importOf(call.callee);
  return imported && isInKitList('positions', imported) ? call.arguments[1] : undefined;
}
