import { because, type Reason } from '../../reasons';
import {
  calleeName,
  closest,
  dottedName,
  isCall,
  isCallee,
  isFunction,
  keyName,
  type CallNode,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../syntax/ast';
import { returnedBy } from '../syntax/walk';
import { isFragment, type Element, type Slot } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { guardsAround, guardsOn, type Guard } from './conditions';
import type { RouteSlots } from './routes';

/** One way by which an element, or a component's `children`, gets into the tree. */
export interface Placement {
  /** The elements around it, innermost first, without fragments. */
  ancestors: Element[];
  guards: Guard[];
  /** The route whose content it is. */
  route?: number;
  handovers?: Handover[];
  /** The lists for each of whose items it is made. */
  lists?: Node[];
  /** What the helpers and callbacks on the way are called with, outermost first. */
  calls?: Invocation[];
  inPortal?: boolean;
  /** It is handed to `render` or `hydrateRoot`. */
  atRoot?: boolean;
  /** Why we lose sight of it. */
  lost?: Reason;
}

/** The prop through which it comes into an ancestor. */
export interface Handover {
  element: Element;
  prop: string;
  held?: Held;
}

/** A function's parameters are the values at `path` in these expressions. */
export interface Invocation {
  fn: FunctionNode;
  given: Node[];
  path: string[];
  /** Where its result goes, if it is a helper. */
  call?: Node;
}

/** The keys that lead to the element in an object or a list, and the innermost object on that way. */
export interface Held {
  keys: Key[];
  item?: Node;
}

interface Key {
  /** Missing where only run time knows it. */
  name?: string;
  /** What a lookup has to equal. */
  label: string | Node;
  /** The list in which that was its index, before some items were taken out. */
  list?: Node;
}

interface Way extends Placement {
  held?: Held;
}

const MAX_STEPS = 400;
const PASSES_ON = /^(map|flatMap|from|useMemo)$/;
const KEEPS_ITEMS = /^(filter|slice)$/;
const VISITS_ITEMS = /^(map|flatMap|some|every|findIndex)$/;

/** Follows a value outwards, through branches, variables and render helpers, to where it is rendered. */
export function placementsOf(unit: Unit, routes: RouteSlots, start: Node, inside?: Held): Placement[] {
  let steps = 0;
  const lose = (so: Way, lost: Reason): Placement[] => [{ ...so, lost }];
  const under = (so: Way, guards: Guard[]): Way => (guards.length ? { ...so, guards: [...so.guards, ...guards] } : so);
  const stored = (so: Way): Placement[] => lose(so, because('element-stored'));
  const inspected = (so: Way): Placement[] => lose(so, because('element-inspected'));
  const takenOut = ({ held, ...so }: Way): Way =>
    held?.keys[1] ? { ...so, held: { ...held, keys: held.keys.slice(1) } } : so;

  function fromSlot({ element, prop }: Slot, { held, ...so }: Way): Placement[] {
    const placed = isFragment(element) ? so : { ...so, ancestors: [...so.ancestors, element] };
    if (prop === 'children') return follow(element.node, placed);
    if (/fallback|error|loading|pending/i.test(prop)) return lose(so, because('is-fallback', { prop }));
    // Whether the element only places it is known from its own file, or its package.
    return follow(element.node, { ...placed, handovers: [...(so.handovers ?? []), { element, prop, held }] });
  }

  function fromVariable(id: Node, so: Way, through: (mention: Node) => Node = (mention) => mention): Placement[] {
    const reads = unit.bindingOf(id)?.references.filter((mention) => {
      const { parent } = mention;
      return !(parent.type === 'AssignmentExpression' && parent.left === mention);
    });
    return reads?.length ? reads.flatMap((mention) => follow(through(mention), so)) : stored(so);
  }

  function fromPattern(pattern: Node, so: Way): Placement[] {
    if (pattern.type !== 'ObjectPattern') return fromVariable(pattern, so);
    const [key] = so.held?.keys ?? [];
    if (key?.name === undefined) return inspected(so);
    return pattern.properties.flatMap((property) => {
      const name = property.type === 'Property' ? keyName(property.key, property.computed) : undefined;
      if (property.type !== 'Property' || name === undefined) return inspected(so);
      return name === key.name ? fromPattern(property.value, takenOut(so)) : [];
    });
  }

  function fromResult(fn: FunctionNode, so: Way): Placement[] {
    const { parent } = fn;
    const call = so.calls?.findLast((one) => one.fn === fn)?.call;
    if (call) return follow(call, so);
    if (isCall(parent) && calleeName(parent) === 'map' && parent.callee.type === 'MemberExpression')
      return follow(parent, { ...so, lists: [...(so.lists ?? []), parent.callee.object] });
    if (isCallee(fn) || PASSES_ON.test(calleeName(parent))) return follow(parent, so);
    if (routes.slotOf(fn) || unit.elements.slotOf(fn)) return follow(fn, so);
    const holder = calleeName(parent) === 'useCallback' ? parent.parent : parent;
    const id = fn.type === 'FunctionDeclaration' ? fn.id : holder.type === 'VariableDeclarator' ? holder.id : undefined;
    if (id && /^[a-z]/.test(dottedName(id)))
      return fromVariable(id, so, (mention) => (isCallee(mention) ? mention.parent : mention));
    if (parent.type === 'MethodDefinition' || parent.type === 'PropertyDefinition') {
      const name = `this.${dottedName(parent.key)}`;
      if (name === 'this.render') return [so];
      const calls = unit.within(parent.parent, 'CallExpression').filter(({ callee }) => dottedName(callee) === name);
      return calls.length ? calls.flatMap((call) => follow(call, so)) : stored(so);
    }
    const isComponent = id || (!closest(fn, isFunction) && parent.type !== 'Property');
    return isComponent ? [so] : lose(so, because('element-passed', { to: 'the caller of its function' }));
  }

  function fromCall(call: CallNode, node: Node, so: Way): Placement[] {
    const name = calleeName(call);
    const fn = unit.functionOf(call.callee);
    const given: Node[] = call.arguments;
    const parameter = fn?.params[given.indexOf(node)];
    if (fn && parameter && !fn.async && given.every(({ type }) => type !== 'SpreadElement'))
      return fromPattern(parameter, { ...so, calls: [...(so.calls ?? []), { fn, given, path: [], call }] });
    if (name === 'createPortal') return follow(call, { ...so, inPortal: true });
    if (/^(render|hydrate|hydrateRoot)$/.test(name)) return [{ ...so, atRoot: true }];
    return lose(so, because('element-passed', { to: `${name || 'a function'}()` }));
  }

  /** A list's method hands its callback the item that holds the element. */
  function fromMethod(call: CallNode, list: Node, held: Held, so: Way): Placement[] {
    const name = calleeName(call);
    const [{ label, list: first = list }, ...keys] = held.keys;
    const [callback] = call.arguments;
    const fn = unit.functionOf(callback);
    const isPlain = fn ? fn.params.length < 3 : name === 'slice' || dottedName(callback) === 'Boolean';
    if (typeof label !== 'string' || !/^\d+$/.test(label) || !isPlain) return inspected(so);
    const item = takenOut(fn ? { ...so, calls: [...(so.calls ?? []), { fn, given: [first], path: [label] }] } : so);
    const visited = fn?.params[0] ? fromPattern(fn.params[0], item) : [];
    if (VISITS_ITEMS.test(name)) return visited;
    if (KEEPS_ITEMS.test(name))
      return [...visited, ...follow(call, { ...so, held: { ...held, keys: [{ label, list: first }, ...keys] } })];
    const tests = fn ? returnedBy(fn) : [];
    const found: Guard[] = tests.length === 1 ? [{ kind: 'lookup', test: tests[0], when: true }] : [];
    return name === 'find' ? [...visited, ...follow(call, under(item, found))] : inspected(so);
  }

  /** `views[tab]` gives the element if `tab` is its key, and `steps[at].body` if `at` is its item's. */
  function fromMember(member: NodeOf<'MemberExpression'>, so: Way): Placement[] {
    const { held } = so;
    if (!held) return inspected(so);
    const [key] = held.keys;
    const name = keyName(member.property, member.computed);
    const picks: Guard = { kind: 'lookup', test: member.property, when: true, labels: [key.label] };
    if (name === undefined) return follow(member, under(takenOut(so), [picks]));
    if (name !== key.name && isCallee(member)) return fromMethod(member.parent as CallNode, member.object, held, so);
    return name === (key.name ?? name) && name !== 'length' ? follow(member, takenOut(so)) : [];
  }

  function follow(node: Node, so: Way): Placement[] {
    if (++steps > MAX_STEPS) return lose(so, because('too-many-paths'));
    const route = routes.slotOf(node);
    if (route?.role === 'content') return [{ ...so, route: route.index }];
    const slot = unit.elements.slotOf(node);
    if (slot) return fromSlot(slot, so);
    const { parent } = node;
    const heldAt = (key: Key, item?: Node): Way => ({
      ...so,
      held: { keys: [key, ...(so.held?.keys ?? [])], item: so.held?.item ?? item },
    });
    if (isCall(parent)) return fromCall(parent, node, so);
    if (isFunction(parent)) return fromResult(parent, so);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? [] : follow(parent, under(so, guardsOn(node)));
      case 'LogicalExpression':
        return parent.left === node && parent.operator === '&&' ? [] : follow(parent, under(so, guardsOn(node)));
      case 'ArrayExpression': {
        const at = (parent.elements as Node[]).indexOf(node);
        const isShifted = parent.elements.slice(0, at + 1).some((item) => item?.type === 'SpreadElement');
        return follow(parent, heldAt({ name: isShifted ? undefined : String(at), label: String(at) }));
      }
      case 'SpreadElement':
        if (parent.parent.type === 'ObjectExpression') return so.held ? follow(parent.parent, so) : inspected(so);
        return parent.parent.type === 'ArrayExpression' ? follow(parent, takenOut(so)) : inspected(so);
      case 'Property': {
        const name = keyName(parent.key, parent.computed);
        return name && /error|fallback/i.test(name)
          ? lose(so, because('is-fallback', { prop: name }))
          : follow(parent.parent, heldAt({ name, label: name ?? parent.key }, parent.parent));
      }
      case 'MemberExpression':
        return parent.object === node ? fromMember(parent, so) : inspected(so);
      case 'VariableDeclarator':
        return fromPattern(parent.id, under(so, guardsAround(parent)));
      case 'AssignmentExpression':
        return fromVariable(parent.left, under(so, guardsAround(parent)));
      case 'ReturnStatement': {
        const fn = closest(parent, isFunction);
        if (closest(parent, ({ type }) => type === 'CatchClause')) return lose(so, because('shows-on-error'));
        return fn ? fromResult(fn, under(so, guardsAround(parent))) : [];
      }
      case 'IfStatement':
      case 'UnaryExpression':
        return [];
      default:
        return inspected(so);
    }
  }

  return follow(start, { ancestors: [], guards: [], held: inside });
}
