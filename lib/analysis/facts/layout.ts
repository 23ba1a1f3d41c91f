import {
  calleeName,
  closest,
  contains,
  isFunction,
  isWritten,
  propertiesOf,
  stringValue,
  rangeOf,
  type Node,
  type Range,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { walk } from '../syntax/walk';

/** The screen that estimates assume. */
export const SCREEN_HEIGHT = 720;

/** What one element adds to a component's height: its own pixels, and a share of another component's. */
export interface Extent extends Range {
  node: Node;
  /** As `renderedAt` gives it. */
  order: number;
  /** For a column: where the first column of its row starts. */
  rowStart?: number;
  pixels: number;
  ref?: Ref;
  share: number;
}

const TAG_HEIGHTS: [RegExp, number][] = [
  [/^(img|video|canvas|iframe)$/, 180],
  [/^(section|textarea)$/, 100],
  [/^(h[1-3]|p|tr)$/, 50],
  [/^(h[4-6]|input|select|button)$/, 36],
  [/^(li|hr|br)$/, 24],
];
const ITEMS_IN_A_LIST = 3;
/** What an element has above its content, however high it is. */
const MAX_PADDING = 100;

export function classesOf(element: Element): string[] {
  const value = element.props.get('className');
  const text: string[] = [];
  if (value)
    walk(value, (node) => void text.push(node.type === 'TemplateElement' ? node.value.raw : (stringValue(node) ?? '')));
  return text.join(' ').split(/\s+/).filter(Boolean);
}

function literalOf(node: Node | undefined): string {
  return node?.type === 'Literal' ? String(node.value) : '';
}

const styleOf = (element: Element, name: string): string =>
  literalOf(propertiesOf(element.props.get('style')).get(name));

/** It floats over the page, wherever it stands in the document. */
export function isFixed(element: Element): boolean {
  return (
    styleOf(element, 'position') === 'fixed' || classesOf(element).some((name) => /^(position-)?fixed(-|$)/.test(name))
  );
}

function statedHeight(element: Element, classes: string): number | undefined {
  const stated =
    styleOf(element, 'height') ||
    styleOf(element, 'minHeight') ||
    literalOf(element.props.get('height')) ||
    /(?:^|[ :])(?:min-)?h-\[?(screen|\d+(?:px|vh))/.exec(classes)?.[1].replace('screen', '100vh');
  const [, amount, unit] = /^(\d+)(px|[ds]?vh)?$/.exec(stated ?? '') ?? [];
  return amount ? Number(amount) * (unit?.endsWith('vh') ? SCREEN_HEIGHT / 100 : 1) : undefined;
}

/** The share of its row that a column takes, by the conventions of Tailwind, Bootstrap and grid components. */
function columnShare(element: Element, classes: string): number {
  const fraction = [...classes.matchAll(/\bw-(\d+)\/(\d+)/g)].at(-1);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const span =
    [...classes.matchAll(/\bcol-(?:span-|sm-|md-|lg-|xl-)?(\d+)/g)].at(-1)?.[1] ??
    ['lg', 'md', 'sm', 'xs'].map((size) => literalOf(element.props.get(size))).find(Number);
  return span ? Math.min(1, Number(span) / 12) : 1;
}

function childShare(element: Element, classes: string): number {
  const columns = Number([...classes.matchAll(/\bgrid-cols-(\d+)/g)].at(-1)?.[1]);
  if (columns < 12) return 1 / columns;
  const isRow = element.tag === 'tr' || (/(^| )(d-)?flex( |$)/.test(classes) && !/flex-(col|wrap)/.test(classes));
  return element.tag === 'svg' ? 0 : isRow ? 1 / Math.max(1, element.children.length) : 1;
}

/** How many times the element shows inside its parent: none if it is conditional, a few if it is a list's item. */
function repetitions(element: Element, parent: Node | undefined): number {
  const between = closest(
    element.node,
    (node) =>
      node === parent ||
      node.type === 'LogicalExpression' ||
      node.type === 'ConditionalExpression' ||
      (isFunction(node) && calleeName(node.parent) === 'map'),
  );
  if (!between || between === parent) return 1;
  return isFunction(between) ? ITEMS_IN_A_LIST : between.type === 'LogicalExpression' ? 0 : 0.5;
}

/**
 * A number that orders nodes by where they are rendered. For an element that a variable or a local function holds, that
 * is where the name is first mentioned, and a fraction keeps the order among those that it holds.
 */
export function renderedAt(unit: Unit, node: Node, hops = 0): number {
  const holder = closest(node, ({ type }) =>
    /^(VariableDeclarator|FunctionDeclaration|AssignmentExpression)$/.test(type),
  );
  const name = holder && ('left' in holder ? holder.left : 'id' in holder ? holder.id : undefined);
  const binding = unit.bindingOf(name);
  const uses =
    binding?.topLevel || hops > 3
      ? []
      : (binding?.references ?? []).filter((use) => !isWritten(use) && !contains(holder as Node, use));
  if (!uses.length) return node.start;
  return (
    Math.min(...uses.slice(0, 4).map((use) => renderedAt(unit, use, hops + 1))) +
    node.start / unit.text.length / 10 ** (3 * hops)
  );
}

/** It is what a function returns in place of the markup at this offset, as a spinner is. */
function showsInstead({ node }: Extent, at: number): boolean {
  const exit = closest(node, ({ type }) => type === 'ReturnStatement');
  const fn = exit && closest(exit, isFunction);
  return !!fn && fn.start <= at && at < fn.end && exit.end <= at;
}

/** The extents that lie above the element named at this offset: those before it, but not the columns beside it. */
export function extentsAbove(extents: Extent[], at: number, order: number): Extent[] {
  const around = extents.filter(({ start, end }) => start <= at && at < end);
  const isBeside = ({ start }: Extent): boolean =>
    around.some((column) => start >= (column.rowStart ?? column.start) && start < column.start);
  return extents
    .filter(
      (extent) => extent.order < order && extent !== around.at(-1) && !isBeside(extent) && !showsInstead(extent, at),
    )
    .map((extent) => (around.includes(extent) ? { ...extent, pixels: Math.min(extent.pixels, MAX_PADDING) } : extent));
}

/** A rough height for each element, from markup alone. It sizes placeholders and guesses what is in the first view. */
export function readExtents(unit: Unit, elements: Element[]): Extent[] {
  const inner = new Map<Element, { share: number; column: number; filled: number; rowStart?: number }>();
  return elements.map((element) => {
    const [slot] = unit.elements.around(element.node);
    const classes = classesOf(element).join(' ');
    const isOutOfFlow =
      isFixed(element) ||
      /(^| )absolute( |$)/.test(classes) ||
      (slot && slot.prop !== 'children' && inner.has(slot.element));
    const parent = (slot && inner.get(slot.element)) ?? { share: 1, column: 1, filled: 0, rowStart: undefined };
    const width = Math.min(parent.column, columnShare(element, classes));
    const share = isOutOfFlow ? 0 : parent.share * width * repetitions(element, slot?.element.node);
    const continuesRow = parent.filled > 0 && parent.filled + width < 1.01;
    parent.filled = width + (continuesRow ? parent.filled : 0);
    parent.rowStart = continuesRow ? parent.rowStart : element.node.start;
    const stated = statedHeight(element, classes);
    const hasText = element.children.some(({ type }) => type === 'JSXText' || type === 'Literal');
    const byTag = TAG_HEIGHTS.find(([tags]) => tags.test(element.tag ?? ''))?.[1];
    // A stated height that is a minimum, or a screen, may well hold more.
    const holdsMore = stated === undefined || stated >= SCREEN_HEIGHT;
    inner.set(element, { share: holdsMore ? share : 0, column: childShare(element, classes), filled: 0 });
    const own = holdsMore && element.children.some((child) => unit.elements.at(child)?.type) ? undefined : stated;
    const ref = element.type && unit.refOf(element.type);
    return {
      ...rangeOf(element.node),
      node: element.node,
      order: renderedAt(unit, element.node),
      rowStart: parent.rowStart,
      pixels: share * (own ?? byTag ?? (hasText ? 24 : 0)),
      ref,
      share: own ? 0 : share,
    };
  });
}

/** The height of the markup that an element is given in its props, and will probably show. */
export function heightHandedTo(unit: Unit, element: Element): number {
  const handed = [...element.props.values()].flatMap((value) => unit.elements.within(value));
  return readExtents(unit, handed).reduce((sum, { pixels }) => sum + pixels, 0);
}
