import { openPropOf } from '../analysis/facts/surroundings';
import { KITS } from '../analysis/packages/kits';
import {
  calleeName,
  contains,
  dottedName,
  isCall,
  isFunction,
  keyName,
  pathOf,
  stringValue,
  type Node,
} from '../analysis/syntax/ast';
import type { Element } from '../analysis/syntax/elements';
import type { Unit } from '../analysis/syntax/unit';
import type { Later } from '../reasons/explain-cause';

/** What stands between some code and the code around it. `dropped`: a production build leaves it out. */
export interface Barrier {
  kind: Later['kind'] | 'dropped';
  node: Node;
  name?: string;
  /** It is a test around code that makes no element. */
  isPlain?: boolean;
}

const EVENT_PROP = /^(on[A-Z]\w*|mutationFn|action)$/;
const LISTENS = /^(addEventListener|on|once|handleSubmit|setInterval|catch)$/;

/** An app wraps a kit's parts, and mostly keeps their names. shadcn/ui calls a dialog at the side a sheet. */
const isNamedAs = (role: 'content' | 'panels', { name }: Element): boolean =>
  KITS.some((kit) => kit[role]?.some((part) => name.replaceAll('.', '').replace('Sheet', 'Dialog').endsWith(part)));
const isTabPanel = (element: Element): boolean => isNamedAs('panels', element) && /Tab/.test(element.name);
/** `Modal` and `Popover` are content in one kit, and hold a trigger in others. */
const isOpenedPart = (element: Element): boolean =>
  (isNamedAs('content', element) || (isNamedAs('panels', element) && !isTabPanel(element))) &&
  !KITS.some(({ roots }) => roots?.includes(element.name));

const MODE = /^(process\.env\.NODE_ENV|import\.meta\.env\.MODE)$/;

/** A test's value in a production build, where the mode decides it. */
function inProduction(unit: Unit, given: Node): boolean | undefined {
  const test = unit.valueOf(given);
  const flag = /^import\.meta\.env\.(DEV|PROD)$/.exec(unit.textOf(test))?.[1];
  if (flag) return flag === 'PROD';
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const value = inProduction(unit, test.argument);
    return value === undefined ? undefined : !value;
  }
  if (test.type === 'LogicalExpression' && test.operator === '&&')
    return [test.left, test.right].some((side) => inProduction(unit, side) === false) ? false : undefined;
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const sides = [test.left, test.right];
  const literal = sides.find((side) => side.type === 'Literal');
  if (!literal || !sides.some((side) => MODE.test(unit.textOf(side)))) return undefined;
  return (literal.value === 'production') === test.operator.startsWith('=');
}

/** The test that decides whether a child runs, and the value for which it does. */
export function testFor(node: Node): [test: Node, value: boolean] | undefined {
  const { parent } = node;
  if (parent.type === 'LogicalExpression' && parent.right === node) return [parent.left, parent.operator === '&&'];
  if ((parent.type === 'ConditionalExpression' || parent.type === 'IfStatement') && parent.test !== node)
    return [parent.test, parent.consequent === node];
  return undefined;
}

function branchAt(unit: Unit, node: Node): Barrier | undefined {
  const [test, value] = testFor(node) ?? [];
  if (!test) return node.type === 'SwitchCase' ? { kind: 'branch', node } : undefined;
  const known = inProduction(unit, test);
  if (known !== undefined) return known === value ? undefined : { kind: 'dropped', node };
  // A test for the browser, or for one of its features, holds on a first visit too.
  const isForBrowser = /\btypeof (window|document)\b|\bin (navigator|window)\b/.test(unit.textOf(test));
  return isForBrowser ? undefined : { kind: 'branch', node };
}

/** `if (!open) return;` stands before it, outside a render. */
function isAfterExit(node: Node): boolean {
  const { parent } = node;
  const exits = (statement: Node): boolean =>
    statement.type === 'BlockStatement'
      ? statement.body.some(exits)
      : statement.type === 'ReturnStatement' && !statement.argument;
  return (
    parent.type === 'BlockStatement' &&
    parent.body.some((other) => other.end <= node.start && other.type === 'IfStatement' && exits(other.consequent))
  );
}

/** The name under which a value is handed on: a prop's, or a property's. */
export function keyOf(unit: Unit, node: Node): string | undefined {
  const { parent } = node;
  const isMember = /^(Property|MethodDefinition|PropertyDefinition)$/.test(parent.type);
  if (isMember && 'key' in parent && 'value' in parent && parent.value === node) return keyName(parent.key);
  return unit.elements.slotOf(node)?.prop;
}

/** A tab's panel, other than the default one, or else the first. */
function isOtherTab(unit: Unit, panel: Element): boolean {
  if (!isTabPanel(panel)) return false;
  const around = unit.elements.around(panel.node).map(({ element }) => element);
  const first = around.map(({ props }) => stringValue(props.get('defaultValue'))).find(Boolean);
  if (first) return first !== stringValue(panel.props.get('value'));
  return !!around[0]?.children.some(
    (other) => other.end <= panel.node.start && unit.elements.at(other)?.name === panel.name,
  );
}

/** `isDeferred`: the code below this node is a function's, and not a value that is worked out here. */
export function barrierAt(unit: Unit, node: Node, isDeferred: boolean): Barrier | undefined {
  const { parent } = node;
  const key = keyOf(unit, node);
  const isArgument = isCall(parent) && parent.callee !== node;
  if (isDeferred && key && EVENT_PROP.test(key)) return { kind: 'event', node, name: key };
  if (isDeferred && isArgument && LISTENS.test(calleeName(parent)))
    return { kind: 'event', node, name: calleeName(parent) };
  if (isArgument && isFunction(node) && calleeName(parent) === 'map' && 'object' in parent.callee) {
    const { object } = parent.callee;
    const { root } = pathOf(object);
    const isFixed = !!unit.bindingOf(root)?.topLevel || /^(Array|Call)Expression$/.test(unit.valueOf(root).type);
    const holdsElements = unit.within(node, 'JSXElement').length > 0;
    if (!isFixed && holdsElements) return { kind: 'list', node, name: dottedName(object).replace(/^\./, '') || 'map' };
  }
  const holder = key === 'children' ? unit.elements.slotOf(node)?.element : undefined;
  if (holder?.type && (isOpenedPart(holder) || isOtherTab(unit, holder) || openPropOf(holder)))
    return { kind: 'branch', node };
  if (node.type === 'CatchClause') return { kind: 'event', node, name: 'catch' };
  const branch = branchAt(unit, node) ?? (isAfterExit(node) ? { kind: 'branch' as const, node } : undefined);
  return branch?.kind === 'branch'
    ? { ...branch, isPlain: !unit.elements.list.some((one) => contains(node, one.node)) }
    : branch;
}
