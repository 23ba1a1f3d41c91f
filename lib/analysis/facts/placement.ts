import { because, type Reason } from '../../reasons';
import {
  calleeName,
  closest,
  COMPUTED,
  dottedName,
  isCall,
  isCallee,
  isFunction,
  keyName,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../syntax/ast';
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
  /** The prop through which it comes into an ancestor, with the object in that prop that holds it, and its key there. */
  handovers?: { element: Element; prop: string; item?: Node; key?: string }[];
  inPortal?: boolean;
  /** It is handed to `render` or `hydrateRoot`. */
  atRoot?: boolean;
  /** Why we lose sight of it. */
  lost?: Reason;
}

/** The way so far, with the object or array that the element now lies in. */
interface Way extends Placement {
  held?: { keys: string[]; item?: Node };
}

const MAX_STEPS = 400;
const PASSES_ON = /^(map|flatMap|from|useMemo)$/;

/** Follows a value outwards, through branches, variables and render helpers, to where it is rendered. */
export function placementsOf(unit: Unit, routes: RouteSlots, start: Node): Placement[] {
  let steps = 0;
  const lose = (so: Way, lost: Reason): Placement[] => [{ ...so, lost }];
  const under = (so: Way, guards: Guard[]): Way => (guards.length ? { ...so, guards: [...so.guards, ...guards] } : so);
  const stored = (so: Way): Placement[] => lose(so, because('element-stored'));

  function fromSlot({ element, prop }: Slot, { held, ...so }: Way): Placement[] {
    const inside = isFragment(element) ? so : { ...so, ancestors: [...so.ancestors, element] };
    if (prop === 'children') return follow(element.node, inside);
    if (/fallback|error|loading|pending/i.test(prop)) return lose(so, because('is-fallback', { prop }));
    // Whether the element only places it is known from its package.
    const handovers = [...(so.handovers ?? []), { element, prop, item: held?.item, key: held?.keys.at(-1) }];
    return follow(element.node, { ...inside, handovers });
  }

  function fromVariable(id: Node, so: Way, through: (mention: Node) => Node = (mention) => mention): Placement[] {
    const reads = unit.bindingOf(id)?.references.filter((mention) => {
      const { parent } = mention;
      return !(parent.type === 'AssignmentExpression' && parent.left === mention);
    });
    return reads?.length ? reads.flatMap((mention) => follow(through(mention), so)) : stored(so);
  }

  function fromResult(fn: FunctionNode, so: Way): Placement[] {
    const { parent } = fn;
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

  function fromCall(call: Node, so: Way): Placement[] {
    const name = calleeName(call);
    if (name === 'createPortal') return follow(call, { ...so, inPortal: true });
    if (/^(render|hydrate|hydrateRoot)$/.test(name)) return [{ ...so, atRoot: true }];
    return lose(so, because('element-passed', { to: `${name || 'a function'}()` }));
  }

  /** `views[tab]` gives the element if `tab` is its key, and `steps[at].body` if `at` is its item's. */
  function fromMember(member: NodeOf<'MemberExpression'>, { held, ...so }: Way): Placement[] {
    const [key, ...keys] = held?.keys ?? [];
    if (key === undefined) return lose(so, because('element-inspected'));
    const rest = { ...so, held: keys.length ? { keys } : undefined };
    const name = keyName(member.property, member.computed);
    if (name === undefined)
      return follow(member, under(rest, [{ kind: 'lookup', test: member.property, when: true, labels: [key] }]));
    return name === key ? follow(member, rest) : isCallee(member) ? lose(so, because('element-inspected')) : [];
  }

  function follow(node: Node, so: Way): Placement[] {
    if (++steps > MAX_STEPS) return lose(so, because('too-many-paths'));
    const route = routes.slotOf(node);
    if (route?.role === 'content') return [{ ...so, route: route.index }];
    const slot = unit.elements.slotOf(node);
    if (slot) return fromSlot(slot, so);
    const { parent } = node;
    const heldAt = (key: string, item?: Node): Way => ({
      ...so,
      held: { keys: [key, ...(so.held?.keys ?? [])], item: so.held?.item ?? item },
    });
    if (isCall(parent)) return fromCall(parent, so);
    if (isFunction(parent)) return fromResult(parent, so);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? [] : follow(parent, under(so, guardsOn(node)));
      case 'LogicalExpression':
        return parent.left === node && parent.operator === '&&' ? [] : follow(parent, under(so, guardsOn(node)));
      case 'ArrayExpression':
        return follow(parent, heldAt(String((parent.elements as Node[]).indexOf(node))));
      case 'SpreadElement':
        return follow(parent, so);
      case 'Property': {
        const key = keyName(parent.key, parent.computed) ?? COMPUTED;
        return /error|fallback/i.test(key)
          ? lose(so, because('is-fallback', { prop: key }))
          : follow(parent.parent, heldAt(key, parent.parent));
      }
      case 'MemberExpression':
        return parent.object === node ? fromMember(parent, so) : lose(so, because('element-inspected'));
      case 'VariableDeclarator':
        return fromVariable(parent.id, under(so, guardsAround(parent)));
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
        return lose(so, because('element-inspected'));
    }
  }

  return follow(start, { ancestors: [], guards: [] });
}
