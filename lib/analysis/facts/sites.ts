import { closest, dottedName, isFunction, pathOf, rangeOf, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import { isOptedOut, OPT_OUT, type Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { conditionOf, coversBothArms, type Condition, type GuardFact } from './conditions';
import { isRef, originOf } from './functions/bindings';
import { isForm } from './functions/boundary';
import { heightHandedTo, isFixed, renderedAt } from './layout';
import { ownerOf } from './owner';
import { placementsOf, type Placement } from './placement';
import type { RouteSlots } from './routes';
import {
  DIALOG_NAME,
  elementFact,
  isReadByEffect,
  looksEmptyWhenClosed,
  openPropOf,
  type ElementFact,
} from './surroundings';

export interface Hazard {
  reason: string;
  /** The edit that would remove it. */
  remedy?: string;
}

/** One mention of an imported name that may be a component. */
export interface Site {
  local: string;
  /** `element`: an element's type. `route`: a route's component. `data`: a route's loader or action. `value`: it is handed on. */
  role: 'element' | 'route' | 'data' | 'value' | 'other';
  at: number;
  /** Orders it by where it is rendered, which is not where a variable holds it. */
  order: number;
  line: number;
  /** The module-level value that it lies in. */
  owner: string;
  route?: number;
  /** Why a stand-in would not do here, as far as this file shows. */
  hazard?: Hazard;
  /** Its direct parents. */
  parents: ElementFact[];
  /** The components further out. */
  ancestors?: ElementFact[];
  /** It has elements for children: it is a wrapper. */
  wraps?: boolean;
  /** It is not in the first view for certain, or it is one of several alternatives. */
  condition?: Condition;
  /** For each way in which it gets into the tree: the tests on that way. */
  guards?: GuardFact[][];
  /** The prop that opens it, if it may be closed at first, and that prop's value. */
  closedBy?: string;
  opener?: GuardFact;
  /** It has such a prop, whatever its value. */
  opens?: boolean;
  /** It may be given class names. */
  styled?: boolean;
  /** The estimated height of the markup in its props. */
  handed?: number;
  floats?: boolean;
  atRoot?: boolean;
  inForm?: boolean;
}

/** A spread of the component's own props, or of an item, is taken to hold no `ref`. A call's result may. */
function mayHoldRef(unit: Unit, spread: Node): boolean {
  const value = unit.valueOf(spread);
  if (value.type === 'ObjectExpression') return /\bref\b|\.\.\./.test(unit.textOf(value));
  const { root } = pathOf(value);
  const binding = unit.bindingOf(root);
  const origin = binding && originOf(binding);
  if (origin && origin !== value && origin.type !== 'CallExpression') return mayHoldRef(unit, origin);
  return (
    /^field$|[rR]ef/.test(dottedName(value)) ||
    !(root.type === 'ThisExpression' || binding?.kind === 'parameter' || binding?.kind === 'import')
  );
}

function holdsRef(unit: Unit, prop: string, value: Node): boolean {
  const binding = unit.bindingOf(value);
  return /[a-z]Ref$/.test(prop) || (!!binding && isRef(binding));
}

/** Some code reads the node of an element around this one, and so perhaps this one's. */
function isMeasured(unit: Unit, ancestor: Element, isShown: boolean): boolean {
  const ref = ancestor.props.get('ref');
  return !!ref && (isShown ? (unit.bindingOf(ref)?.references.length ?? 2) > 1 : isReadByEffect(unit, ancestor));
}

function hazardOf(unit: Unit, element: Element, placements: Placement[], isShown: boolean): Hazard | undefined {
  const refs = 'use the ref inside the component';
  if (isOptedOut(element.node)) return { reason: `'${OPT_OUT}' covers this use`, remedy: 'remove the directive' };
  if ([...element.props].some(([prop, value]) => prop === 'ref' || holdsRef(unit, prop, value)))
    return { reason: 'it is given a ref, which would be empty until it loads', remedy: refs };
  if (element.spreads.some((spread) => mayHoldRef(unit, spread)))
    return { reason: 'its spread props may hold a ref', remedy: 'pass its props by name' };
  if (placements.some(({ conditions }) => conditions.some(({ onFailure }) => onFailure))) {
    return { reason: 'it shows on an error, when the network may be gone' };
  }
  const measured = placements
    .flatMap(({ ancestors }) => ancestors)
    .find((ancestor) => isMeasured(unit, ancestor, isShown));
  if (measured) return { reason: `code reads the <${measured.name}> around it through a ref`, remedy: refs };
  const lost = placements.length
    ? placements.find((placement) => placement.lost)?.lost
    : 'its element is never rendered';
  return lost ? { reason: lost, remedy: 'render it as a plain child' } : undefined;
}

function closedBy(unit: Unit, element: Element): string | undefined {
  const prop = openPropOf(element);
  const value = prop && element.props.get(prop);
  const isClosed = value && conditionOf(unit, 'closed parent', value, true, true).atFirst === 'hidden';
  return isClosed && looksEmptyWhenClosed(unit, element) ? prop : undefined;
}

/** The condition that best hides a placement from the first view. */
function hiding(unit: Unit, { conditions, ancestors }: Placement): Condition | undefined {
  const inClosedDialog = ancestors.some(
    (ancestor) => !ancestor.tag && DIALOG_NAME.test(ancestor.name) && closedBy(unit, ancestor),
  );
  if (inClosedDialog) return { kind: 'closed parent', atFirst: 'hidden' };
  return (
    conditions.find(({ atFirst }) => atFirst === 'hidden') ?? conditions.find(({ atFirst }) => atFirst === 'either')
  );
}

function openerOf(unit: Unit, element: Element): GuardFact | undefined {
  const prop = closedBy(unit, element);
  const dialog = prop && { element: elementFact(unit, element), prop };
  return dialog ? { test: rangeOf(element.props.get(prop) as Node), when: true, dialog } : undefined;
}

function elementSite(unit: Unit, routes: RouteSlots, element: Element): Partial<Site> {
  const placements = placementsOf(unit, routes, element.node);
  const ancestors = placements.flatMap((placement) => placement.ancestors);
  const hidings = placements.map((placement) => hiding(unit, placement));
  const condition =
    hidings.every(Boolean) && !coversBothArms(hidings)
      ? (hidings.find((found) => found?.atFirst === 'either') ?? hidings[0])
      : undefined;
  const route = placements.every((placement) => placement.route !== undefined) ? placements[0]?.route : undefined;
  const closed = closedBy(unit, element);
  return {
    role: 'element',
    route,
    hazard: hazardOf(unit, element, placements, !condition && !closed && route === undefined),
    parents: placements
      .flatMap((placement) => placement.ancestors.slice(0, 1))
      .map((parent) => elementFact(unit, parent)),
    ancestors: ancestors.filter(({ type }) => type).map((ancestor) => elementFact(unit, ancestor)),
    wraps: element.children.some(({ type }) => type !== 'JSXText' && type !== 'Literal'),
    condition,
    guards: placements.map((placement) => [
      ...placement.conditions.flatMap(({ guard }) => guard ?? []),
      ...placement.ancestors.flatMap((ancestor) => openerOf(unit, ancestor) ?? []),
    ]),
    closedBy: closed,
    opener: openerOf(unit, element),
    opens: !!openPropOf(element),
    styled:
      element.spreads.length > 0 || [...element.props.keys()].some((prop) => /^class(Name|es)$|Props$/.test(prop)),
    handed: heightHandedTo(unit, element),
    floats: placements.some(({ inPortal }) => inPortal) || ancestors.some(isFixed),
    atRoot: placements.some(({ atRoot }) => atRoot),
    inForm: ancestors.some(isForm),
  };
}

/** A component that is put in an object, or given to another as a prop. */
function isHandedOn(unit: Unit, mention: Node): boolean {
  const slot = unit.elements.slotOf(mention);
  const isValue = slot ? !!slot.element.type && slot.prop !== 'children' : mention.parent.type === 'Property';
  return isValue && /(^|\.)[A-Z]\w*[a-z]/.test(dottedName(mention)) && !isOptedOut(mention);
}

function siteOf(unit: Unit, routes: RouteSlots, { name, references }: Binding, mention: Node): Site {
  const base: Site = {
    local: name,
    role: 'other',
    at: mention.start,
    order: renderedAt(unit, mention),
    line: unit.lineOf(mention),
    owner: ownerOf(unit, mention),
    parents: [],
  };
  const element = unit.elements.typedBy(mention);
  if (element) return { ...base, ...elementSite(unit, routes, element) };
  const slot = routes.slotOf(mention);
  // A router calls a `render` prop, or a function among its children, and a stand-in cannot be called.
  if (slot && !slot.isCalled && !isOptedOut(mention))
    return { ...base, role: slot.role === 'data' ? 'data' : 'route', route: slot.index };
  if (!slot && references.every((node) => isHandedOn(unit, node))) return { ...base, role: 'value' };
  const use = mention.parent.type.endsWith('MemberExpression')
    ? `\`${dottedName(mention.parent)}\` needs`
    : 'another use needs';
  const where = closest(mention, isFunction) ? '' : ' at the top level';
  return {
    ...base,
    hazard: { reason: `${use} the real component${where}, on line ${base.line}`, remedy: 'use it only as an element' },
  };
}

function sitesOf(unit: Unit, routes: RouteSlots, test: (binding: Binding) => boolean): Site[] {
  return [...unit.topLevel.values()]
    .filter(test)
    .flatMap((binding) => binding.references.map((mention) => siteOf(unit, routes, binding, mention)))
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
