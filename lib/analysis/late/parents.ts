// Whether the elements around a component only place it.
import { because, type Reason } from '../../reasons';
import { componentOfElement, placementsInside, type Own } from '../app/components';
import { isForm } from '../facts/functions/boundary';
import type { Handover, Placement } from '../facts/placement';
import { isReadByEffect, staysMounted } from '../facts/surroundings';
import type { Analysed } from '../graph/vertex';
import { isInKitList, isPlainParent, kitOf, kitRoleOf, nameInKit, routerOf, type KitRole } from '../packages';
import type { Node } from '../syntax/ast';
import { hasProp, type Element } from '../syntax/elements';

/** Why a stand-in would not do as a child of this element. */
export function parentHazard(module: Analysed, parent: Element, seen = new Set<Own>()): Reason | undefined {
  const component = componentOfElement(module, parent);
  const { name } = parent;
  if (hasProp(parent, 'asChild')) return because('parent-needs-node', { name });
  if (component.kind === 'dom' || component.kind === 'context') return undefined;
  if (component.kind !== 'own') {
    const isPlain = component.kind === 'package' ? isPlainParent(component) : /\.Provider$|^Fragment$/.test(name);
    return isPlain ? undefined : because('parent-unknown', { name });
  }
  if (seen.has(component)) return undefined;
  seen.add(component);
  const { inspects, parents } = component.body.children;
  return inspects
    ? because(inspects, { name })
    : parents.map((inner) => parentHazard(component.module, inner, seen)).find(Boolean);
}

const MAX_HANDOVERS = 6;

/** Why a stand-in would not do in this prop. */
function handoverHazard(module: Analysed, handover: Handover, depth: number): Reason | undefined {
  const { element, prop } = handover;
  const component = componentOfElement(module, element);
  if (component.kind === 'package' && kitOf(component.request)?.contentProps?.[nameInKit(component)]?.includes(prop))
    return undefined;
  const inside = depth < MAX_HANDOVERS ? placementsInside(module, handover) : undefined;
  const isOnlyPlaced = inside?.placements.every(
    (way) =>
      !way.lost &&
      !way.ancestors.some((one) => isForm(one) || isReadByEffect(inside.own.module.facts.unit, one)) &&
      !placementHazard(inside.own.module, way, depth + 1),
  );
  return isOnlyPlaced ? undefined : because('element-passed', { to: `<${element.name}> as \`${prop}\`` });
}

/** Why a stand-in would not do where this way leads first. */
export function placementHazard(
  module: Analysed,
  { ancestors: [parent], handovers = [] }: Placement,
  depth = 0,
): Reason | undefined {
  return (
    handovers.map((handover) => handoverHazard(module, handover, depth)).find(Boolean) ??
    (parent && handovers[0]?.element !== parent ? parentHazard(module, parent) : undefined)
  );
}

/**
 * An unknown package's component further out may measure or draw what is inside it: a carousel, a canvas. The parts of
 * a kit that has dialogs are made for content that comes and goes, but may count on what is there from the start.
 */
export function ancestorHazard(module: Analysed, { ancestors, guards }: Placement): Reason | undefined {
  const parts = ancestors.flatMap((element) => {
    const component = componentOfElement(module, element);
    return component.kind === 'package' && !isForm(element) ? { ...component, element } : [];
  });
  const comesAndGoes = guards.length > 0 || ancestors.some((element) => isKitsPart(module, element));
  const unknown = parts.find(
    (part) =>
      !isPlainParent(part) &&
      !kitRoleOf(part) &&
      !routerOf(part.request) &&
      !(comesAndGoes && kitOf(part.request)?.overlays),
  );
  return unknown && because('ancestor-unknown', { name: unknown.element.name });
}

/** The kit's part that an element is, also behind a wrapper that hands it all its props. */
function roleBehind(module: Analysed, element: Element, depth = 0): { role?: KitRole; isMounted?: boolean } {
  const component = componentOfElement(module, element);
  if (staysMounted(element)) return {};
  if (component.kind === 'package')
    return { role: kitRoleOf(component), isMounted: isInKitList('mountedWhenClosed', component) };
  const [root, ...others] = component.kind === 'own' && depth < 10 ? component.body.roots : [];
  const inner = root && !others.length ? roleBehind((component as Own).module, root, depth + 1) : {};
  return inner.role === 'content' || root?.spreads.length ? inner : {};
}

/** It opens and closes, or holds what does. */
export const isKitsPart = (module: Analysed, element: Element): boolean => !!roleBehind(module, element).role;

export const isKitsPanel = (module: Analysed, element: Element): boolean =>
  /^(panels|tabs)$/.test(roleBehind(module, element).role ?? '');

/** The element shows nothing while this prop is false. */
export function isEmptyUnless(module: Analysed, element: Element, prop: string, depth = 0): boolean {
  const component = componentOfElement(module, element);
  if (component.kind === 'dom') return component.tag === 'dialog';
  const { role, isMounted } = roleBehind(module, element);
  const isContent = (child: Node): boolean => {
    const inner = module.facts.unit.elements.at(child);
    const part = inner && roleBehind(module, inner);
    return part?.role === 'content' && !part.isMounted;
  };
  if (role === 'overlays' && !isMounted) return true;
  if (role === 'roots') return element.children.length > 0 && element.children.every(isContent);
  const closures = component.kind === 'own' && depth < 10 ? component.body.closures : [];
  return closures.some(
    ({ prop: own, via }) =>
      own === prop && (!via || isEmptyUnless((component as Own).module, via.element, via.prop, depth + 1)),
  );
}
