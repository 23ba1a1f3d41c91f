import { definitionOf, functionAt, referentAt, unwrap, type Links } from '../app/links';
import { beside, keyOf, valueNamed, type Place } from '../app/place';
import { isMutated } from '../facts/functions/bindings';
import type { Analysed } from '../graph/vertex';
import {
  calleeName,
  closest,
  dottedName,
  isCall,
  isClass,
  isFunction,
  keyName,
  stringValue,
  type CallNode,
  type Node,
  type NodeOf,
} from '../syntax/ast';
import type { Binding } from '../syntax/source';
import { returnedBy } from '../syntax/walk';
import { usesOf, type Path } from './forward';
import { contextAt, storeAt, usesOfContext, type Store } from './shared-state';

export const UNKNOWN = Symbol('unknown');
/** Any object or function. */
const OBJECT = Symbol('object');

const MAX_STEPS = 600;

/** A piece of state that a value was read from. */
export interface State {
  /** The call or the class that makes it. */
  home: Place;
  /** The expressions that hold what changes it, each with the path to that function. */
  setters: [Place, Path][];
  /** The path that was read in it. */
  path: Path;
  /** A setter's argument is the new state, a part of it, or an action. */
  takes: 'state' | 'part' | 'action';
}

const COMPARISONS: Record<string, (left: never, right: never) => boolean> = {
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
};

export function compare(operator: string, lefts: unknown[], rights: unknown[]): unknown[] {
  const one = (left: unknown, right: unknown): unknown => {
    const objects = [left, right].filter((value) => value === OBJECT).length;
    if (!COMPARISONS[operator] || left === UNKNOWN || right === UNKNOWN || objects > (/[<>]/.test(operator) ? 0 : 1))
      return UNKNOWN;
    return COMPARISONS[operator](left as never, right as never);
  };
  return [...new Set(lefts.flatMap((left) => rights.map((right) => one(left, right))))];
}

/** Works out the values that an expression can have before any state has changed, and the states that it rests on. */
export class FirstValues {
  readonly states = new Map<string, State>();
  /** The modules that hand those states down: parents, providers and stores. */
  readonly holders = new Set<Analysed>();
  private readonly selectors = new Map<string, Store>();
  private steps = 0;

  /** `assumed` takes the place of the first value of one state. */
  constructor(
    private readonly links: Links,
    private readonly assumed?: { state: State; value: Place },
  ) {}

  private ofState(state: State, first: (Place | undefined)[]): unknown[] {
    const key = `${keyOf(state.home)} ${state.path.join('.')}`;
    this.states.set(key, state);
    const { assumed } = this;
    const isAssumed = assumed && keyOf(assumed.state.home) === keyOf(state.home);
    return (isAssumed ? [assumed.value] : first).flatMap((place) => (place ? this.of(place, state.path) : [undefined]));
  }

  private results(fn: Place): (Place | undefined)[] {
    const returned = isFunction(fn.node) ? returnedBy(fn.node) : [];
    return returned.length ? returned.map((node) => beside(fn, node)) : [undefined];
  }

  private ofResults(fn: Place, path: Path): unknown[] {
    if (!isFunction(fn.node) || fn.node.async) return [UNKNOWN];
    return this.results(fn).flatMap((result) => (result ? this.of(result, path) : [undefined]));
  }

  private ofStore({ made, creator, isRestored }: Store, path: Path): unknown[] {
    if (isRestored || !path.length) return [UNKNOWN];
    this.holders.add(made.module);
    const own = creator.node.params.slice(0, 1).map((node): [Place, Path] => [beside(creator, node), []]);
    const setters: [Place, Path][] = [...own, [made, ['setState']]];
    return this.ofState({ home: made, setters, path, takes: 'part' }, this.results(creator));
  }

  private ofCall(place: Place<CallNode>, path: Path): unknown[] {
    const { node } = place;
    const name = calleeName(node);
    const [first, second, third] = node.arguments.map((argument) => beside(place, argument));
    const callee = beside(place, name === 'getState' && 'object' in node.callee ? node.callee.object : node.callee);
    const state = { home: place, setters: [[place, ['1']]] as [Place, Path][], path: path.slice(1) };
    if (name === 'useState' && path[0] === '0')
      return this.ofState({ ...state, takes: 'state' }, isFunction(first?.node) ? this.results(first) : [first]);
    if (name === 'useReducer' && path[0] === '0' && !third)
      return this.ofState({ ...state, takes: 'action' }, [second]);
    if (name === 'useMemo' && first) return this.ofResults(first, path);
    if (name === 'freeze' && first) return this.of(first, path);
    if (name === 'Boolean' && first) return this.of(first).map((value) => (value === UNKNOWN ? value : !!value));
    const context = /^use(Context)?$/.test(name) && first && contextAt(first);
    if (context) {
      const { providers, others } = usesOfContext(this.links, context);
      const given = providers.map(({ place: at, element }) => beside(at, element.props.get('value') ?? element.node));
      const fallback = context.node.arguments.map((argument) => beside(context, argument));
      for (const { module } of given) this.holders.add(module);
      if (others.some((other) => !other.node.parent)) return [UNKNOWN];
      return [...given, ...fallback].flatMap((value) => this.of(value, path));
    }
    const store = storeAt(callee);
    if (store && !first) return this.ofStore(store, path);
    const fn = store ? beside(first, unwrap(first.node) ?? first.node) : functionAt(callee);
    if (store && fn) this.selectors.set(keyOf(fn), store);
    return fn ? this.ofResults(fn, path) : [UNKNOWN];
  }

  private ofObject(place: Place<NodeOf<'ObjectExpression'>>, path: Path): unknown[] {
    const values: unknown[] = [];
    for (const property of [...place.node.properties].reverse()) {
      if (property.type === 'SpreadElement') values.push(...this.of(beside(place, property.argument), path));
      else if (property.computed || property.kind !== 'init') return [UNKNOWN];
      else if (keyName(property.key) === path[0])
        return [...values, ...this.of(beside(place, property.value), path.slice(1))];
    }
    return values.length ? values : [undefined];
  }

  /** What the callers of a function, or the parents of a component, give it. */
  private ofArgument(fn: Place, index: number, path: Path): unknown[] {
    const store = this.selectors.get(keyOf(fn));
    if (store) return this.ofStore(store, path);
    const uses = usesOf(this.links, fn);
    const values = uses.flatMap((use) => {
      const { place } = use;
      if (use.kind === 'called' && isCall(place.node)) {
        const given = place.node.arguments[index];
        return given ? this.of(beside(place, given), path) : [undefined];
      }
      if (use.kind !== 'rendered' || index || !path.length || path[0] === 'children') return [UNKNOWN];
      const { props, spreads } = use.element;
      this.holders.add(place.module);
      const given = props.get(path[0]);
      const own = given ? this.of(beside(place, given), path.slice(1)) : spreads.length ? [] : [undefined];
      return [...own, ...spreads.flatMap((spread) => this.of(beside(place, spread), path))];
    });
    const hasDefaults = /\.defaultProps\b|static defaultProps/.test(fn.module.text) && values.includes(undefined);
    return hasDefaults ? this.ofDefaultProp(fn, path, values) : uses.length ? values : [undefined];
  }

  private ofDefaultProp(fn: Place, path: Path, values: unknown[]): unknown[] {
    const defaults = fn.unit
      .all('AssignmentExpression', 'PropertyDefinition')
      .filter((node) => /(^|\.)defaultProps$/.test(dottedName('left' in node ? node.left : node.key)))
      .flatMap((node) => ('left' in node ? node.right : node.value) ?? []);
    return [...values, ...defaults.flatMap((node) => this.of(beside(fn, node), path))];
  }

  /** The value of a pattern, or of a name in one. */
  private ofPattern(place: Place, path: Path): unknown[] {
    const { node } = place;
    const { parent } = node;
    const outer = (at: Node, to: Path): unknown[] => this.ofPattern(beside(place, at), to);
    if (isFunction(parent))
      return this.ofArgument(beside(place, parent), (parent.params as Node[]).indexOf(node), path);
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init ? this.of(beside(place, parent.init), path) : [UNKNOWN];
      case 'AssignmentPattern':
        return outer(parent, path).flatMap((value) =>
          value === undefined ? this.of(beside(place, parent.right), path) : [value],
        );
      case 'Property':
        return parent.computed ? [UNKNOWN] : outer(parent.parent, [keyName(parent.key) ?? '', ...path]);
      case 'ArrayPattern':
        return outer(parent, [String((parent.elements as Node[]).indexOf(node)), ...path]);
      default:
        return parent.type === 'RestElement' && parent.parent.type === 'ObjectPattern'
          ? outer(parent.parent, path)
          : [UNKNOWN];
    }
  }

  private ofBinding(place: Place, binding: Binding, path: Path): unknown[] {
    if (binding.kind === 'import') {
      const referent = referentAt(place);
      const value =
        referent.kind === 'value' &&
        !this.links.app.isMutable(referent.value) &&
        valueNamed(referent.module, referent.name);
      return value ? this.of(value, [...referent.members, ...path]) : [UNKNOWN];
    }
    if (binding.reassigned || (path.length && isMutated(binding))) return [UNKNOWN];
    if (binding.kind === 'variable' || binding.kind === 'parameter')
      return this.ofPattern(beside(place, binding.id), path);
    return this.of(definitionOf(place) ?? place, path);
  }

  private ofInstance(place: Place, [field, ...path]: Path): unknown[] {
    const owner = closest(place.node, isClass);
    if (owner && field === 'props') return this.ofArgument(beside(place, owner), 0, path);
    if (!owner || field !== 'state' || /getDerivedState/.test(place.unit.textOf(owner))) return [UNKNOWN];
    const first = place.unit
      .within(owner, 'PropertyDefinition', 'AssignmentExpression')
      .filter((node) => ('left' in node ? dottedName(node.left) === 'this.state' : dottedName(node.key) === 'state'))
      .map((node) => beside(place, ('left' in node ? node.right : node.value) ?? node));
    const setters = place.unit
      .within(owner, 'ThisExpression')
      .map((node): [Place, Path] => [beside(place, node), ['setState']]);
    return first.length ? this.ofState({ home: beside(place, owner), setters, path, takes: 'part' }, first) : [UNKNOWN];
  }

  private ofOperator(place: Place, path: Path): unknown[] {
    const { node } = place;
    const of = (inner: Node, to = path): unknown[] => this.of(beside(place, inner), to);
    switch (node.type) {
      case 'UnaryExpression':
        if (node.operator === 'void') return [undefined];
        return of(node.argument, []).map((value) => {
          if (node.operator === '-' && typeof value === 'number') return -value;
          return node.operator === '!' && value !== UNKNOWN ? !value : UNKNOWN;
        });
      case 'BinaryExpression':
        return compare(node.operator, of(node.left, []), of(node.right, []));
      case 'ConditionalExpression':
        return of(node.test, []).flatMap((test) =>
          test === UNKNOWN ? [UNKNOWN] : of(test ? node.consequent : node.alternate),
        );
      case 'LogicalExpression':
        return of(node.left).flatMap((left) => {
          if (left === UNKNOWN) return [UNKNOWN];
          const goesOn = node.operator === '??' ? left == null : !!left === (node.operator === '&&');
          return goesOn ? of(node.right) : [left];
        });
      default:
        return [UNKNOWN];
    }
  }

  /** The values at `path` in an expression. */
  of(place: Place, path: Path = []): unknown[] {
    const { node, unit } = place;
    if (++this.steps > MAX_STEPS) return [UNKNOWN];
    const binding = unit.bindingOf(node);
    const text = stringValue(node);
    if (binding) return [...new Set(this.ofBinding(place, binding, path))];
    if (text !== undefined) return [path.length ? (path[0] === 'length' ? text.length : UNKNOWN) : text];
    if (node.type === 'Literal') return [path.length ? undefined : node.value];
    if (node.type === 'JSXAttribute') return [true];
    if (node.type === 'Identifier') return [node.name === 'undefined' ? undefined : UNKNOWN];
    if (node.type === 'ThisExpression') return this.ofInstance(place, path);
    if (node.type === 'CallExpression') return this.ofCall(beside(place, node), path);
    if (node.type === 'MemberExpression') {
      const key = keyName(node.property, node.computed);
      return key === undefined ? [UNKNOWN] : this.of(beside(place, node.object), [key, ...path]);
    }
    const isObject = isFunction(node) || /^(Object|Array|Class)Expression$|^JSX/.test(node.type);
    if (isObject && !path.length) return [OBJECT];
    if (node.type === 'ObjectExpression') return this.ofObject(beside(place, node), path);
    if (node.type !== 'ArrayExpression') return this.ofOperator(place, path);
    if (node.elements.some((item) => item?.type === 'SpreadElement')) return [UNKNOWN];
    const item = node.elements[Number(path[0])];
    return path[0] === 'length'
      ? [node.elements.length]
      : item
        ? this.of(beside(place, item), path.slice(1))
        : [undefined];
  }
}
