// Where a URL sends its visitor as it shows. That page is a part of the URL's first view, so it loads beside the entry.
import { reach } from '../../common/traverse';
import { componentOf, componentOfElement, type Own } from '../app/components';
import { placeOf } from '../app/place';
import { conjuncts, guardsAround, isEffect, type Guard } from '../facts/conditions';
import { isRedirect } from '../facts/routes';
import type { Flow } from '../flow';
import type { Analysed } from '../graph/vertex';
import { closest, contains, isFunction, pathOf, type Node } from '../syntax/ast';
import { pathAt } from './gates';

/** A redirect that depends on whether the visitor is signed in. */
export interface Onward {
  path: string;
  isSignedIn: boolean;
}

const armsOf = (node: Node): Node[] =>
  node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(armsOf) : [node];

/** A new visitor passes these tests, and one of them only for the lack of a session. */
function turnAway({ values }: Flow, module: Analysed, guards: Guard[]): boolean {
  const { unit } = module.facts;
  const parts = guards.flatMap(conjuncts);
  const others = parts.filter((part) => values.barrier(module, [{ ...part, when: !part.when }]) !== 'gate');
  // `requireAuth && !user` holds for some callers only.
  const isOfCaller = ({ test }: Guard): boolean => unit.bindingOf(pathOf(test).root)?.kind === 'parameter';
  return others.length < parts.length && !others.some(isOfCaller) && !values.barrier(module, guards);
}

/** Where some code sends a visitor on as it shows: `if (user) return <Navigate />`, or `to={user ? '/app' : '/login'}`. */
export function onwardFrom(flow: Flow, module: Analysed, code: Node): Onward[] {
  const { unit, navigations } = module.facts;
  const elements = unit.elements.within(code).filter(isRedirect);
  const calls = navigations.filter(
    (call) => contains(code, call) && flow.values.prompting.isUnprompted(placeOf(module, call)),
  );
  // A callback of the session also hears of its end, and may test a role, so its redirect may be for few who have one.
  const redirects = [
    ...elements.map(({ props }) => ({ target: props.get('to'), isDirect: true })),
    ...calls.map((call) => ({
      target: call.arguments[0],
      isDirect: isEffect(closest(call, isFunction)?.parent ?? call),
    })),
  ];
  return redirects.flatMap(({ target, isDirect }) =>
    (target ? armsOf(target) : []).flatMap((arm): Onward | [] => {
      const guards = guardsAround(arm);
      const isSignedIn = isDirect && flow.values.barrier(module, guards) === 'gate';
      const path = (isSignedIn || turnAway(flow, module, guards)) && pathAt(flow, module, arm);
      return path ? { path, isSignedIn } : [];
    }),
  );
}

/** A component's own redirects, and those of the hooks that it calls and the layouts that it puts around itself. */
export function onwardFromComponent(flow: Flow, component: Own): Onward[] {
  const inner = ({ module, body }: Own): Own[] =>
    [
      ...body.hooks.map((hook) => componentOf(module, hook)),
      ...body.roots
        .filter(({ node }) => !flow.values.barrier(module, guardsAround(node)))
        .map((root) => componentOfElement(module, root)),
    ].filter((one) => one.kind === 'own');
  return reach([component], inner).flatMap((own) =>
    (own.body.renderer ? onwardFrom(flow, own.module, own.body.renderer) : []).filter(
      ({ isSignedIn }) => !isSignedIn || own === component,
    ),
  );
}
