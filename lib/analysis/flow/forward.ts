import { memoize, weakly } from '../../common/traverse';
import { componentOf } from '../app/components';
import { functionAt, unwrap, type Links, type Mention } from '../app/links';
import { beside, byPlace, valueNamed, type Place } from '../app/place';
import { statePair } from '../facts/functions/bindings';
import { isUsersProp } from '../packages/platform';
import {
  calleeName,
  closest,
  COMPUTED,
  isCall,
  isCallee,
  isClass,
  isFunction,
  keyName,
  pathOf,
  type CallNode,
  type Node,
  type NodeOf,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { contextAt, stateRead, storeAt, storeFunction, usesOfContext } from './shared-state';

/** How to get from a value to the one that is followed: keys, `[]` for any key, and `()` for a call. */
export type Path = string[];

/** Where a followed value ends up. `escapes`: code that we do not see has it from here on. */
export type Use = { place: Place; path: Path; trail: Trail } & (
  | { kind: 'called' | 'escapes' }
  | { kind: 'rendered'; element: Element }
  | { kind: 'prop'; element: Element; prop: string }
);
export type PropUse = Extract<Use, { kind: 'prop' }>;

/** The first prop of the user's events that the value was given to, on its way. */
export type Trail = { place: Place; element: Element; prop: string } | undefined;

const CALL = '()';
const MAX_STEPS = 4000;
const MAX_PATH = 8;

/** They give back their argument, or a function that calls it only when it is called itself. */
const PASSES_ON =
  /^(useCallback|useEffectEvent|memo|forwardRef|observer|freeze|debounce|throttle|useShallow|(make(Auto)?O|o)bservable)$/;
const KEEPS_ITEMS = /^(filter|slice|sort|toSorted|reverse|toReversed|concat)$/;
const GIVES_ITEM = /^(find|findLast|at|pop|shift)$/;
const VISITS_ITEMS = /^(map|flatMap|forEach|some|every|findIndex|includes|indexOf)$/;
const IGNORES_VALUE = /^(Unary|Binary)Expression$|^(If|Expression|While|Switch)Statement$|^TemplateLiteral$/;
/** The language calls these by itself, on a value that is printed, compared, serialised or awaited. */
const IMPLICIT = /^(toString|toLocaleString|valueOf|toJSON|then)$/;
const LIFECYCLE = /^(constructor|render|(UNSAFE_)?component\w+|shouldComponentUpdate|get(Derived|Snapshot)\w+)$/;

const mentionsArguments = weakly((unit: Unit) => unit.text.includes('arguments'));
const readsArguments = (unit: Unit, fn: Node): boolean =>
  mentionsArguments(unit) && /\barguments\b/.test(unit.textOf(fn));

const matches = (step: string, key: string | undefined): boolean =>
  step === key || step === COMPUTED || key === undefined;

/** Follows one value through variables, objects, calls, props, contexts and stores, in all of the app's files. */
class Follower {
  readonly uses: Use[] = [];
  private readonly seen = new Map<string, Set<Node>>();
  private steps = 0;

  constructor(private readonly links: Links) {}

  private escape(place: Place, path: Path, trail: Trail): void {
    this.uses.push({ kind: 'escapes', place, path, trail });
  }

  private mentions(mentions: Mention[], path: Path, trail: Trail): void {
    for (const mention of mentions) {
      const { parent } = mention.node;
      if (this.steps > MAX_STEPS + 1) return;
      if (mention.isLost) this.escape(mention, path, trail);
      else if (parent.type !== 'AssignmentExpression' || parent.left !== mention.node) this.value(mention, path, trail);
    }
  }

  pattern(place: Place, path: Path, trail: Trail): void {
    const { node, unit } = place;
    const into = (inner: Node, rest: Path): void => this.pattern(beside(place, inner), rest, trail);
    const binding = unit.bindingOf(node);
    if (binding) this.mentions(this.links.mentionsOf(place, binding), path, trail);
    else if (node.type === 'AssignmentPattern') into(node.left, path);
    else if (node.type === 'ObjectPattern') {
      let isTaken = false;
      for (const property of path.length ? node.properties : []) {
        const key = property.type === 'Property' ? keyName(property.key, property.computed) : undefined;
        if (property.type === 'RestElement' && !isTaken) into(property.argument, path);
        else if (property.type === 'Property' && matches(path[0], key)) into(property.value, path.slice(1));
        isTaken ||= key === path[0];
      }
    } else if (node.type === 'ArrayPattern') {
      node.elements.forEach((item, index) => {
        if (item?.type === 'RestElement') into(item.argument, [COMPUTED, ...path.slice(1)]);
        else if (item && matches(path[0], String(index))) into(item, path.slice(1));
      });
    } else this.escape(place, path, trail);
  }

  private parameter(fn: Place, index: number, path: Path, trail: Trail): void {
    const { node, unit } = fn;
    if (!isFunction(node) || readsArguments(unit, node)) return this.escape(fn, path, trail);
    const rest = node.params.slice(0, index + 1).find((param) => param.type === 'RestElement');
    if (rest) this.pattern(beside(fn, rest.argument), [COMPUTED, ...path], trail);
    else if (node.params[index]) this.pattern(beside(fn, node.params[index]), path, trail);
  }

  private thisIn(owner: Place, path: Path, trail: Trail): void {
    const mentions = owner.unit.within(owner.node, 'ThisExpression').map((node) => beside(owner, node));
    this.mentions(mentions, path, trail);
  }

  private member(owner: Place, key: string, isStatic: boolean, path: Path, trail: Trail): void {
    const { superClass } = owner.node as NodeOf<'ClassDeclaration'>;
    const isComponent = /Component$/.test(superClass ? owner.unit.textOf(superClass) : '');
    // React calls these when it renders the class, and a base class may call anything.
    if (key === 'constructor' || (isComponent ? LIFECYCLE.test(key) : superClass)) this.value(owner, [], trail);
    this.thisIn(owner, [key, ...path], trail);
    this.value(owner, [...(isStatic ? [] : [CALL]), key, ...path], trail);
  }

  private context(context: Place, path: Path, trail: Trail): void {
    const { readers, others } = usesOfContext(this.links, context);
    this.mentions(readers, path, trail);
    for (const other of others) this.escape(other, path, trail);
  }

  private store(made: Place, path: Path, trail: Trail): void {
    const store = storeAt(made);
    if (!store) return this.escape(made, path, trail);
    this.parameter(store.creator, 1, [CALL, ...path], trail);
    for (const mention of this.links.mentionsOfValue(made) ?? [made]) {
      const read = mention.node.parent && stateRead(mention);
      const selector = read?.arguments[0] && beside(mention, unwrap(read.arguments[0]) ?? read.arguments[0]);
      if (selector) this.parameter(selector, 0, path, trail);
      else if (read) this.value(beside(mention, read), path, trail);
      else if (!/\.setState$/.test(mention.unit.textOf(mention.node.parent ?? mention.node)))
        this.escape(mention, path, trail);
    }
  }

  private prop(place: Place, element: Element, props: Path, isSpread: boolean, trail: Trail): void {
    const [prop, ...path] = props;
    const context = element.type && contextAt(beside(place, element.type));
    if (context && prop === 'value') return this.context(context, path, trail);
    const component = element.type && componentOf(place.module, place.unit.refOf(element.type));
    const declared = component?.kind === 'own' ? valueNamed(component.module, component.name) : undefined;
    const renderer = unwrap(declared?.node);
    const next = trail ?? (!isSpread && !path.length && isUsersProp(prop) ? { place, element, prop } : undefined);
    if (!declared || !renderer || prop === 'ref')
      return void this.uses.push({ kind: 'prop', place, path, trail: next, element, prop });
    if (!isClass(renderer)) return this.parameter(beside(declared, renderer), 0, props, next);
    this.thisIn(beside(declared, renderer), ['props', ...props], next);
    for (const { kind, value } of declared.unit.within(renderer, 'MethodDefinition'))
      if (kind === 'constructor') this.parameter(beside(declared, value), 0, props, next);
  }

  private argument(place: Place, call: CallNode, path: Path, trail: Trail): void {
    const { unit, node } = place;
    const index = (call.arguments as Node[]).indexOf(node);
    const name = calleeName(call);
    const [step, ...rest] = path;
    const result = (to: Path): void => this.value(beside(place, call), to, trail);
    const callee = beside(place, call.callee);
    const own = functionAt(callee);
    const pair = statePair(unit, unit.bindingOf(call.callee));
    if (/^use[A-Z]/.test(name) && index > 0 && node.type === 'ArrayExpression' && !own) return;
    if (call.callee.type === 'Super' || (name === 'bind' && node.type === 'ThisExpression')) return;
    if (own && isFunction(own.node)) this.parameter(own, index, path, trail);
    else if (PASSES_ON.test(name) || name === 'createAsyncThunk') result(path);
    else if (name === 'useActionState' && !index) result(['1', ...path]);
    else if (name === 'atom' && index === 1) result(['write', ...path]);
    else if (step === 'write' && /^use(Set)?Atom$/.test(name)) result(name === 'useAtom' ? ['1', ...rest] : rest);
    else if (name === 'useRef') result(['current', ...path]);
    else if (name === 'createContext') this.context(beside(place, call), path, trail);
    else if (step === CALL && (name === 'useMemo' || storeAt(callee))) result(rest);
    else if (step === CALL && name === 'map') result([COMPUTED, ...rest]);
    else if (step === CALL && name === 'flatMap') result(rest[0] === COMPUTED ? rest : [COMPUTED, ...rest]);
    else if (step === CALL && storeFunction(beside(place, call))) {
      if (isCall(call.parent)) result(path);
      else this.store(beside(place, call), rest, trail);
    } else if (step && step !== CALL && name === 'useState') result(['0', ...path]);
    else if (step && step !== CALL && pair?.state) this.pattern(beside(place, pair.state.id), path, trail);
    else if (step && unit.textOf(call.callee) === 'Object.values') result([COMPUTED, ...rest]);
    else if (step && unit.textOf(call.callee) === 'Object.entries') result([COMPUTED, '1', ...rest]);
    else if (!/^(Object\.keys|Array\.isArray|Boolean)$|\bremoveEventListener$/.test(unit.textOf(call.callee)))
      this.escape(place, path, trail);
  }

  private access(place: Place<NodeOf<'MemberExpression'>>, path: Path, trail: Trail): void {
    const { node } = place;
    const key = keyName(node.property, node.computed);
    const [step = CALL, ...rest] = path;
    const call = isCallee(node) && isCall(node.parent) ? beside(place, node.parent) : undefined;
    const isList = call && key && (step === COMPUTED || /^\d+$/.test(step));
    if (step === CALL) {
      if (call && key === 'bind') this.value(call, path, trail);
      else if (key === 'call' || key === 'apply') this.value(place, path, trail);
    } else if (isList && [KEEPS_ITEMS, GIVES_ITEM, VISITS_ITEMS].some((methods) => methods.test(key))) {
      const [callback] = call.node.arguments;
      const visitor = callback && functionAt(beside(place, callback));
      if (visitor) this.parameter(visitor, 0, rest, trail);
      else if (callback && /^(map|flatMap|forEach)$/.test(key)) this.escape(call, path, trail);
      if (!VISITS_ITEMS.test(key)) this.value(call, GIVES_ITEM.test(key) ? rest : [COMPUTED, ...rest], trail);
    } else if (isList && key in Array.prototype) this.escape(call, path, trail);
    else if (matches(step, key) && key !== 'length') this.value(place, rest, trail);
  }

  private assigned(place: Place, { left }: NodeOf<'AssignmentExpression'>, path: Path, trail: Trail): void {
    const { root, members } = pathOf(left);
    const binding = place.unit.bindingOf(root);
    const owner = root.type === 'ThisExpression' && closest(root, isClass);
    const isOwn = !members.length || /^useRef$/.test(calleeName(place.unit.initOf(binding)));
    if (owner) this.member(beside(place, owner), members[0], false, [...members.slice(1), ...path], trail);
    else if (binding && !binding.topLevel && isOwn) this.pattern(beside(place, root), [...members, ...path], trail);
    else this.escape(place, path, trail);
  }

  private returned(place: Place, path: Path, trail: Trail): void {
    const fn = closest(place.node, isFunction);
    if (!fn || fn.async || fn.generator) this.escape(place, path, trail);
    else this.value(beside(place, fn), [CALL, ...path], trail);
  }

  /** `place` is an expression, a function or a class, that holds the followed value at `path`. */
  value(place: Place, path: Path, trail: Trail): void {
    const { node, unit } = place;
    const { parent } = node;
    const key = path.length === 1 ? path[0] : path.join();
    const seen = this.seen.get(key);
    if (seen?.has(node)) return;
    if (!seen?.add(node)) this.seen.set(key, new Set([node]));
    if (++this.steps > MAX_STEPS || path.length > MAX_PATH)
      return this.escape(beside(place, unit.program), path, trail);
    if (IMPLICIT.test(path[0])) return this.escape(place, path, trail);
    const up = (to: Path, outer: Node = parent): void => this.value(beside(place, outer), to, trail);
    const mentions = this.links.mentionsOfValue(place);
    if (mentions) return this.mentions(mentions, path, trail);
    const slot = unit.elements.slotOf(node);
    if (slot)
      return slot.prop === 'key' ? undefined : this.prop(place, slot.element, [slot.prop, ...path], false, trail);
    const element = unit.elements.typedBy(node);
    if (element) {
      if (!path.length) this.uses.push({ kind: 'rendered', place, path, trail, element });
      else if (element.props.has('ref')) this.escape(place, path, trail);
      return;
    }
    const spreadOn = unit.elements.spreadOn(node);
    if (spreadOn) return path.length ? this.prop(place, spreadOn, path, true, trail) : undefined;
    if (isCallee(node)) {
      if (!path.length) this.uses.push({ kind: 'called', place: beside(place, parent), path, trail });
      else if (path[0] === CALL) up(path.slice(1));
      return;
    }
    if (isCall(parent)) return this.argument(place, parent, path, trail);
    if (isFunction(parent) || parent.type === 'ReturnStatement') return this.returned(place, path, trail);
    switch (parent.type) {
      case 'JSXMemberExpression':
        return matches(path[0], parent.property.name) ? up(path.slice(1)) : undefined;
      case 'MemberExpression':
        return parent.object === node ? this.access(beside(place, parent), path, trail) : undefined;
      case 'Property': {
        if (parent.kind !== 'init' || parent.parent.type !== 'ObjectExpression') break;
        if (/^Symbol\./.test(unit.textOf(parent.key))) break;
        const to = [keyName(parent.key, parent.computed) ?? COMPUTED, ...path];
        this.thisIn(beside(place, parent.parent), to, trail);
        return up(to, parent.parent);
      }
      case 'MethodDefinition':
      case 'PropertyDefinition': {
        const name = keyName(parent.key, parent.computed) ?? (parent.key as { name?: string }).name;
        if (!name || (parent.type === 'MethodDefinition' && /^[gs]et$/.test(parent.kind))) break;
        return this.member(beside(place, parent.parent.parent), name, parent.static, path, trail);
      }
      case 'ArrayExpression': {
        const before = parent.elements.slice(0, (parent.elements as Node[]).indexOf(node));
        return up([before.some((item) => item?.type === 'SpreadElement') ? COMPUTED : String(before.length), ...path]);
      }
      case 'SpreadElement':
        if (isCall(parent.parent)) break;
        return up(parent.parent.type === 'ArrayExpression' ? [COMPUTED, ...path.slice(1)] : path, parent.parent);
      case 'ConditionalExpression':
        return parent.test === node ? undefined : up(path);
      case 'LogicalExpression':
        return parent.left === node && parent.operator === '&&' ? undefined : up(path);
      case 'VariableDeclarator':
        return this.pattern(beside(place, parent.id), path, trail);
      case 'AssignmentPattern':
        return this.pattern(beside(place, parent.left), path, trail);
      case 'AssignmentExpression':
        return parent.left === node ? undefined : this.assigned(place, parent, path, trail);
      case 'ForOfStatement':
        if (parent.left.type !== 'VariableDeclaration') break;
        return this.pattern(beside(place, parent.left.declarations[0].id), path.slice(1), trail);
    }
    if (!IGNORES_VALUE.test(parent.type)) this.escape(place, path, trail);
  }
}

const known = weakly((links: Links) =>
  byPlace((place: Place) =>
    memoize((key: string): Use[] => {
      const follower = new Follower(links);
      const { node } = place;
      const path = key ? key.split('\n') : [];
      if (isFunction(node.parent) && (node.parent.params as Node[]).includes(node))
        follower.pattern(place, path, undefined);
      else follower.value(place, path, undefined);
      return follower.uses;
    }),
  ),
);

/** Everywhere that the value at `path` inside this expression, or this parameter, ends up. */
export const usesOf = (links: Links, place: Place, path: Path = []): Use[] => known(links)(place)(path.join('\n'));
