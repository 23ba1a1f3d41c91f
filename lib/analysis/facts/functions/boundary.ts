import { EVENT_PROP } from '../../packages/platform';
import {
  calleeName,
  closest,
  isCall,
  isClass,
  keyName,
  propertiesOf,
  stringValue,
  type FunctionNode,
  type Node,
} from '../../syntax/ast';
import type { Element, Slot } from '../../syntax/elements';
import type { Unit } from '../../syntax/unit';

/** Where a function is used. */
export interface Boundary {
  name: string;
  /** The event props that it is given to. */
  slots: Slot[];
  /** It is used in some other way too. */
  escapes: boolean;
}

function inDependencyList(node: Node): boolean {
  const call = node.parent.parent;
  return node.parent.type === 'ArrayExpression' && /^use[A-Z]/.test(calleeName(call));
}

/** Every `this.name` in the class around a member. */
function memberMentions(unit: Unit, member: Node, name: string): Node[] {
  const owner = closest(member, isClass);
  return (owner ? unit.within(owner, 'ThisExpression') : [])
    .map(({ parent }) => parent)
    .filter(
      (node) =>
        node.type === 'MemberExpression' &&
        node.object.type === 'ThisExpression' &&
        keyName(node.property, node.computed) === name,
    );
}

/** The boundary pass. */
export function boundaryOf(unit: Unit, fn: FunctionNode): Boundary {
  const value = calleeName(fn.parent) === 'useCallback' ? fn.parent : fn;
  const { parent } = value;
  const id = fn.type === 'FunctionDeclaration' ? fn.id : parent.type === 'VariableDeclarator' ? parent.id : undefined;
  const binding = unit.bindingOf(id);
  const key = 'key' in parent && 'computed' in parent ? keyName(parent.key, parent.computed) : undefined;
  let mentions: Node[] = [value];
  if (binding) mentions = binding.references.filter((node) => !inDependencyList(node));
  else if (key && parent.type === 'PropertyDefinition') mentions = memberMentions(unit, parent, key);
  const slots = mentions
    .flatMap((node) => unit.elements.slotOf(node) ?? [])
    .filter(({ prop }) => EVENT_PROP.test(prop));
  const declaration = parent.type === 'VariableDeclarator' ? parent.parent.parent : parent;
  const ownName = fn.type === 'FunctionExpression' ? fn.id?.name : undefined;
  const callback = isCall(parent) && calleeName(parent) ? `${calleeName(parent)} callback` : undefined;
  return {
    name: binding?.name ?? ownName ?? key ?? unit.elements.slotOf(value)?.prop ?? callback ?? '(anonymous)',
    slots,
    escapes: slots.length < mentions.length || !!binding?.reassigned || declaration.type.startsWith('Export'),
  };
}

function isLink(element: Element): boolean {
  if (element.tag) return /^(a|area)$/.test(element.tag) && (element.props.has('href') || element.spreads.length > 0);
  return element.props.has('href') || element.props.has('to') || /Link$|^Anchor$/.test(element.name);
}

/** The link that is followed after an event on this element: itself, one around it, or the child that it lends its props. */
export function linkAround(unit: Unit, element: Element): Element | undefined {
  const lent = element.props.has('asChild') ? element.children.flatMap((child) => unit.elements.at(child) ?? []) : [];
  return [element, ...lent, ...unit.elements.around(element.node).map((slot) => slot.element)].find(isLink);
}

/** A kit may be told which tag to render, also for one of its parts: `slotProps={{ paper: { component: 'form' } }}`. */
const asksForForm = (props: Map<string, Node>): boolean =>
  [...props].some(([name, value]) =>
    /^(component|as)$/.test(name) ? stringValue(value) === 'form' : asksForForm(propertiesOf(value)),
  );

export const isForm = ({ name, props }: Element): boolean => /^form$|Form$/.test(name) || asksForForm(props);
