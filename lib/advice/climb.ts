import { DEFAULT_EXPORT } from '../analysis/facts/imports';
import { readRoutes } from '../analysis/facts/routes';
import {
  calleeName,
  closest,
  isCall,
  isClass,
  isFunction,
  pathOf,
  propertiesOf,
  stringValue,
} from '../analysis/syntax/ast';
import type { Node, NodeOf } from '../analysis/syntax/ast';
import type { Unit } from '../analysis/syntax/unit';
import { addTo, weakly } from '../common/traverse';
import { barrierAt, keyOf, type Barrier } from './barriers';

/** A route around some code: its index among the file's routes, or the id of a route that is a file. */
export type RouteKey = number | string;

/** What makes some code run, as far as its own file shows. */
export interface Climb {
  /** From the inside out. */
  barriers: Barrier[];
  route?: RouteKey;
  /** The innermost function around it that has a name. */
  inside?: string;
  /** `load`: its module's loading. `name`: the uses of a binding. `member`: the uses of a method, wherever they are. */
  by: { kind: 'load' } | { kind: 'name'; name: string; id?: Node } | { kind: 'member'; name: string } | undefined;
  /** It lies in a function, which the binding or the member holds. */
  isDeferred: boolean;
  /** It is worked out as its module loads. */
  isAtLoad: boolean;
}

/** Functions under these keys are called by React or a router, or by a hook as it mounts. */
const CALLED_FOR_US =
  /^(constructor|render|componentDid(Mount|Update)|queryFn|loader|beforeLoad|lazy|[cC]omponent|children)$/;
const FILE_ROUTE = /^create(Lazy)?FileRoute$/;
const WHEN_SHOWN = /[cC]omponent$|^(loader|beforeLoad)$/;

const routesIn = new WeakMap<Unit, ReturnType<typeof readRoutes>>();

/** A route's `lazy` is no slot, so its route is found by its list and its path. */
function routeWithLazy(unit: Unit, node: Node, { routes }: ReturnType<typeof readRoutes>): number | undefined {
  const props = unit.elements.slotOf(node)?.element.props ?? propertiesOf(node.parent.parent);
  const isList = (at: Node): boolean => at.type === 'ArrayExpression' || unit.elements.at(at)?.name === 'Routes';
  const table = closest(node, isList)?.start ?? -1;
  const path = props.has('path') ? stringValue(unit.valueOf(props.get('path') as Node)) : undefined;
  const index = routes.findIndex(
    (fact) => fact.table === table && fact.index === props.has('index') && fact.paths[0]?.[0] === path,
  );
  return index < 0 ? undefined : index;
}

function routeAt(unit: Unit, node: Node): RouteKey | undefined {
  const { parent } = node;
  const call = parent.type === 'Property' ? parent.parent.parent : undefined;
  if (isCall(call) && isCall(call.callee) && FILE_ROUTE.test(calleeName(call.callee)))
    return WHEN_SHOWN.test(keyOf(unit, node) ?? '') ? stringValue(call.callee.arguments[0]) : undefined;
  const routing = routesIn.get(unit) ?? readRoutes(unit);
  routesIn.set(unit, routing);
  return routing.slotOf(node)?.index ?? (keyOf(unit, node) === 'lazy' ? routeWithLazy(unit, node, routing) : undefined);
}

/** The name that a node declares, or whose member it sets, as in `Page.propTypes = …`. */
function declaredBy(unit: Unit, node: Node): Node | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return node.id ?? undefined;
  if (node.type === 'VariableDeclarator') return node.id.type === 'Identifier' ? node.id : undefined;
  if (node.type !== 'AssignmentExpression' || node.parent.parent.type !== 'Program') return undefined;
  const binding = unit.bindingOf(pathOf(node.left).root);
  return binding?.kind === 'import' ? undefined : binding?.id;
}

/** A mention that runs nothing: a hook's dependency, or an export. */
function isIdle(node: Node): boolean {
  const { parent } = node;
  const call = parent.parent;
  if (parent.type === 'ArrayExpression' && isCall(call) && call.arguments[1] === parent)
    return /^use[A-Z]/.test(calleeName(call));
  return parent.type === 'ExportSpecifier';
}

/** From a node up to what holds it. `holdsFunction`: the node names a function. */
export function climb(unit: Unit, start: Node, holdsFunction: boolean): Climb {
  const isAtLoad = !closest(start, (at) => isFunction(at) || isClass(at));
  const found: Climb = { barriers: [], by: { kind: 'load' }, isDeferred: holdsFunction, isAtLoad };
  if (isIdle(start)) return { ...found, by: undefined };
  for (let node = start; node.parent; node = node.parent) {
    const key = keyOf(unit, node);
    if (isFunction(node) || isClass(node)) found.isDeferred = true;
    // A call of the function, or an element of it, is a value again.
    else if (unit.elements.at(node) || (isCall(node) && node.callee.end >= start.end)) found.isDeferred = false;
    const id = declaredBy(unit, node);
    const binding = unit.bindingOf(id);
    const barrier = barrierAt(unit, node, found.isDeferred);
    if (barrier) found.barriers.push(barrier);
    found.route ??= routeAt(unit, node);
    // What a hook returns is a value, and the function that it was given has run or will.
    const isHookResult = node.type === 'VariableDeclarator' && /^use(?!Callback)[A-Z]/.test(calleeName(node.init));
    if (binding && (binding.topLevel || (found.isDeferred && !isHookResult)))
      return {
        ...found,
        inside: found.isDeferred ? binding.name : undefined,
        by: { kind: 'name', name: binding.name, id },
      };
    if (node.type === 'ExportDefaultDeclaration') return { ...found, by: { kind: 'name', name: DEFAULT_EXPORT } };
    const isMethod = found.isDeferred && key && !unit.elements.slotOf(node) && (node === start || isFunction(node));
    if (isMethod && !barrier && found.route === undefined && /^[a-z_]/.test(key) && !CALLED_FOR_US.test(key))
      return { ...found, inside: key, by: { kind: 'member', name: key } };
  }
  return found;
}

const namesIn = weakly((unit: Unit) => {
  const names = new Map<string, NodeOf<'Identifier'>[]>();
  for (const node of unit.all('Identifier'))
    if (node.parent.type === 'MemberExpression' || node.parent.type === 'Property') addTo(names, node.name, node);
  return names;
});

/** The calls of a method of this name, and the mentions of a variable that takes it from an object. */
export function usesOfMember(unit: Unit, name: string): Node[] {
  return (namesIn(unit).get(name) ?? []).flatMap((node): Node[] => {
    const { parent } = node;
    if (parent.type === 'MemberExpression' && parent.property === node) return [parent];
    const isTaken = parent.type === 'Property' && parent.key === node && parent.parent.type === 'ObjectPattern';
    return (isTaken && unit.bindingOf(parent.value)?.references) || [];
  });
}
