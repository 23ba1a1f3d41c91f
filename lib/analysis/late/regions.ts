// Markup that the first view does not show can wait for an import as a whole: a stand-in renders it once that is here.
import { beside, byPlace, type Place } from '../app/place';
import { openersOf } from '../cold/openers';
import { guardsAround } from '../facts/conditions';
import { siteAt } from '../facts/sites';
import { calleeName, contains, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import { isOptedOut } from '../syntax/source';
import { some } from '../syntax/walk';
import { regionRefusal } from './component-rules';
import type { Knowledge } from './knowledge';
import { fillsRef } from './sites';
import type { Cover } from './wait-points';

export class Regions {
  constructor(private readonly knowledge: Knowledge) {}

  /** It means the same inside a function of its own, and no code outside it needs its nodes. */
  private isSelfContained({ unit, node }: Place, element: Element): boolean {
    const isBound = (inner: Node): boolean => {
      const binding = unit.bindingOf(inner);
      return (
        /^use[A-Z]/.test(calleeName(inner)) ||
        /^(Await|Yield)Expression$/.test(inner.type) ||
        (inner.type === 'Identifier' && inner.name === 'arguments') ||
        (!!binding?.reassigned && !binding.topLevel && !contains(node, binding.id))
      );
    };
    const isSought = ({ props }: Element): boolean =>
      [...props].some(
        ([prop, value]) =>
          fillsRef(unit, value) ||
          (/^ref$|[a-z]Ref$/.test(prop) &&
            (unit.bindingOf(value)?.references ?? [value]).some((mention) =>
              mention === value ? !unit.bindingOf(value) : !contains(node, mention),
            )),
      );
    // React would keep the state of one arm for the other, if both were elements of one type.
    const hasTwin = guardsAround(node).some(
      ({ otherwise }) => otherwise && unit.elements.within(otherwise)[0]?.name === element.name && !element.tag,
    );
    return !element.props.has('key') && !hasTwin && !some(node, isBound) && !unit.elements.within(node).some(isSought);
  }

  private readonly at = byPlace((place: Place): Cover | undefined => {
    const { module: host, unit, node } = place;
    const element = unit.elements.at(node) as Element;
    const hiding = this.knowledge.hidings.ofElement(place);
    if (!hiding || hiding.isMounted || isOptedOut(node) || !this.isSelfContained(place, element)) return undefined;
    const site = siteAt(unit, host.facts, element.name, node, element);
    const marks = hiding.gate ? [] : openersOf(host, hiding.by);
    return site.route !== undefined || regionRefusal(host, site, this.knowledge)
      ? undefined
      : { waits: [{ kind: 'region', place }], marks, isGated: !!hiding.gate };
  });

  /** The widest such markup around a place. One that is shut for every visitor comes before one behind a sign-in. */
  around(place: Place): Cover | undefined {
    const { unit, node } = place;
    const covers: Cover[] = [];
    for (let at = node; at.parent; at = at.parent) {
      const cover = unit.elements.at(at) && this.at(beside(place, at));
      if (cover) covers.unshift(cover);
    }
    return covers.find(({ isGated }) => !isGated) ?? covers[0];
  }
}
