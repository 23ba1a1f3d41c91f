import { EVENT_PROP } from '../packages/platform';
import {
  calleeName,
  contains,
  dottedName,
  isCall,
  isClass,
  isFunction,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { isFragment, type Element } from '../syntax/elements';
import { optsOut, type Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { returnedBy, walk } from '../syntax/walk';
import { closuresOf, type Closure } from './closure';
import { isFixed, readExtents, type Extent } from './layout';
import { propRead, readChildren, type ChildrenUse } from './props';
import type { RouteSlots } from './routes';

/** What the text of one component or hook shows. Profiles add what it renders and calls from other files. */
export interface Body {
  state: boolean;
  effects: boolean;
  handlers: boolean;
  provider: boolean;
  signsIn: boolean;
  /** It holds routes or an outlet. */
  layout: boolean;
  overlay: boolean;
  errorBoundary: boolean;
  optedOut: boolean;
  hooks: Ref[];
  /** The outermost elements that it returns. */
  roots: Element[];
  tags: string[];
  extents: Extent[];
  children: ChildrenUse;
  closures: Closure[];
  renderer?: FunctionNode;
}

const STATE_HOOK =
  /^use(State|Reducer|SyncExternalStore|ActionState|Optimistic|Form\w*|\w*Query|SWR|Mutation|Selector)$/;

/** The function that renders: the declaration itself, the one inside `memo()`, or a class's `render`. */
function renderingFunction(node: Node | null | undefined): FunctionNode | undefined {
  if (isCall(node)) return node.arguments.map(renderingFunction).find(Boolean);
  if (!isClass(node)) return isFunction(node) ? node : undefined;
  const render = node.body.body.find((member) => member.type !== 'StaticBlock' && dottedName(member.key) === 'render');
  return render?.type === 'StaticBlock' ? undefined : renderingFunction(render?.value);
}

function outermost(unit: Unit, node: Node, depth = 0): Element[] {
  const inner = (...nodes: Node[]): Element[] =>
    depth > 8 ? [] : nodes.flatMap((child) => outermost(unit, child, depth + 1));
  const value = unit.valueOf(node);
  const element = unit.elements.at(value);
  if (element) return isFragment(element) ? inner(...element.children) : [element];
  if (value.type === 'ConditionalExpression') return inner(value.consequent, value.alternate);
  if (value.type === 'LogicalExpression') return inner(value.right);
  const [first] = isCall(value) ? value.arguments : [];
  return first ? inner(...(isFunction(first) ? returnedBy(first) : [first])) : [];
}

function providesAround(unit: Unit, element: Element, nodes: Node[]): boolean {
  const isContext =
    /Provider$|Context$/.test(element.name) ||
    calleeName(element.type && unit.valueOf(element.type)) === 'createContext';
  return (
    isContext &&
    (element.spreads.length > 0 ||
      nodes.some(
        (node) =>
          contains(element.node, node) &&
          (propRead(unit, node) === 'children' || unit.elements.at(node)?.name === 'Outlet'),
      ))
  );
}

/** Reads a module-level value that renders or uses hooks. */
export function readBody(unit: Unit, routes: RouteSlots, value: Node, elements: Element[]): Body {
  const nodes: Node[] = [];
  walk(value, (node) => void nodes.push(node));
  const calls = nodes.filter((node): node is CallNode => isCall(node));
  const members = nodes.flatMap((node) =>
    node.type === 'MethodDefinition' || node.type === 'PropertyDefinition' ? dottedName(node.key) : [],
  );
  const effectCalls = calls.filter((call) => /^use\w*Effect$/.test(calleeName(call)));
  const effects = effectCalls.length > 0 || members.some((name) => /^componentDid(Mount|Update)$/.test(name));
  const renderer = renderingFunction(value);
  const roots = renderer ? returnedBy(renderer).flatMap((node) => outermost(unit, node)) : [];
  const handlers = elements.flatMap(({ props }) =>
    [...props].filter(([name]) => EVENT_PROP.test(name)).map(([, node]) => unit.functionOf(node) ?? node),
  );
  return {
    state:
      members.includes('state') ||
      calls.some((call) => STATE_HOOK.test(calleeName(call)) || calleeName(call) === 'setState'),
    effects,
    handlers: handlers.length > 0,
    signsIn: calls.some((call) => /^(signIn|login)With/.test(calleeName(call))),
    provider: elements.some((element) => providesAround(unit, element, nodes)),
    layout:
      elements.some(({ name }) => /^(Outlet|Routes|Route|RouterProvider)$/.test(name)) ||
      calls.some((call) => /^use(Routes|Outlet)$/.test(calleeName(call))),
    overlay:
      roots.some(isFixed) || (!!renderer && returnedBy(renderer).some((node) => calleeName(node) === 'createPortal')),
    errorBoundary: members.some((name) => /^(getDerivedStateFromError|componentDidCatch)$/.test(name)),
    optedOut: !!renderer && optsOut(renderer),
    hooks: calls.flatMap((call) => (/^use[A-Z]/.test(calleeName(call)) && unit.refOf(call.callee)) || []),
    roots,
    tags: [...new Set(elements.flatMap(({ tag }) => tag ?? []))],
    extents: readExtents(unit, elements),
    children: readChildren(unit, routes, nodes, elements),
    closures: renderer ? closuresOf(unit, renderer) : [],
    renderer,
  };
}
