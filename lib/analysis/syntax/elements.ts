import { dottedName, keyName, propertiesOf, stringValue, type Node, type NodeOf, type Range } from './ast';
import { startingIn } from './ranges';
import type { Source } from './source';

/** A React element, whether it is written as JSX or as a compiled `jsx()` or `createElement()` call. */
export interface Element {
  node: Node;
  /** The expression for the element's type. A DOM element and `<>` have none. */
  type?: Node;
  /** `div`, for a DOM element. */
  tag?: string;
  /** `div`, `Card.Title` or `Fragment`. */
  name: string;
  /** A JSX attribute with no value maps to the attribute itself. */
  props: Map<string, Node>;
  spreads: Node[];
  children: Node[];
}

/** Where an expression sits in an element. */
export interface Slot {
  element: Element;
  /** `children` for a child, whichever way it is passed. */
  prop: string;
}

const FACTORY = /^(jsx|jsxs|jsxDEV|createElement)$/;

function fromJsx(node: NodeOf<'JSXElement' | 'JSXFragment'>): Element {
  const children = node.children
    .map((child) => ('expression' in child ? child.expression : child))
    .filter((child) => child.type !== 'JSXEmptyExpression' && (child.type !== 'JSXText' || child.value.trim()));
  const element: Element = { node, name: 'Fragment', props: new Map(), spreads: [], children };
  if (node.type === 'JSXFragment') return element;
  const { name, attributes } = node.openingElement;
  element.name = dottedName(name);
  if (name.type === 'JSXNamespacedName' || /^[a-z][^.]*$/.test(element.name)) element.tag = element.name;
  else element.type = name;
  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute') element.spreads.push(attribute.argument);
    else {
      const value = attribute.value?.type === 'JSXExpressionContainer' ? attribute.value.expression : attribute.value;
      element.props.set(keyName(attribute.name) ?? '', value ?? attribute);
    }
  }
  return element;
}

/** Compilers write spreads as `{ ...a }`, `Object.assign({}, a)` or a helper with the same arguments. */
function readProps(element: Element, props: Node): void {
  if (props.type === 'ObjectExpression') {
    for (const [name, value] of propertiesOf(props)) element.props.set(name, value);
    for (const property of props.properties) {
      if (property.type === 'SpreadElement') element.spreads.push(property.argument);
    }
  } else if (props.type === 'CallExpression' && /assign|extends|spread/i.test(dottedName(props.callee))) {
    for (const argument of props.arguments) readProps(element, argument);
  } else if (props.type !== 'Literal') element.spreads.push(props);
}

function fromCall(source: Source, node: NodeOf<'CallExpression'>): Element | undefined {
  const factory = source.importOf(node.callee);
  const [type, props, ...rest] = node.arguments;
  if (!factory || !type || !FACTORY.test(factory.name) || !/react|jsx-(dev-)?runtime$/.test(factory.request)) {
    return undefined;
  }
  const tag = stringValue(type);
  const name = tag ?? (source.importOf(type)?.name === 'Fragment' ? 'Fragment' : dottedName(type));
  const element: Element = {
    node,
    tag,
    type: tag ? undefined : type,
    name,
    props: new Map(),
    spreads: [],
    children: [],
  };
  if (props) readProps(element, props);
  if (factory.name === 'createElement') element.children = rest;
  return element;
}

export class Elements {
  /** In document order. */
  readonly list: Element[] = [];
  private readonly byNode = new Map<Node, Element>();
  private readonly byType = new Map<Node, Element>();
  private readonly bySpread = new Map<Node, Element>();
  private readonly slots = new Map<Node, Slot>();

  constructor(source: Source) {
    for (const node of source.all('JSXElement', 'JSXFragment', 'CallExpression')) {
      const element = node.type === 'CallExpression' ? fromCall(source, node) : fromJsx(node);
      if (element) this.add(element);
    }
  }

  private add(element: Element): void {
    const passed = element.props.get('children');
    element.props.delete('children');
    if (passed && !element.children.length) {
      element.children = passed.type === 'ArrayExpression' ? passed.elements.filter((item) => !!item) : [passed];
    }
    this.list.push(element);
    this.byNode.set(element.node, element);
    if (element.type) this.byType.set(element.type, element);
    for (const spread of element.spreads) this.bySpread.set(spread, element);
    for (const [prop, value] of element.props) this.slots.set(value, { element, prop });
    for (const child of element.children) this.slots.set(child, { element, prop: 'children' });
  }

  at(node: Node | undefined): Element | undefined {
    return node && this.byNode.get(node);
  }

  /** The elements that start inside a range. */
  within(range: Range): Element[] {
    return startingIn(this.list, range, ({ node }) => node.start);
  }

  /** The element whose type this expression is. */
  typedBy(node: Node): Element | undefined {
    return this.byType.get(node);
  }

  /** The element whose props this expression is spread into. */
  spreadOn(node: Node): Element | undefined {
    return this.bySpread.get(node);
  }

  slotOf(node: Node): Slot | undefined {
    return this.slots.get(node);
  }

  /** The slots around a node in the source text, innermost first. */
  around(node: Node): Slot[] {
    const found: Slot[] = [];
    for (let at = node; at; at = at.parent) {
      const slot = this.slots.get(at);
      if (slot) found.push(slot);
    }
    return found;
  }
}

export function isFragment(element: Element): boolean {
  return /^(React\.)?Fragment$/.test(element.name);
}

/** A prop that is present and not literally `false`. */
export function hasProp(element: Element, name: string): boolean {
  const value = element.props.get(name);
  return !!value && !(value.type === 'Literal' && value.value === false);
}
