import { referentAt, type Links } from '../app/links';
import { beside, placeOf, valueNamed, type Place } from '../app/place';
import { conjuncts, guardsAround, type Guard } from '../facts/conditions';
import { initialiserOf, isMutated } from '../facts/functions/bindings';
import { ownerOf } from '../facts/owner';
import type { Analysed } from '../graph/vertex';
import {
  calleeName,
  closest,
  COMPUTED,
  dottedName,
  isCall,
  isClass,
  isFunction,
  keyName,
  stringValue,
  type Node,
  type NodeOf,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Binding } from '../syntax/source';
import { returnedBy } from '../syntax/walk';
import { FirstCalls } from './first-calls';
import { FirstState, isSessionCall } from './first-state';
import { usesOf, type Path } from './forward';
import { Prompting } from './prompting';
import {
  combine,
  FROM_STORAGE,
  isVague,
  outcomeOf,
  RESTORED,
  UNKNOWN,
  type Evaluator,
  type Outcome,
  type Scope,
  type Value,
} from './values';

/** For one question: how far it is followed through the arguments of single calls, and how deep. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 100;
const MAX_PATH = 8;

/** Works out what an expression can be for a visitor who has just arrived, and has done nothing. */
export class FirstValues implements Evaluator {
  readonly prompting: Prompting;
  private readonly state: FirstState;
  private readonly calls: FirstCalls;
  private readonly known = new Map<Node, Map<string, Value[]>>();
  private steps = 0;
  private depth = 0;

  constructor(readonly links: Links) {
    this.prompting = new Prompting(links);
    this.state = new FirstState(this);
    this.calls = new FirstCalls(this, this.state);
  }

  /** The values at `path` in an expression. */
  of(place: Place, path: Path = [], scope?: Scope): Value[] {
    const { node } = place;
    let inside = scope;
    while (inside && closest(node, (at) => at === inside?.fn) === undefined) inside = inside.outer;
    if (!this.depth) this.steps = 0;
    if (this.depth > MAX_DEPTH || path.length > MAX_PATH || (inside && ++this.steps > MAX_STEPS)) return [UNKNOWN];
    const known = inside ? new Map<string, Value[]>() : (this.known.get(node) ?? new Map<string, Value[]>());
    const key = path.join();
    if (!known.has(key)) {
      if (!inside) this.known.set(node, known.set(key, []));
      this.depth++;
      known.set(key, [...new Set(this.evaluate(place, path, inside))]);
      this.depth--;
    }
    return known.get(key) as Value[];
  }

  outcome(module: Analysed, { test, when, labels, isOfLength }: Guard, scope?: Scope): Outcome {
    const tested = this.of(placeOf(module, test), isOfLength ? ['length'] : [], scope);
    if (!labels) return outcomeOf(tested, when);
    const wanted = labels.flatMap((label) =>
      typeof label === 'string' ? label : this.of(placeOf(module, label), [], scope),
    );
    const isOneOf = (value: Value): Value =>
      wanted.find(isVague) ?? wanted.some((label) => String(label) === String(value));
    return outcomeOf(
      tested.map((value) => (isVague(value) ? value : isOneOf(value))),
      when,
    );
  }

  barrier(module: Analysed, guards: Guard[], scope?: Scope): 'shut' | 'gate' | undefined {
    const outcomes = guards.flatMap(conjuncts).map((guard) => this.outcome(module, guard, scope));
    return outcomes.includes('shut') ? 'shut' : outcomes.includes('gate') ? 'gate' : undefined;
  }

  /** What an element gives its component under a prop's name. */
  ofProp(module: Analysed, { props, spreads }: Element, [prop, ...path]: Path, scope?: Scope): Value[] {
    const given = props.get(prop);
    const spread = spreads.flatMap((node) => this.of(placeOf(module, node), [prop, ...path], scope));
    if (!given) return spreads.length ? spread : [undefined];
    return [...this.of(placeOf(module, given), path, scope), ...spread.filter((value) => value !== undefined)];
  }

  ofResults(fn: Place, path: Path, scope?: Scope): Value[] {
    if (!isFunction(fn.node)) return [UNKNOWN];
    const returned = returnedBy(fn.node);
    const results = returned.flatMap((node) => {
      if (closest(node, (at) => at === fn.node || at.type === 'CatchClause') !== fn.node) return [];
      const barrier = this.barrier(fn.module, guardsAround(node), scope);
      return barrier ? (barrier === 'gate' ? [RESTORED] : []) : this.of(beside(fn, node), path, scope);
    });
    return returned.length ? results : [undefined];
  }

  private ofObject(place: Place<NodeOf<'ObjectExpression'>>, path: Path, scope?: Scope): Value[] {
    const values: Value[] = [];
    for (const property of [...place.node.properties].reverse()) {
      if (property.type === 'SpreadElement')
        values.push(...this.of(beside(place, property.argument), path, scope).filter((value) => value !== undefined));
      else if (property.kind !== 'init' || path[0] === COMPUTED) return [UNKNOWN];
      else {
        const keys = property.computed ? this.of(beside(place, property.key), [], scope) : [keyName(property.key)];
        if (keys.some(isVague)) return [UNKNOWN];
        if (keys.map(String).includes(path[0]))
          return [...values, ...this.of(beside(place, property.value), path.slice(1), scope)];
      }
    }
    return values.length ? values : [undefined];
  }

  /** What the callers of a function, or the parents of a component, give it. */
  private ofArgument(fn: Place, index: number, path: Path, scope?: Scope): Value[] {
    for (let at = scope; at; at = at.outer)
      if (at.fn === fn.node) return this.withDefaults(fn, path, at.given(index, path));
    const uses = usesOf(this.links, fn);
    const values = uses.flatMap((use) => {
      const { place } = use;
      if (use.kind === 'called' && isCall(place.node)) {
        const given = place.node.arguments[index];
        return given ? this.of(beside(place, given), path) : [undefined];
      }
      if (use.kind === 'escapes' && place.node.parent && isSessionCall(beside(place, place.node.parent)))
        return FROM_STORAGE;
      const isProp = use.kind === 'rendered' && !index && path.length && path[0] !== 'children';
      return isProp ? this.ofProp(place.module, use.element, path) : [UNKNOWN];
    });
    return uses.length ? this.withDefaults(fn, path, values) : [undefined];
  }

  private withDefaults(fn: Place, path: Path, values: Value[]): Value[] {
    if (!values.includes(undefined) || !fn.module.text.includes('defaultProps')) return values;
    const defaults = fn.unit
      .all('AssignmentExpression', 'PropertyDefinition')
      .filter((node) => /(^|\.)defaultProps$/.test(dottedName('left' in node ? node.left : node.key)))
      .flatMap((node) => ('left' in node ? node.right : node.value) ?? []);
    return [...values, ...defaults.flatMap((node) => this.of(beside(fn, node), path))];
  }

  /** The value of a pattern, or of a name in one. */
  private ofPattern(place: Place, path: Path, scope?: Scope): Value[] {
    const { node } = place;
    const { parent } = node;
    const outer = (at: Node, to: Path): Value[] => this.ofPattern(beside(place, at), to, scope);
    if (isFunction(parent))
      return this.ofArgument(beside(place, parent), (parent.params as Node[]).indexOf(node), path, scope);
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init && !(path.length && isEmpty(parent.init))
          ? this.of(beside(place, parent.init), path, scope)
          : [UNKNOWN];
      case 'AssignmentPattern':
        return outer(parent, path).flatMap((value) =>
          value === undefined ? this.of(beside(place, parent.right), path, scope) : [value],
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

  private ofBinding(place: Place, binding: Binding, path: Path, scope?: Scope): Value[] {
    if (binding.kind === 'import') {
      const referent = referentAt(place);
      const value =
        referent.kind === 'value' && !referent.value.reassigned && valueNamed(referent.module, referent.name);
      if (!value) return [UNKNOWN];
      return isCall(value.node) || !this.links.app.isMutable(referent.value)
        ? this.of(value, [...referent.members, ...path])
        : [UNKNOWN];
    }
    if (binding.reassigned || (path.length && isMutated(binding) && !isCall(initialiserOf(binding)))) return [UNKNOWN];
    // Every mention has the value of the declaration, which is worked out once.
    if (place.node !== binding.id) return this.of(beside(place, binding.id), path, scope);
    if (binding.kind === 'variable' || binding.kind === 'parameter') return this.ofPattern(place, path, scope);
    return this.of(beside(place, binding.declaration), path);
  }

  private ofOperator(place: Place, path: Path, scope?: Scope): Value[] {
    const { node } = place;
    const of = (inner: Node, to = path): Value[] => this.of(beside(place, inner), to, scope);
    switch (node.type) {
      case 'AwaitExpression':
        return of(node.argument);
      case 'UnaryExpression':
        if (node.operator === 'void') return [undefined];
        return of(node.argument, []).map((value) => {
          if (node.operator === '-' && typeof value === 'number') return -value;
          return isVague(value) ? value : node.operator === '!' ? !value : UNKNOWN;
        });
      case 'BinaryExpression':
        return combine(
          node.operator,
          of(node.left, []),
          of(node.right, []),
          ![node.left, node.right].some(isWrittenOut),
        );
      case 'ConditionalExpression':
        return of(node.test, []).flatMap((test) =>
          test === RESTORED
            ? [test]
            : isVague(test)
              ? [...of(node.consequent), ...of(node.alternate)]
              : of(test ? node.consequent : node.alternate),
        );
      case 'LogicalExpression':
        return of(node.left, []).flatMap((left) => {
          if (isVague(left))
            return node.operator === '&&' && left !== RESTORED && of(node.right).every((right) => !right)
              ? [false]
              : [left];
          const goesOn = node.operator === '??' ? left == null : !!left === (node.operator === '&&');
          return goesOn ? of(node.right) : path.length ? of(node.left) : [left];
        });
      default:
        return [UNKNOWN];
    }
  }

  private ofArray(place: Place<NodeOf<'ArrayExpression'>>, [key, ...path]: Path, scope?: Scope): Value[] {
    const { elements } = place.node;
    if (elements.some((item) => item?.type === 'SpreadElement' || key === COMPUTED)) return [UNKNOWN];
    const item = elements[Number(key)];
    return key === 'length' ? [elements.length] : item ? this.of(beside(place, item), path, scope) : [undefined];
  }

  private evaluate(place: Place, path: Path, scope?: Scope): Value[] {
    const { node, unit } = place;
    const binding = unit.bindingOf(node);
    const text = stringValue(node);
    if (binding) return this.ofBinding(place, binding, path, scope);
    if (text !== undefined) return [path.length ? (path[0] === 'length' ? text.length : UNKNOWN) : text];
    if (node.type === 'Literal') return [path.length ? undefined : node.value];
    if (node.type === 'JSXAttribute') return [true];
    if (node.type === 'Identifier') return ofGlobal([node.name, ...path].join('.').replace(/^window\./, ''));
    if (isCall(node)) return this.calls.of(beside(place, node), path, scope);
    const owner = node.type === 'ThisExpression' && closest(node, isClass);
    if (owner)
      return path[0] === 'props'
        ? this.ofArgument(beside(place, owner), 0, path.slice(1))
        : this.state.ofField(beside(place, owner), path);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const isComputed = 'computed' in node && node.computed;
      const keys = isComputed ? this.of(beside(place, node.property), [], scope) : [keyName(node.property)];
      return keys.flatMap((key) => {
        const found = this.of(beside(place, node.object), [isVague(key) ? COMPUTED : String(key), ...path], scope);
        // An empty object has nothing under any key.
        return !isVague(key) || (found.length === 1 && found[0] === undefined) ? found : [key];
      });
    }
    const isObject = isFunction(node) || isClass(node) || /^(Object|Array)Expression$|^JSX|^TSEnum/.test(node.type);
    if (isObject && !path.length) return [node];
    if (node.type === 'ObjectExpression') return this.ofObject(beside(place, node), path, scope);
    if (node.type === 'ArrayExpression') return this.ofArray(beside(place, node), path, scope);
    if (isObject) return [place.module.facts.values.get(ownerOf(unit, node))?.strings.get(path.join('.')) ?? UNKNOWN];
    return this.ofOperator(place, path, scope);
  }
}

/** A variable that starts so is filled afterwards. */
const isEmpty = (node: Node): boolean =>
  (node.type === 'ArrayExpression' && !node.elements.length) ||
  (node.type === 'NewExpression' && !node.arguments.length && /^(Set|Map)$/.test(calleeName(node)));

const isWrittenOut = (node: Node): boolean =>
  /Literal$|^UnaryExpression$/.test(node.type) || dottedName(node) === 'undefined';

function ofGlobal(name: string): Value[] {
  if (/^((local|session)Storage\.|document\.cookie)/.test(name)) return FROM_STORAGE;
  return [/^undefined\b/.test(name) ? undefined : /^location\.(search|hash)$/.test(name) ? '' : UNKNOWN];
}
