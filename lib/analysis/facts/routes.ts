import { isRouters, routerOf } from '../packages';
import { calleeName, closest, isFunction, propertiesOf, stringValue, type Node } from '../syntax/ast';
import { hasProp, type Element } from '../syntax/elements';
import type { Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { returnedBy } from '../syntax/walk';
import { ownerOf } from './owner';

/** Pieces of a string: text, a constant from the module level, or `null` for what only run time knows. */
export type Text = (string | Ref | null)[];

export interface RouteFact {
  /** `absolute`: React Router 5, whose paths start at the root. `table`: an object for a consumer that we do not see. */
  style: 'nested' | 'absolute' | 'table';
  /** More than one in React Router 5. None for an index, a layout or a catch-all. */
  paths: Text[];
  index: boolean;
  /** Longer URLs match too. */
  prefix: boolean;
  /** The module-level value that it is declared in. */
  owner: string;
  /** Its element, or its object. */
  node: Node;
  /** Routes with the same number compete for a URL. */
  table: number;
  parent?: number;
  /** TanStack Router's `getParentRoute`. */
  parentRef?: Ref;
  /** Children that are declared elsewhere. */
  childRefs: Ref[];
  /** Its other fields that look like a path. A table's consumer may put one in front. */
  bases: string[];
  redirect?: Text;
}

export interface RouteSlot {
  index: number;
  /** `content`: the component or its element. `data`: a loader or an action. */
  role: 'content' | 'data';
  isCalled?: boolean;
}

export interface RouteSlots {
  slotOf(node: Node): RouteSlot | undefined;
}

export interface Routing {
  routes: RouteFact[];
  basenames: Text[];
}

const CONTENT = ['element', 'component', 'Component', 'render'];

interface Declaration {
  node: Node;
  props: Map<string, Node>;
  element?: Element;
}

export function textOf(unit: Unit, node: Node): Text {
  const value = stringValue(unit.valueOf(node));
  if (value !== undefined) return [value];
  if (node.type === 'BinaryExpression') return [...textOf(unit, node.left), ...textOf(unit, node.right)];
  if (node.type !== 'TemplateLiteral') return [unit.refOf(node) ?? null];
  return node.quasis.flatMap((quasi, at) => [
    quasi.value.raw,
    ...(quasi.tail ? [] : textOf(unit, node.expressions[at])),
  ]);
}

export const isRedirect = (element: Element | undefined): boolean => isRouters('redirects', element?.name ?? '');

function declarations(unit: Unit): Declaration[] {
  const elements = unit.elements.list
    .filter(
      (element) =>
        /(^|\.)Route$/.test(element.name) ||
        (/Route$/.test(element.name) && element.props.has('path')) ||
        (isRedirect(element) && unit.elements.slotOf(element.node)?.element.name === 'Switch'),
    )
    .map((element) => ({ node: element.node, props: element.props, element }));
  const objects = unit
    .all('ObjectExpression')
    .map((node) => ({ node, props: propertiesOf(node) }))
    .filter(({ node, props }) => {
      if (unit.elements.at(node.parent)) return false;
      const has = (...keys: string[]): boolean => keys.some((key) => props.has(key));
      const isLayout = has('children') && has('element', 'Component');
      return (
        isLayout || has('getParentRoute') || (has('path', 'route', 'index') && has(...CONTENT, 'children', 'lazy'))
      );
    });
  return [...elements, ...objects].sort((a, b) => a.node.start - b.node.start);
}

function styleOf(unit: Unit, { element, props }: Declaration): RouteFact['style'] {
  if (props.has('getParentRoute') || props.has('element') || props.has('Component') || props.has('index'))
    return 'nested';
  if (!element) return props.has('children') ? 'nested' : 'table';
  const nests = !!element.type && routerOf(unit.importOf(element.type)?.request ?? '')?.nests;
  return nests || unit.elements.around(element.node).some((slot) => slot.element.name === 'Routes')
    ? 'nested'
    : 'absolute';
}

function refsIn(unit: Unit, list: Node | undefined): Ref[] {
  const items = list?.type === 'ArrayExpression' ? list.elements : [list];
  return items.flatMap((item) => (item && unit.refOf(item.type === 'SpreadElement' ? item.argument : item)) ?? []);
}

function toFact(unit: Unit, declaration: Declaration, indexOf: Map<Node, number>): RouteFact {
  const { node, props, element } = declaration;
  const path = props.get('path') ?? props.get('route') ?? props.get('from');
  const paths = path?.type === 'ArrayExpression' ? path.elements.filter((item) => !!item) : path ? [path] : [];
  const style = styleOf(unit, declaration);
  const outer = closest(node, (at) => indexOf.has(at));
  const getParent = props.get('getParentRoute');
  const [parentValue] = isFunction(getParent) ? returnedBy(getParent) : [];
  const content = unit.elements.at(props.get('element') ?? element?.children[0]);
  const target = [element, content].find(isRedirect)?.props.get('to');
  const exact = element ? hasProp(element, 'exact') : props.has('exact');
  const container = closest(
    node,
    (at) => at.type === 'ArrayExpression' || /^(Switch|Routes)$/.test(unit.elements.at(at)?.name ?? ''),
  );
  return {
    style,
    paths: paths.map((item) => textOf(unit, item)),
    index: props.has('index'),
    prefix: style === 'nested' ? props.has('nest') : !exact,
    owner: ownerOf(unit, node),
    node,
    table: container?.start ?? -1,
    parent: outer && indexOf.get(outer),
    parentRef: parentValue && unit.refOf(parentValue),
    childRefs: element ? element.children.flatMap((child) => refsIn(unit, child)) : refsIn(unit, props.get('children')),
    bases: (style === 'table' ? [...props.values()] : []).flatMap(
      (value) => (value !== path && stringValue(value)?.match(/^\/[\w/-]+$/)?.[0]) || [],
    ),
    redirect: target && textOf(unit, target),
  };
}

function basenames(unit: Unit): Text[] {
  const routers = unit.elements.list.filter(({ name }) => /Router$/.test(name)).map(({ props }) => props);
  const factories = unit.all('CallExpression').filter((call) => /^create\w*(Router|History)$/.test(calleeName(call)));
  return [...routers, ...factories.flatMap((call) => call.arguments.map(propertiesOf))]
    .flatMap((props) => props.get('basename') ?? props.get('basepath') ?? props.get('base') ?? [])
    .map((value) => textOf(unit, value));
}

/** Finds the routes that a file declares, as elements or as objects. */
export function readRoutes(unit: Unit): Routing & RouteSlots {
  const found = declarations(unit);
  const indexOf = new Map(found.map(({ node }, index) => [node, index]));
  const slots = new Map<Node, RouteSlot>();
  found.forEach(({ props, element }, index) => {
    const isDataRouter = !element || props.has('element') || props.has('Component');
    for (const [key, value] of props) {
      if (CONTENT.includes(key)) slots.set(value, { index, role: 'content', isCalled: key === 'render' });
      else if (isDataRouter && (key === 'loader' || key === 'action')) slots.set(value, { index, role: 'data' });
    }
    for (const child of element?.children ?? []) slots.set(child, { index, role: 'content', isCalled: true });
  });
  return {
    routes: found.map((declaration) => toFact(unit, declaration, indexOf)),
    basenames: basenames(unit),
    slotOf: (node) => slots.get(node),
  };
}
