// A gate is known by what it does: it is shut for a browser that keeps nothing, or it sends that visitor to sign in.
import { componentOfElement } from '../app/components';
import { functionAt } from '../app/links';
import { placeOf } from '../app/place';
import type { Route } from '../app/route-urls';
import { conjuncts, guardsAround, inEffect, type Guard } from '../facts/conditions';
import { initialiserOf } from '../facts/functions/bindings';
import { isRedirect, textOf } from '../facts/routes';
import type { Flow } from '../flow';
import type { Outcome } from '../flow/values';
import type { Analysed } from '../graph/vertex';
import {
  calleeName,
  closest,
  contains,
  dottedName,
  isCall,
  isFunction,
  pathOf,
  propertiesOf,
  stringValue,
  type Node,
} from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import type { GuardFrame } from './frames';

export interface Gate {
  /** The path to which it sends a visitor who is signed out. */
  redirect?: string;
}

export function pathAt({ routes }: Flow, module: Analysed, node: Node | undefined): string | undefined {
  const target = propertiesOf(node).get('to') ?? propertiesOf(node).get('pathname') ?? node;
  const path = target && routes.read(module, textOf(module.facts.unit, target));
  return path?.startsWith('/') ? path.split(/[?#]/)[0] : undefined;
}

/** It is reached only when this name is falsy. */
function isWithout(unit: Unit, node: Node, test: Node): boolean {
  const binding = unit.bindingOf(pathOf(test).root);
  return guardsAround(node)
    .flatMap(conjuncts)
    .some((guard) => !guard.when && !!binding && unit.bindingOf(pathOf(guard.test).root) === binding);
}

/** The redirect that takes a guard's place: as an element, in an effect beside it, or by a write to `location`. */
function redirectOf(flow: Flow, { module, guard: { test, otherwise } }: GuardFrame): Gate | undefined {
  const { unit, navigations, ties } = module.facts;
  const element = otherwise && unit.elements.within(otherwise).find(isRedirect);
  if (element) return { redirect: pathAt(flow, module, element.props.get('to') ?? element.props.get('href')) };
  const fn = closest(test, isFunction);
  const call = navigations.find((one) => fn && contains(fn, one) && inEffect(one) && isWithout(unit, one, test));
  if (call) return { redirect: pathAt(flow, module, call.arguments[0]) };
  // A whole page loads then, so no chunk of the sign-in page is needed here.
  const leaves = ties.browser.some(
    ({ leaves, node }) => leaves && fn && contains(fn, node) && isWithout(unit, node, test),
  );
  return leaves ? {} : undefined;
}

/** What shows in a guard's place asks the visitor for something, which a spinner or an empty list does not. */
function asksToSignIn({ profiles }: Flow, { module, guard: { otherwise } }: GuardFrame): boolean {
  const elements = otherwise ? module.facts.unit.elements.within(otherwise) : [];
  return elements.some((element) => {
    const component = componentOfElement(module, element);
    const { fields, signsIn } =
      component.kind === 'own' ? profiles.behaviourOf(component) : { fields: false, signsIn: false };
    return fields || signsIn || stringValue(element.props.get('type')) === 'password';
  });
}

/** `if (!loading && !user) return <Navigate />`: once the rest holds, it turns away whoever lacks something. */
function turnsAwayWithout({ values }: Flow, { module, guard, scope }: GuardFrame): boolean {
  const parts = guard.when || guard.labels ? [] : conjuncts({ ...guard, when: true });
  const outcomes = (when: boolean): Outcome[] =>
    parts.filter((part) => part.when === when).map((part) => values.outcome(module, { ...part, when: true }, scope));
  const [held, lacked] = [outcomes(true), outcomes(false)];
  if (parts.length < 2 || held.some((one) => one === 'gate' || one === 'shut')) return false;
  return lacked.includes('gate') || (!held.length && lacked.some((one) => one === 'data' || one === 'unknown'));
}

/** Its page reads the URL's parameters, and it tests what was looked up there, and not what a hook knows by itself. */
function testsLookup({ module, guard: { test } }: GuardFrame): boolean {
  const { unit } = module.facts;
  const fn = closest(test, isFunction);
  const isOfHook = (name: Node): boolean => {
    const binding = unit.bindingOf(name);
    const origin = binding && initialiserOf(binding);
    return isCall(origin) && /^use(?!State|Params|Memo)/.test(calleeName(origin)) && origin.arguments.every(isFunction);
  };
  const readsParams = !!fn && unit.within(fn, 'Identifier').some(({ name }) => /^(useParams|params)$/.test(name));
  return readsParams && !unit.within(test, 'Identifier').some(isOfHook);
}

export function gateOf(flow: Flow, frame: GuardFrame, outcome: Outcome): Gate | undefined {
  const { test, when, labels } = frame.guard;
  if (outcome === 'gate') return redirectOf(flow, frame) ?? {};
  // A session that is kept only in memory.
  if (outcome === 'shut') return redirectOf(flow, frame);
  if (testsLookup(frame)) return undefined;
  const turnedAway = frame.guard.otherwise && turnsAwayWithout(flow, frame) && redirectOf(flow, frame);
  if (turnedAway) return turnedAway;
  // Where the session comes from cannot be seen, so the other branch must tell.
  const needsSomeone = when && !labels && test.type !== 'BinaryExpression' && !dottedName(test).endsWith('.length');
  if (!needsSomeone || (outcome !== 'data' && outcome !== 'unknown')) return undefined;
  return redirectOf(flow, frame) ?? (asksToSignIn(flow, frame) ? {} : undefined);
}

/** A route's `loader` or `beforeLoad` that redirects when something is missing. */
export function gateOfLoader(flow: Flow, { module, fact }: Route): Gate | undefined {
  const props = module.facts.unit.elements.at(fact.node)?.props ?? propertiesOf(fact.node);
  const given = props.get('beforeLoad') ?? props.get('loader');
  const fn = given && functionAt(placeOf(module, given));
  const isMissing = (guard: Guard): boolean =>
    !guard.when && !!fn && flow.values.outcome(fn.module, { ...guard, when: true }) === 'gate';
  const call = fn?.unit
    .within(fn.node, 'CallExpression')
    .find((one) => calleeName(one) === 'redirect' && guardsAround(one).flatMap(conjuncts).some(isMissing));
  return fn && call && { redirect: pathAt(flow, fn.module, call.arguments[0]) };
}
