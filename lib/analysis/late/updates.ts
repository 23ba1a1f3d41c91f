// A tail that is postponed updates the app late. Nothing that the user can do meanwhile may rely on that update.
import { addTo, memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { beside, placeOf, type Place } from '../app/place';
import { guardsAround, inEffect } from '../facts/conditions';
import { statePair } from '../facts/functions/bindings';
import { runnerAround, type Tail } from '../facts/functions/tails';
import type { Flow } from '../flow';
import { usesOf, type Path } from '../flow/forward';
import { isNamedToNotify } from '../packages/conventions';
import {
  accessFrom,
  calleeName,
  closest,
  contains,
  dottedName,
  isCall,
  isCallee,
  isFunction,
  propertiesOf,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { excerpt, type Binding } from '../syntax/source';
import { returnedBy } from '../syntax/walk';
import { keyReliedOn } from './class-state';
import type { Ending } from './endings';
import type { TailConduct, TailConducts } from './tail-conduct';

/** The function itself calls the setter with `true` before the tail. */
function raisesFirst({ unit, node }: Place, tail: Tail): boolean {
  return !!unit.bindingOf(node)?.references.some(({ parent: call }) => {
    const [given] = isCall(call) ? call.arguments : [];
    const isTrue = given?.type === 'Literal' && given.value === true;
    return isTrue && call.end <= tail.start && call.parent.parent === tail.fn.body;
  });
}

const isFlag = (value: Node | undefined): boolean => value?.type === 'Literal' && typeof value.value === 'boolean';

/**
 * The part of a store that a call overwrites, after its function has read it: by its key in `set({ items: [] })`, or its
 * atom in `set(items, [])`. An action may overwrite any part. A busy flag is none.
 */
function rewrittenBy({ unit, node }: Place, fn: Node): string | undefined {
  const [given, second] = isCall(node.parent) && contains(fn, node) ? node.parent.arguments : [];
  const read = unit.within(fn, 'CallExpression').flatMap((call) => {
    if (!/^get(State)?$/.test(calleeName(call)) || call.start > node.parent.end) return [];
    if (call.arguments.length) return call.callee.type === 'Identifier' ? unit.textOf(call.arguments[0]) : [];
    const pattern = call.parent.type === 'VariableDeclarator' ? call.parent.id : undefined;
    const keys = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
    return [
      accessFrom(call).members[0] ?? unit.textOf(call),
      ...keys.map((one) => ('key' in one ? dottedName(one.key) : '')),
    ];
  });
  if (calleeName(node.parent) === 'dispatch') return isCall(given) && isFlag(given.arguments[0]) ? undefined : read[0];
  const states = (isFunction(given) ? returnedBy(given) : [given]).flatMap((state) => [...propertiesOf(state)]);
  if (second && !isFunction(second)) states.push([unit.textOf(given), second]);
  const isCounted = (key: string, value: Node): boolean => isFunction(given) && unit.textOf(value).includes(`.${key}`);
  return states.find(([key, value]) => read.includes(key) && !isFlag(value) && !isCounted(key, value))?.[0];
}

export class Updates {
  constructor(
    private readonly flow: Flow,
    private readonly conducts: TailConducts,
  ) {}

  /** For each call in the app: the setters of `useState` that it may call, under any name. */
  private readonly settersAt = memoize<void, Map<Node, Place[]>>(() => {
    const setters = new Map<Node, Place[]>();
    const note = (holder: Place, path: Path, setter: Place): void => {
      for (const use of usesOf(this.flow.links, holder, path))
        if (use.kind === 'called') addTo(setters, use.place.node, setter);
    };
    for (const module of this.flow.app.analysed) {
      for (const call of module.facts.unit.all('CallExpression').filter((one) => calleeName(one) === 'useState')) {
        const pattern = call.parent.type === 'VariableDeclarator' ? call.parent.id : undefined;
        const id = pattern?.type === 'ArrayPattern' && pattern.elements[1];
        if (!id) continue;
        note(placeOf(module, call), ['1'], placeOf(module, id));
        for (const fn of this.wrappersOf(placeOf(module, id))) note(fn, [], placeOf(module, id));
      }
    }
    return setters;
  });

  /** The functions that call a setter, and do nothing but set state. */
  private wrappersOf(setter: Place): Place[] {
    const callers = new Set(setter.unit.bindingOf(setter.node)?.references.filter(isCallee).map(runnerAround));
    return [...callers].flatMap((fn) => {
      if (!isFunction(fn) || fn.async || inEffect(fn)) return [];
      const { doubt, callbacks, touches, callsPackage } = this.conducts.ofHelper(beside(setter, fn));
      return doubt || callsPackage || callbacks.length || touches.length ? [] : beside(setter, fn);
    });
  }

  /** It must not overwrite what the user has typed, nor let a second press do the work again. */
  private showsInControl(fn: Place<FunctionNode>, setter: Place, state: Binding, ending: Ending, tail: Tail): boolean {
    const { unit } = setter;
    // Where the head has raised a busy flag, the control is off until the tail lowers it.
    const isRaised = tail.isAwaited && unit === fn.unit && raisesFirst(setter, tail);
    const pressed = ending.controls.filter(
      ({ place, prop }) => place.unit === unit && prop !== 'onChange' && !isRaised,
    );
    const tests = pressed.flatMap(({ element }) => guardsAround(element.node).map(({ test }) => test));
    const isOfField = (mention: Node): boolean =>
      unit.elements
        .around(mention)
        .some(
          ({ element, prop }) =>
            (/^(value|checked)$/.test(prop) || (prop === 'disabled' && !isRaised)) &&
            !/Provider$|Context$/.test(element.name) &&
            !element.props.has('readOnly'),
        );
    return state.references.some(
      (mention) =>
        (unit === fn.unit && contains(fn.node, mention) && !isRaised) ||
        tests.some((test) => contains(test, mention)) ||
        isOfField(mention),
    );
  }

  /** Another handler reads the state, or sets it and would be overtaken. */
  private isShared(setter: Place, state: Binding | undefined): boolean {
    const call = (setter.node.parent.parent as Node & { init: Node }).init;
    const component = closest(call, isFunction);
    const wrappers = this.wrappersOf(setter);
    const writers = [
      usesOf(this.flow.links, beside(setter, call), ['1']),
      ...wrappers.map((fn) => usesOf(this.flow.links, fn)),
    ]
      .flat()
      .filter(({ place }) => place.node.parent && !inEffect(place.node))
      .map(({ place }) => runnerAround(place.node))
      .filter((runner) => !wrappers.some(({ node }) => node === runner));
    const isHandlers = (mention: Node): boolean => runnerAround(mention) !== component && !inEffect(mention);
    return new Set(writers).size > 1 || !!state?.references.some(isHandlers);
  }

  doubtOf(fn: Place<FunctionNode>, tail: Tail, conduct: TailConduct, ending: Ending): Reason | undefined {
    // The app does not take an `async` function's work as done when the event ends.
    const { isAwaited } = tail;
    const rewritten = isAwaited && conduct.callbacks.map((one) => rewrittenBy(one, fn.node)).find(Boolean);
    if (rewritten) return because('update-relied-on', { name: rewritten });
    const setters = [...conduct.setters];
    for (const callback of isAwaited ? [] : conduct.callbacks) {
      const { unit, node } = callback;
      const isOfClass = dottedName(node) === 'this.setState';
      const name = isOfClass && keyReliedOn(callback);
      if (name) return because('update-relied-on', { name });
      if (isOfClass || isNamedToNotify(dottedName(node))) continue;
      const found = this.settersAt().get(node.parent);
      if (!found) return because('changes-shared', { code: excerpt(unit, node), where: this.flow.app.where(callback) });
      setters.push(...found);
    }
    const harmed = setters.find((setter) => {
      const state = statePair(setter.unit, setter.unit.bindingOf(setter.node))?.state;
      return (
        (state && this.showsInControl(fn, setter, state, ending, tail)) || (!isAwaited && this.isShared(setter, state))
      );
    });
    return harmed && because('update-relied-on', { name: dottedName(harmed.node) });
  }
}
