import { dottedName, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import { isOptedOut, type Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { isForm } from './functions/boundary';
import { renderedAt } from './layout';
import { ownerOf } from './owner';
import { placementsOf, type Placement } from './placement';
import type { RouteSlots } from './routes';

/** One mention of a name that may be a component. */
export interface Site {
  local: string;
  /** `element`: an element's type. `route`: a route's component. `data`: a route's loader or action. `value`: it is handed on. */
  role: 'element' | 'route' | 'data' | 'value' | 'other';
  node: Node;
  at: number;
  /** Orders it by where it is rendered, which is not where a variable holds it. */
  order: number;
  line: number;
  /** The module-level value that it lies in. */
  owner: string;
  route?: number;
  element?: Element;
  /** Each way in which its element gets into the tree. */
  placements: Placement[];
  /** It has elements for children: it is a wrapper. */
  wraps?: boolean;
}

export const ancestorsOf = ({ placements }: Site): Element[] => placements.flatMap(({ ancestors }) => ancestors);
export const isAtRoot = ({ placements }: Site): boolean => placements.some(({ atRoot }) => atRoot);
export const isInForm = (site: Site): boolean => ancestorsOf(site).some(isForm);

/** A component that is put in an object or a list, or given to another as a prop. */
function isHandedOn(unit: Unit, mention: Node): boolean {
  const slot = unit.elements.slotOf(mention);
  const isValue = slot
    ? !!slot.element.type && slot.prop !== 'children'
    : /^(Property|ArrayExpression|ConditionalExpression|ReturnStatement)$/.test(mention.parent.type);
  return isValue && /(^|\.)[A-Z]\w*[a-z]/.test(dottedName(mention)) && !isOptedOut(mention);
}

export function siteAt(unit: Unit, routes: RouteSlots, local: string, node: Node, element?: Element): Site {
  const placements = element ? placementsOf(unit, routes, element.node) : [];
  return {
    local,
    role: element ? 'element' : 'other',
    node,
    at: node.start,
    order: renderedAt(unit, node),
    line: unit.lineOf(node),
    owner: ownerOf(unit, node),
    route: placements.every(({ route }) => route !== undefined) ? placements[0]?.route : undefined,
    element,
    placements,
    wraps: element?.children.some(({ type }) => type !== 'JSXText' && type !== 'Literal'),
  };
}

function siteOf(unit: Unit, routes: RouteSlots, name: string, mention: Node): Site {
  const site = siteAt(unit, routes, name, mention, unit.elements.typedBy(mention));
  if (site.element) return site;
  const slot = routes.slotOf(mention);
  // A router calls a `render` prop, or a function among its children, and a stand-in cannot be called.
  if (slot && !slot.isCalled && !isOptedOut(mention))
    return { ...site, role: slot.role === 'data' ? 'data' : 'route', route: slot.index };
  return !slot && isHandedOn(unit, mention) ? { ...site, role: 'value' } : site;
}

function sitesOf(unit: Unit, routes: RouteSlots, test: (binding: Binding) => boolean): Site[] {
  return [...unit.topLevel.values()]
    .filter(test)
    .flatMap(({ name, references }) => references.map((mention) => siteOf(unit, routes, name, mention)))
    .sort((a, b) => a.order - b.order);
}

/** Every mention of each imported name that is rendered or routed to somewhere in the file, in document order. */
export function readSites(unit: Unit, routes: RouteSlots): Site[] {
  const isRendered = (node: Node): unknown =>
    unit.elements.typedBy(node) ||
    routes.slotOf(node) ||
    (node.parent.type === 'JSXMemberExpression' && unit.elements.typedBy(node.parent));
  return sitesOf(
    unit,
    routes,
    ({ kind, references }) =>
      kind === 'import' && (references.some(isRendered) || references.every((node) => isHandedOn(unit, node))),
  );
}

export function readLocalSites(unit: Unit, routes: RouteSlots): Site[] {
  const isRendered = (node: Node): unknown => unit.elements.typedBy(node) || routes.slotOf(node)?.role === 'content';
  return sitesOf(unit, routes, ({ kind, references }) => kind !== 'import' && references.some(isRendered));
}
