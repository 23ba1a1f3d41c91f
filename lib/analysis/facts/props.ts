import { calleeName, dottedName, isCall, keyName, pathOf, type FunctionNode, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { isNothing } from './conditions';
import { destructuredKey } from './functions/bindings';
import { placementsOf, type Held, type Placement } from './placement';
import type { RouteSlots } from './routes';
import { isReadByEffect } from './surroundings';

/** What a component does with its children. */
export interface ChildrenUse {
  /** The elements that it puts them in. */
  parents: Element[];
  placements: Placement[];
  /** The same for a route's content: an outlet, or a component that it is given. */
  outlets: Placement[];
  inspects?: 'parent-measures' | 'parent-inspects';
}

/** The prop that an expression reads: `open`, `props.open` or `this.props.open`. */
export function propRead(unit: Unit, node: Node | undefined): string | undefined {
  const binding = unit.bindingOf(node);
  if (!binding) return node && /(?:^|\.)props\.(\w+)$/.exec(dottedName(node))?.[1];
  const { declaration } = binding;
  const fromProps =
    declaration.type === 'VariableDeclarator' && declaration.init && /(^|\.)props$/.test(dottedName(declaration.init));
  const hasDefault = binding.id.parent.type === 'AssignmentPattern' && !isNothing(binding.id.parent.right);
  return !hasDefault && (binding.kind === 'parameter' || fromProps) ? destructuredKey(binding) : undefined;
}

/** Where a component puts an element that it is handed in a prop. Nothing, if other code may get all its props. */
export function placementsOfProp(
  unit: Unit,
  routes: RouteSlots,
  renderer: FunctionNode,
  prop: string,
  held?: Held,
): Placement[] | undefined {
  const [props] = renderer.params;
  const taken = props?.type === 'ObjectPattern' ? props.properties : [];
  const own = taken.find((one) => one.type === 'Property' && keyName(one.key, one.computed) === prop);
  const whole = unit.bindingOf(props)?.references;
  const members = whole?.map(({ parent }) => parent);
  if (members?.some((member) => member.type !== 'MemberExpression' || member.computed)) return undefined;
  const reads =
    members?.filter((member) => pathOf(member).members[0] === prop) ??
    (own?.type === 'Property' ? unit.bindingOf(own.value)?.references : undefined);
  // A key that is an expression of the other file's means nothing here.
  if (held?.keys.some(({ label }) => typeof label !== 'string')) return undefined;
  const inFile = held && { keys: held.keys.map(({ name, label }) => ({ name, label })) };
  return reads?.length ? reads.flatMap((node) => placementsOf(unit, routes, node, inFile)) : undefined;
}

export function readChildren(unit: Unit, routes: RouteSlots, nodes: Node[], elements: Element[]): ChildrenUse {
  const mentions = nodes.filter((node) => propRead(unit, node) === 'children' && unit.bindingOf(node)?.id !== node);
  const spreads = mentions.length ? [] : elements.filter(({ spreads, children }) => spreads.length && !children.length);
  const placements = [
    ...mentions.flatMap((node) => placementsOf(unit, routes, node)),
    ...spreads.flatMap((element) =>
      placementsOf(unit, routes, element.node).map((way) => ({
        ...way,
        lost: undefined,
        ancestors: [element, ...way.ancestors],
      })),
    ),
  ];
  const routed = elements.filter(({ name, type }) => name === 'Outlet' || (type && propRead(unit, type)));
  const children: ChildrenUse = {
    placements,
    parents: placements.flatMap(({ ancestors }) => ancestors.slice(0, 1)),
    outlets: routed.flatMap(({ node }) => placementsOf(unit, routes, node)),
  };
  if (mentions.length && placements.some(({ ancestors }) => ancestors.some((one) => isReadByEffect(unit, one))))
    return { ...children, inspects: 'parent-measures' };
  if (placements.some(({ handovers }) => handovers)) return { ...children, inspects: 'parent-inspects' };
  if (!placements.some(({ lost }) => lost)) return children;
  return mentions.every((node) => isOnlyCounted(unit, node, nodes))
    ? children
    : { ...children, inspects: 'parent-inspects' };
}

const COUNTS = /Children\.\w+$|cloneElement$|isArray$|isValidElement$|createPortal$/;

/** Counting, listing and cloning work on a stand-in as on the real element. What another function does is not known. */
function isOnlyCounted(unit: Unit, mention: Node, body: Node[]): boolean {
  const readsElement = (node: Node): boolean =>
    (node.type === 'MemberExpression' && /^(?!this\.|props\.).*\.(type|props|ref)$/.test(dottedName(node))) ||
    (node.type === 'Property' &&
      /^(type|props|ref)$/.test(dottedName(node.key)) &&
      node.parent.parent.type !== 'FunctionDeclaration');
  // A child, or a list of them, may reach any function that the component calls or hands on.
  const reachesHelper = (node: Node): boolean =>
    isCall(node) &&
    !COUNTS.test(dottedName(node.callee).replace(/^.*Children\.(map|forEach)$/, '')) &&
    !/^use[A-Z]/.test(calleeName(node)) &&
    [node.callee, ...(node.callee.type === 'MemberExpression' ? node.arguments : [])].some(
      (part) => part.type === 'Identifier' && unit.bindingOf(part)?.topLevel,
    );
  const isCounted = !isCall(mention.parent) || COUNTS.test(dottedName(mention.parent.callee));
  return isCounted && !body.some((node) => readsElement(node) || reachesHelper(node));
}
