// What state holds once the first view has settled: its initial value, and what is set with no user.
import { memoize } from '../../common/traverse';
import { functionAt, packageAt } from '../app/links';
import { beside, byPlace, type Place } from '../app/place';
import { guardsAround, isEffectCall, type Guard } from '../facts/conditions';
import { ownerOf } from '../facts/owner';
import { sessionOf } from '../packages';
import {
  calleeName,
  closest,
  COMPUTED,
  dottedName,
  isCall,
  isClass,
  isFunction,
  keyName,
  type CallNode,
  type Node,
} from '../syntax/ast';
import { returnedBy } from '../syntax/walk';
import { usesOf, type Path, type Use } from './forward';
import type { Store } from './shared-state';
import { actionsThatSet, slicesIn, type Slice } from './slices';
import { DATA, RESTORED, UNKNOWN, type Evaluator, type Scope, type Value } from './values';

/** A piece of state. */
interface State {
  /** The call or the class that makes it. */
  home: Place;
  /** The expressions that hold what changes it, each with the path to that function. */
  setters: [Place, Path][];
  /** A setter's argument is the new state, a part of it, or an action. */
  takes: 'state' | 'part' | 'action';
  /** What an action makes of it. */
  reduce?: (action: Place) => Value[];
}

/** The call gives a visitor's session, or calls back with it. */
export function isSessionCall(place: Place): boolean {
  const { node } = place;
  if (!isCall(node)) return false;
  if (calleeName(node) === 'then' && 'object' in node.callee) return isSessionCall(beside(place, node.callee.object));
  const found = packageAt(beside(place, node.callee));
  return !!found && !!sessionOf(found.request)?.sources.includes(calleeName(node));
}

const leavesAlone = (part: Node, [key]: Path): boolean =>
  key !== COMPUTED &&
  part.type === 'ObjectExpression' &&
  part.properties.every((item) => item.type === 'Property' && !item.computed && keyName(item.key) !== key);

/** The tests around a node, through the callbacks that it lies in. */
function allGuardsAround(node: Node): Guard[] {
  const fn = closest(node, isFunction);
  return [...guardsAround(node), ...(fn && isCall(fn.parent) && !isEffectCall(fn.parent) ? allGuardsAround(fn) : [])];
}

export class FirstState {
  constructor(private readonly values: Evaluator) {}

  private setBy({ takes, reduce }: State, { kind, place }: Use, path: Path): Value[] {
    const { node } = place;
    if (!node.parent) return [];
    const barrier = this.values.barrier(place.module, allGuardsAround(node));
    if (barrier) return barrier === 'gate' ? [RESTORED] : [];
    if (kind !== 'called' || !isCall(node)) return [isSessionCall(beside(place, node.parent)) ? RESTORED : DATA];
    const [given] = node.arguments;
    if (!given || (takes === 'action' && !reduce)) return [DATA];
    const parts = (isFunction(given) ? returnedBy(given) : [given]).filter(
      (part) => takes !== 'part' || !leavesAlone(part, path),
    );
    const values = reduce?.(beside(place, given)) ?? parts.flatMap((part) => this.values.of(beside(place, part), path));
    return values.map((value) => (value === UNKNOWN ? DATA : value));
  }

  private readonly changesOf = byPlace(() => new Map<string, Value[]>());

  /** A flag in a context or a store is taken to stay down, unless its own file plainly raises it. */
  private of(state: State, initial: Value[], path: Path): Value[] {
    const { home, setters } = state;
    const known = this.changesOf(home);
    const isShared =
      state.takes === 'part'
        ? !isClass(home.node)
        : home.module.facts.values.get(ownerOf(home.unit, home.node))?.body?.provider;
    const isFlag = !!isShared && initial.every((value) => value === false);
    if (!known.has(path.join())) {
      known.set(path.join(), []);
      const changes = setters
        .flatMap(([place, to]) => usesOf(this.values.links, place, to))
        .filter((use) => (!isFlag || use.place.module === home.module) && this.values.prompting.mayCall(use))
        .flatMap((use) => this.setBy(state, use, path));
      known.set(
        path.join(),
        changes.filter((value) => !(isFlag && path.length && value === DATA)),
      );
    }
    return [...initial, ...(known.get(path.join()) ?? [])];
  }

  /** `useState` and `useReducer`. */
  ofHook(home: Place<CallNode>, path: Path, scope?: Scope): Value[] {
    const [first, second, third] = home.node.arguments.map((node) => beside(home, node));
    const isReducer = calleeName(home.node) === 'useReducer';
    const start = isReducer ? (third ?? second) : first;
    const maker = start && functionAt(start);
    const initial = (to: Path): Value[] =>
      maker ? this.values.ofResults(maker, to, scope) : start ? this.values.of(start, to, scope) : [undefined];
    const reducer = isReducer && first ? functionAt(first) : undefined;
    const reduce: State['reduce'] =
      reducer &&
      ((action) =>
        this.values.ofResults(reducer, path, {
          fn: reducer.node,
          given: (index, to) => (index ? this.values.of(action, to) : initial(to)),
        }));
    const takes = isReducer ? 'action' : 'state';
    return this.of({ home, setters: [[home, ['1']]], takes, reduce }, initial(path), path);
  }

  /** What a package's hook holds, which the functions at these paths in its result change. */
  ofHolder(home: Place, changers: Path[], initial: Value[], path: Path): Value[] {
    return this.of({ home, setters: changers.map((to) => [home, to]), takes: 'action' }, initial, path);
  }

  ofStore({ made, creator, isRestored }: Store, path: Path): Value[] {
    if (!path.length) return [UNKNOWN];
    const own = creator.node.params.slice(0, 1).map((node): [Place, Path] => [beside(creator, node), []]);
    const values = this.of(
      { home: made, setters: [...own, [made, ['setState']]], takes: 'part' },
      this.values.ofResults(creator, path),
      path,
    );
    return isRestored ? [...values, RESTORED] : values;
  }

  /** A field of an instance: `state`, or one of a store's class. */
  ofField(owner: Place, [field, ...path]: Path): Value[] {
    const { unit } = owner;
    const initial = unit
      .within(owner.node, 'PropertyDefinition', 'AssignmentExpression')
      .filter((node) =>
        'left' in node
          ? dottedName(node.left) === `this.${field}` && isInConstructor(node)
          : dottedName(node.key) === field,
      )
      .flatMap((node) => this.values.of(beside(owner, ('left' in node ? node.right : node.value) ?? node), path));
    if (!initial.length || /getDerivedState/.test(unit.textOf(owner.node))) return [UNKNOWN];
    if (field !== 'state')
      return initial.every((value) => typeof value === 'boolean' || typeof value === 'string')
        ? initial
        : [...initial, DATA];
    const setters = unit
      .within(owner.node, 'ThisExpression')
      .map((node): [Place, Path] => [beside(owner, node), ['setState']]);
    return this.of({ home: owner, setters, takes: 'part' }, initial, path);
  }

  private readonly slices = memoize<void, Map<string, Slice[]>>(() => slicesIn(this.values.links.app));

  /** A Redux store's. Its slices are not matched to their keys. A flag or a name is taken to stay as it starts. */
  ofSlices(path: Path): Value[] {
    const inSlice = this.slices().has(path[1]) ? path.slice(1) : path;
    const values = (this.slices().get(inSlice[0]) ?? []).flatMap((slice) => {
      const initial = this.values.of(slice.initial, inSlice);
      if (!initial.some((value) => value == null || value === 0)) return initial;
      const actions = actionsThatSet(slice, inSlice[0]);
      const setters = actions?.map((name): [Place, Path] => [slice.home, ['actions', name]]);
      return setters ? this.of({ home: slice.home, setters, takes: 'action' }, initial, inSlice) : [...initial, DATA];
    });
    return values.length ? values : [UNKNOWN];
  }
}

const isInConstructor = (node: Node): boolean => {
  const method = closest(node, isFunction)?.parent;
  return method?.type === 'MethodDefinition' && method.kind === 'constructor';
};
