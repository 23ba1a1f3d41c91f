import { dottedName, isCall, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { isNothing } from './conditions';
import { destructuredKey } from './functions/bindings';
import { placementsOf } from './placement';
import type { RouteSlots } from './routes';
import { elementFact, isReadByEffect, type ElementFact } from './surroundings';

/** What a component does with its children. */
export interface ChildrenUse {
  /** The elements that it puts them in. */
  parents: ElementFact[];
  inspects?: string;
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

export function readChildren(unit: Unit, routes: RouteSlots, nodes: Node[], elements: Element[]): ChildrenUse {
  const mentions = nodes.filter((node) => propRead(unit, node) === 'children' && unit.bindingOf(node)?.id !== node);
  const placements = mentions.flatMap((node) => placementsOf(unit, routes, node));
  const spreads = mentions.length ? [] : elements.filter(({ spreads, children }) => spreads.length && !children.length);
  const parents = [...placements.flatMap(({ ancestors }) => ancestors.slice(0, 1)), ...spreads];
  const children: ChildrenUse = { parents: parents.map((element) => elementFact(unit, element)) };
  if (placements.some(({ ancestors }) => ancestors.some((ancestor) => isReadByEffect(unit, ancestor))))
    return { ...children, inspects: 'reads the node around its children in an effect' };
  if (!placements.some(({ lost }) => lost)) return children;
  const looksInside = nodes.some(
    (node) =>
      (node.type === 'MemberExpression' && /^(?!this\.|props\.).*\.(type|props|ref)$/.test(dottedName(node))) ||
      (node.type === 'Property' &&
        /^(type|props|ref)$/.test(dottedName(node.key)) &&
        node.parent.parent.type !== 'FunctionDeclaration'),
  );
  // Counting, listing and cloning work on a stand-in as on the real element.
  const isHarmless = mentions.every(
    (node) =>
      !isCall(node.parent) ||
      /Children\.\w+$|cloneElement$|isArray$|isValidElement$|createPortal$/.test(dottedName(node.parent.callee)),
  );
  return looksInside || !isHarmless
    ? { ...children, inspects: 'reads the type or the props of its children' }
    : children;
}
