// A user may pass a tab, a wizard's step or a route before it has come. It then never mounts, so it must have nothing to tell on mounting.
import { weakly } from '../../common/traverse';
import type { Reason } from '../../reasons';
import type { Component, Own } from '../app/components';
import { definitionOf } from '../app/links';
import { beside, valueNamed, type Place } from '../app/place';
import { conjuncts, guardsAround, isEffect, type Guard } from '../facts/conditions';
import { isRedirect } from '../facts/routes';
import { ancestorsOf, type Site } from '../facts/sites';
import type { Flow } from '../flow';
import type { Analysed } from '../graph/vertex';
import { calleeName, closest, dottedName, isCall, isFunction, type Node } from '../syntax/ast';
import { returnedBy, some } from '../syntax/walk';
import type { MountingCode } from './late-code';
import { Mounting } from './mounting';
import { isKitsPanel } from './parents';

const isAsync = (node: Node): boolean => isFunction(node) && !!node.async;

/** Finds what an effect tells others at once. A request or a subscription is none: the next mount makes it again. */
class Telling extends Mounting {
  private isRequest(callee: Place): boolean {
    const call = callee.node.parent;
    const [given] = isCall(call) ? call.arguments : [];
    const action = isCall(given) && definitionOf(beside(callee, given.callee));
    const isNamedSo = ({ facts }: Analysed): boolean =>
      facts.functions.some(({ name, node }) => name === calleeName(call) && isAsync(node));
    return (!!action && some(action.node, isAsync)) || [...this.modules].some(isNamedSo);
  }

  override fail(place: Place, code: MountingCode): void {
    const fn = code === 'tells-others' ? closest(place.node, isFunction) : undefined;
    if (!fn || !isEffect(fn.parent) || this.isRequest(place)) return;
    const cleanUps = returnedBy(fn).flatMap((result) => place.unit.functionOf(result) ?? []);
    // `block(true)`, and `block(false)` on leaving, holds the user back for as long as it shows.
    const isHeld = (cleanUp: Node): boolean =>
      place.unit.within(cleanUp, 'CallExpression').some(({ callee }) => dottedName(callee) === dottedName(place.node));
    if (cleanUps.every(isHeld)) super.fail(place, code);
  }
}

const tellingsIn = weakly((flow: Flow) =>
  weakly((own: Own): Reason | false => {
    const doubt =
      flow.profiles.behaviourOf(own).effects && new Telling(flow).prove(valueNamed(own.module, own.name), []);
    return !!doubt && doubt.code === 'tells-others' && doubt;
  }),
);

const picksOne = ({ test, labels, when }: Guard): boolean =>
  !!labels || (when && test.type === 'BinaryExpression' && test.operator.startsWith('=='));

/** A route that leads on as soon as it has mounted, as one that signs out does, is only there for its effect. */
export function onlyActs({ module, body: { renderer, effects, roots } }: Own): boolean {
  const leadsOn = (call: Node): boolean => {
    const effect = closest(call, isFunction);
    return (
      !!effect && isEffect(effect.parent) && closest(effect, isFunction) === renderer && !guardsAround(call).length
    );
  };
  return effects && ((roots.length > 0 && roots.every(isRedirect)) || module.facts.navigations.some(leadsOn));
}

/** `isPicked`: it is an entry of a map of views. */
export function passedByRefusal(
  { module, site }: { module: Analysed; site: Site },
  components: Component[],
  flow: Flow,
  isPicked = false,
): Reason | undefined {
  const isOneOfMany =
    isPicked ||
    site.placements.some(({ guards }) => guards.flatMap(conjuncts).some(picksOne)) ||
    ancestorsOf(site).some((ancestor) => isKitsPanel(module, ancestor));
  const told = isOneOfMany && components.map((one) => one.kind === 'own' && tellingsIn(flow)(one)).find(Boolean);
  return told || undefined;
}
