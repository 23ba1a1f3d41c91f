import { calleeName, isCall, propertiesOf, stringValue, type FunctionNode, type Node } from '../syntax/ast';
import { isFragment, type Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { returnedBy } from '../syntax/walk';
import { conjuncts, exitOf, isNothing, OPEN_PROP } from './conditions';
import { propRead } from './props';
import { openPropOf } from './surroundings';

/** While `prop` is false the component shows nothing: by its own doing, or if `via` does the same. */
export interface Closure {
  prop: string;
  /** It is in the document all the same, with its fields, but is not displayed. */
  hidden?: boolean;
  via?: { element: Element; prop: string };
}

/** The prop without which this test fails. One that is named for opening comes first. */
function openerIn(unit: Unit, test: Node | undefined, when: boolean): Closure | undefined {
  const needed = test ? conjuncts({ kind: 'and', test, when }).filter((guard) => guard.when) : [];
  const props = needed.flatMap(
    ({ test: part }) => propRead(unit, isCall(part) && calleeName(part) === 'Boolean' ? part.arguments[0] : part) ?? [],
  );
  const prop = props.find((name) => OPEN_PROP.test(name)) ?? props.at(0);
  return prop ? { prop } : undefined;
}

function closureOfResult(unit: Unit, result: Node): Closure | undefined {
  if (result.type === 'LogicalExpression')
    return result.operator === '&&' ? openerIn(unit, result.left, true) : undefined;
  if (result.type === 'ConditionalExpression')
    return isNothing(result.alternate) ? openerIn(unit, result.test, true) : undefined;
  if (isCall(result) && calleeName(result) === 'createPortal') return closureOfResult(unit, result.arguments[0]);
  const element = unit.elements.at(result);
  if (!element) return undefined;
  if (isFragment(element) || element.name === 'AnimatePresence')
    return element.children.length === 1 ? closureOfResult(unit, element.children[0]) : undefined;
  if (element.tag) {
    const display = propertiesOf(element.props.get('style')).get('display');
    const isNone = display?.type === 'ConditionalExpression' && stringValue(display.alternate) === 'none';
    const shownBy =
      openerIn(unit, element.props.get('hidden'), false) ?? (isNone && openerIn(unit, display.test, true));
    if (shownBy) return { ...shownBy, hidden: true };
  }
  const prop = openPropOf(element);
  const closure = prop ? openerIn(unit, element.props.get(prop), true) : undefined;
  return prop && closure ? { ...closure, via: { element, prop } } : undefined;
}

/** Each way in which a component shows nothing. */
export function closuresOf(unit: Unit, renderer: FunctionNode): Closure[] {
  const closures: Closure[] = [];
  for (const { test, returned } of renderer.body.type === 'BlockStatement'
    ? renderer.body.body.flatMap((node) => exitOf(node) ?? [])
    : []) {
    if (!isNothing(returned)) return closures;
    closures.push(...[openerIn(unit, test, false) ?? []].flat());
  }
  const results = returnedBy(renderer).filter((node) => !isNothing(node));
  const last = results.length === 1 ? closureOfResult(unit, results[0]) : undefined;
  return last ? [...closures, last] : closures;
}
