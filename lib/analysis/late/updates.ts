// A tail that is postponed updates the app late. Nothing that the user can do meanwhile may rely on that update.
import { addTo, memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { beside, placeOf, type Place } from '../app/place';
import { guardsAround, inEffect } from '../facts/conditions';
import { statePair } from '../facts/functions/bindings';
import { runsInPlace } from '../facts/functions/tails';
import type { Flow } from '../flow';
import { usesOf } from '../flow/forward';
import { isNamedToNotify } from '../packages/conventions';
import { calleeName, closest, contains, dottedName, isFunction, type FunctionNode, type Node } from '../syntax/ast';
import { excerpt, type Binding } from '../syntax/source';
import type { Ending } from './endings';
import type { TailConduct } from './tail-conduct';

/** The function that runs a node, leaving out callbacks such as `map`'s. */
function runnerAround(node: Node): Node | undefined {
  return closest(node, (up) => isFunction(up) && !runsInPlace(up) && calleeName(up.parent) !== 'useMemo');
}

export class Updates {
  constructor(private readonly flow: Flow) {}

  /** For each call in the app: the setters of `useState` that it may call, under any name. */
  private readonly settersAt = memoize<void, Map<Node, Place[]>>(() => {
    const setters = new Map<Node, Place[]>();
    for (const module of this.flow.app.analysed) {
      for (const call of module.facts.unit.all('CallExpression').filter((one) => calleeName(one) === 'useState')) {
        const pattern = call.parent.type === 'VariableDeclarator' ? call.parent.id : undefined;
        const id = pattern?.type === 'ArrayPattern' && pattern.elements[1];
        for (const use of id ? usesOf(this.flow.links, placeOf(module, call), ['1']) : [])
          if (use.kind === 'called') addTo(setters, use.place.node, placeOf(module, id as Node));
      }
    }
    return setters;
  });

  /** It must not overwrite what the user has typed, nor let a second press do the work again. */
  private showsInControl(fn: Place<FunctionNode>, { unit }: Place, state: Binding, { controls }: Ending): boolean {
    const pressed = controls.filter(({ place, prop }) => place.unit === unit && prop !== 'onChange');
    const tests = pressed.flatMap(({ element }) => guardsAround(element.node).map(({ test }) => test));
    const isOfField = (mention: Node): boolean =>
      unit.elements
        .around(mention)
        .some(
          ({ element, prop }) =>
            /^(value|checked|disabled)$/.test(prop) &&
            !/Provider$|Context$/.test(element.name) &&
            !element.props.has('readOnly'),
        );
    return state.references.some(
      (mention) =>
        (unit === fn.unit && contains(fn.node, mention)) ||
        tests.some((test) => contains(test, mention)) ||
        isOfField(mention),
    );
  }

  /** Another handler reads the state, or sets it and would be overtaken. */
  private isShared(setter: Place, state: Binding | undefined): boolean {
    const call = (setter.node.parent.parent as Node & { init: Node }).init;
    const component = closest(call, isFunction);
    const writers = usesOf(this.flow.links, beside(setter, call), ['1'])
      .filter(({ place }) => place.node.parent && !inEffect(place.node))
      .map(({ place }) => runnerAround(place.node));
    const isHandlers = (mention: Node): boolean => runnerAround(mention) !== component && !inEffect(mention);
    return new Set(writers).size > 1 || !!state?.references.some(isHandlers);
  }

  /** `isAwaited`: its function is `async`, so the app does not take its work as done when the event ends. */
  doubtOf(fn: Place<FunctionNode>, conduct: TailConduct, ending: Ending, isAwaited?: boolean): Reason | undefined {
    const setters = [...conduct.setters];
    for (const callback of isAwaited ? [] : conduct.callbacks) {
      const { unit, node } = callback;
      if (dottedName(node) === 'this.setState' || isNamedToNotify(dottedName(node))) continue;
      const found = this.settersAt().get(node.parent);
      if (!found) return because('changes-shared', { code: excerpt(unit, node), where: this.flow.app.where(callback) });
      setters.push(...found);
    }
    const harmed = setters.find((setter) => {
      const state = statePair(setter.unit, setter.unit.bindingOf(setter.node))?.state;
      return (state && this.showsInControl(fn, setter, state, ending)) || (!isAwaited && this.isShared(setter, state));
    });
    return harmed && because('update-relied-on', { name: dottedName(harmed.node) });
  }
}
