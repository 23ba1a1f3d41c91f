import type { Analysed } from '../analysis/graph/vertex';
import { isRouters } from '../analysis/packages';
import { calleeName, dottedName, isFunction, propertiesOf, stringValue, type Node } from '../analysis/syntax/ast';
import type { Unit } from '../analysis/syntax/unit';
import { testFor } from './barriers';
import type { Scope, Spot } from './scope';

/**
 * Code that sends a visitor who is signed out to another path. Its node is the outermost test on the way. The plan
 * finds the gates of what it splits; this finds them for the routes that the app or its router loads by itself.
 */
export interface Redirect extends Spot {
  to: string;
  /** A router's `redirect()`, which comes before the route's own code is asked for. */
  isEarly: boolean;
}

const MAY_REDIRECT = /\b([nN]avigate|[rR]edirect)\b|\b(router|history)\.(push|replace)\(/;
const SESSION = /user|session|auth|logged|signed/i;
const PROGRESS = /load|pending|fetching|ready|init|checking/i;

/** Whether a test has this value with no session. Nothing if it may have, for reasons of its own. */
function holds(test: Node, value: boolean): boolean | undefined {
  if (test.type === 'UnaryExpression' && test.operator === '!') return holds(test.argument, !value);
  if (test.type === 'LogicalExpression') {
    const sides = [test.left, test.right].map((side) => holds(side, value));
    const needsBoth = (test.operator === '&&') === value;
    return [!needsBoth, needsBoth].find((outcome) => sides.includes(outcome));
  }
  const name = dottedName(test.type === 'CallExpression' ? test.callee : test).replace(/.*\./, '');
  if (PROGRESS.test(name)) return undefined;
  // Any other flag is taken to be off.
  return !value && (SESSION.test(name) || undefined);
}

function targetsIn(unit: Unit): [node: Node, to: Node | undefined][] {
  const elements = unit.elements.list.filter(({ name }) => isRouters('redirects', name));
  const calls = unit
    .all('CallExpression')
    .filter((call) => /^(navigate|redirect|push|replace)$/.test(calleeName(call)));
  return [
    ...elements.map(({ node, props }): [Node, Node | undefined] => [node, props.get('to')]),
    ...calls.map((call): [Node, Node | undefined] => [
      call,
      propertiesOf(call.arguments[0]).get('to') ?? call.arguments[0],
    ]),
  ];
}

export function redirectsIn(scope: Scope, module: Analysed): Redirect[] {
  if (!MAY_REDIRECT.test(module.text)) return [];
  const unit = scope.unitOf(module);
  return targetsIn(unit).flatMap(([start, target]) => {
    const value = target && unit.valueOf(target);
    const to = value?.type === 'TemplateLiteral' ? value.quasis[0].value.raw : stringValue(value);
    const outcomes: (boolean | undefined)[] = [];
    let outermost = start;
    for (let node = start; node.parent && !isFunction(node); node = node.parent) {
      const test = testFor(node);
      if (!test) continue;
      outcomes.push(holds(...test));
      outermost = node.parent;
    }
    if (!to?.startsWith('/') || !outcomes.includes(true) || outcomes.includes(false)) return [];
    return { module, node: outermost, to: to.split(/[?#]/)[0], isEarly: calleeName(start) === 'redirect' };
  });
}

/** It lies inside the component that redirects, or in a route below that component's. */
export function isGuardedBy(scope: Scope, { module, node }: Spot, guard: Redirect): boolean {
  const unit = scope.unitOf(module);
  const { by } = scope.climb(guard, false);
  const own = module === guard.module && by?.kind === 'name' ? [by.name] : [];
  // Its file may also export the guard that sends the other way.
  const exported = [...guard.module.facts.exports].flatMap(([name, local]) =>
    by?.kind === 'name' && local === by.name ? name : [],
  );
  const importers = scope.importersOf(guard.module, exported.length ? exported : undefined);
  const names = [...own, ...importers.flatMap((one) => (one.module === module ? one.local : []))];
  const isGuard = (at: Node): boolean => names.includes(unit.elements.at(at)?.name ?? '');
  // The search starts above the element that the node names.
  for (let at = node.parent.parent?.parent; at; at = at.parent) {
    const layout = (unit.elements.at(at)?.props ?? propertiesOf(at)).get('element');
    if (isGuard(at) || (layout && layout.end <= node.start && unit.within(layout, 'JSXElement').some(isGuard)))
      return true;
  }
  return false;
}
