// What a tail reads that may be different after its event. The head reads those for it.
import { memoize, weakly } from '../../../common/traverse';
import { BROWSER_GLOBALS, DEFERRABLE_EVENTS, MUTATING_METHODS, PURE_METHODS } from '../../packages/platform';
import {
  accessFrom,
  calleeName,
  contains,
  dottedName,
  isCall,
  isCallee,
  isFunction,
  isWritten,
  pathOf,
  type FunctionNode,
  type Node,
  type Range,
} from '../../syntax/ast';
import type { Slot } from '../../syntax/elements';
import type { Binding } from '../../syntax/source';
import type { Unit } from '../../syntax/unit';
import { some, walk } from '../../syntax/walk';
import { browserUse } from '../browser';
import { destructuredKey, initialiserOf, isMutated, valuesOfMember } from './bindings';
import { boundaryOf } from './boundary';
import { firstAwaitIn, runsInPlace, type Tail } from './tails';

export interface Read {
  node: Node;
  /** The head evaluates it. A name that the head has bound already needs no more. */
  isTaken: boolean;
  /** It is of the event or the page. */
  isOfPage: boolean;
  /** Its value is a text, a number or the like, and not an object that goes on changing. */
  isSettled: boolean;
}

const MAX_HOPS = 4;

/** Methods that only look. */
const GETTER = /^(get([A-Z]\w*)?|has([A-Z]\w*)?|query\w+|closest|item|matches|contains|to[A-Z]\w+|entries)$/;
const GIVES_NODE = /^(query\w+|closest|getElement\w+|getContext|getRootNode|getSelection)$/;
/** Members of an event, a node or the window whose values do not change once they are read. */
const SETTLED = new RegExp(
  '^(value\\w*|checked|name|id|type|href|src|title|cookie|length|size|textContent|inner(Text|HTML|Width|Height)|outerHTML|className' +
    '|selected\\w+|selection(Start|End)|(scroll|client|offset|page|screen)(X|Y|Top|Left|Width|Height)|width|height|top|left' +
    '|hash|search|pathname|origin|key|code|keyCode|which|repeat|(alt|ctrl|meta|shift)Key|buttons?|detail|pointer(Type|Id)' +
    '|timeStamp|isTrusted|isComposing|localName|tagName|onLine|\\d+)$',
);

/** A ref that an element is given. */
const isNodeRef = (unit: Unit, binding: Binding): boolean =>
  binding.kind === 'parameter' || binding.references.some((node) => unit.elements.slotOf(node));

/** The first parameter of a function that is given to an event prop, or that is used as an event is. */
export function isEvent(unit: Unit, binding: Binding): boolean {
  const fn = binding.declaration;
  if (binding.kind !== 'parameter' || !isFunction(fn)) return false;
  const ofEvent = /^(target|currentTarget|preventDefault|stopPropagation|nativeEvent|clipboardData|dataTransfer)$/;
  if (ofEvent.test(destructuredKey(binding) ?? '')) return true;
  if (binding.references.some((node) => ofEvent.test(accessFrom(node).members[0]))) return true;
  const isDomEvent = ({ element, prop }: Slot): boolean => !!element.tag || DEFERRABLE_EVENTS.has(prop);
  return fn.params[0] === binding.id && boundaryOf(unit, fn).slots.some(isDomEvent);
}

/** The longest expression that starts at a node and only looks, with arguments that are there before the tail. */
function chainFrom(unit: Unit, root: Node, tail: Range): Node {
  const isEarly = (node: Node): boolean =>
    !some(
      node,
      (inner) =>
        isCall(inner) ||
        isFunction(inner) ||
        /^(Assignment|Update|Await)/.test(inner.type) ||
        contains(tail, unit.bindingOf(inner)?.id ?? unit.program),
    );
  for (let top = root; ;) {
    const { parent } = top;
    const call =
      parent.type === 'MemberExpression' && parent.object === top && isCallee(parent) ? parent.parent : undefined;
    if (
      isCall(call) &&
      (GETTER.test(calleeName(call)) || PURE_METHODS.has(calleeName(call))) &&
      call.arguments.every(isEarly)
    )
      top = call;
    else if (isCallee(top) && isCall(parent) && GETTER.test(calleeName(parent)) && parent.arguments.every(isEarly))
      top = parent;
    else if (
      isCall(parent) &&
      calleeName(parent) === 'FormData' &&
      parent.callee !== top &&
      parent.arguments.every(isEarly)
    )
      top = parent;
    else if (
      parent.type === 'MemberExpression' &&
      parent.object === top &&
      !isCallee(parent) &&
      !isWritten(parent) &&
      (!parent.computed || isEarly(parent.property))
    )
      top = parent;
    else return top;
  }
}

/** In `a?.b.c()`, the `?.` also skips what follows the read, so the read must end before it. */
function beforeShortCircuit(top: Node): Node {
  const { parent } = top;
  const goesOn = (parent.type === 'MemberExpression' && parent.object === top) || isCallee(top);
  let end = top;
  for (
    let at = top;
    goesOn &&
    !('optional' in parent && parent.optional) &&
    (at.type === 'MemberExpression' || at.type === 'CallExpression');
  ) {
    const inner: Node = at.type === 'MemberExpression' ? at.object : at.callee;
    if (at.optional) end = inner;
    at = inner;
  }
  return end;
}

function isSettledOnPage(top: Node): boolean {
  if (isCall(top)) return !GIVES_NODE.test(calleeName(top));
  const { root, members } = pathOf(top);
  return (
    SETTLED.test(members.at(-1) ?? (/^(scroll|inner)/.test(dottedName(top)) ? dottedName(top) : '')) ||
    members.at(-2) === 'dataset' ||
    (members.length > 0 && isCall(root) && isSettledOnPage(root))
  );
}

/** It asks a store or a form for its state of this moment. */
export function isGetter(mention: Node, binding: Binding): boolean {
  const { members, called } = accessFrom(mention);
  if (!called) return false;
  return members.length
    ? /^get(State|Values)$/.test(members[0])
    : binding.kind !== 'import' && /^get([A-Z]|$)/.test(binding.name);
}

/** An instance may change its objects in place. React's own, and a field that starts as a text or a number, are safe. */
function isSettledOnThis(unit: Unit, read: Node): boolean {
  const [name, ...below] = pathOf(read).members;
  if (!name || isCall(pathOf(read).root) || /^(props|state)$/.test(name)) return true;
  if (below.length) return isSettledOnPage(read);
  const [first] = valuesOfMember(unit, read, name);
  return first?.type === 'Literal' && first.value !== null;
}

/** Whether a value is of the event or the page, or is other state that changes, or neither. */
function liveness(unit: Unit, root: Node, fn: FunctionNode, hops = 0): 'page' | 'state' | undefined {
  const { members } = accessFrom(root);
  if (root.type === 'ThisExpression') return members.includes('current') ? 'page' : 'state';
  if (unit.globals.has(root)) return BROWSER_GLOBALS.has(dottedName(root)) ? 'page' : undefined;
  const binding = unit.bindingOf(root);
  if (!binding || unit.functionOf(root)) return undefined;
  if (isEvent(unit, binding)) return 'page';
  if (members[0] === 'current') return isNodeRef(unit, binding) ? 'page' : 'state';
  if (isGetter(root, binding) || binding.reassigned || isMutated(binding)) return 'state';
  // Another name for something of the page, which the head has taken.
  const origin = contains(fn, binding.id) && hops < MAX_HOPS ? initialiserOf(binding) : undefined;
  if (!origin) return undefined;
  const key = destructuredKey(binding);
  if (key ? SETTLED.test(key) : isSettledOnPage(origin)) return undefined;
  let from = pathOf(origin).root;
  while (isCall(from) && GIVES_NODE.test(calleeName(from))) from = pathOf(from.callee).root;
  return liveness(unit, from, fn, hops + 1) === 'page' ? 'page' : undefined;
}

/** The expression may hand on the event, something of the page, or an object that a hook goes on changing. */
export function mayBeLive(unit: Unit, given: Node, fn: FunctionNode, hops = 0): boolean {
  if (hops > MAX_HOPS || some(given, (node) => node.type === 'SpreadElement' && isCall(node.parent))) return true;
  return unit.within(given, 'Identifier', 'ThisExpression').some((node) => {
    if (liveness(unit, node, fn)) return !isSettledOnPage(accessFrom(node).top);
    const binding = unit.bindingOf(node);
    const origin = binding && binding.id !== node && !binding.topLevel ? initialiserOf(binding) : undefined;
    if (!origin || /^use(State|Reducer)$/.test(calleeName(origin))) return false;
    return /^use(?!Memo$)[A-Z]/.test(calleeName(origin)) || mayBeLive(unit, origin, fn, hops + 1);
  });
}

/** Visits what runs before these statements first wait. Return `false` to leave a node's children out. */
export function walkUntilWait(statements: Node[], visit: (node: Node) => boolean | void): void {
  const wait = firstAwaitIn(statements);
  for (const statement of statements) {
    walk(statement, (node) => {
      if ((wait && node.start >= wait.end) || (isFunction(node) && !runsInPlace(node))) return false;
      // What takes the result of the wait runs after it, and so does the function that is given that result.
      if (wait && node !== wait && contains(node, wait)) return true;
      if (wait && isCallee(node) && contains(node.parent, wait)) return false;
      return visit(node);
    });
  }
}

/** In source order. A global that follows a change to one is read where it stands. */
export const readsOf = (unit: Unit, tail: Tail): Read[] => readsIn(tail)(unit);

const readsIn = weakly((tail: Tail) =>
  memoize((unit: Unit): Read[] => {
    const reads: Read[] = [];
    const changes = unit
      .within(tail, 'Identifier')
      .filter((node) => unit.globals.has(node) && browserUse(unit, node)?.writes);
    walkUntilWait(tail.statements, (root) => {
      const binding = unit.bindingOf(root);
      const isName =
        root.type === 'ThisExpression' || (root.type === 'Identifier' && !(binding && contains(tail, binding.id)));
      const live =
        isName && root.start >= (reads.at(-1)?.node.end ?? 0) && !isWritten(root) && liveness(unit, root, tail.fn);
      if (!live) return;
      const node = beforeShortCircuit(chainFrom(unit, root, tail));
      const isReceiver = node.parent.type === 'MemberExpression' && node.parent.object === node;
      if (unit.globals.has(root)) {
        const area = browserUse(unit, root)?.area;
        const isChanged = changes.some((change) => change !== root && browserUse(unit, change)?.area === area);
        // `window.location.assign(…)` and `fetch(…)` read nothing.
        if (isChanged || isCallee(node) || (!isCall(node) && (isReceiver || !isSettledOnPage(node)))) return;
      }
      // A method of an instance, or of something that changes, is called on the thing itself.
      if (
        live === 'state' &&
        (isCallee(node) ||
          (isReceiver &&
            (isCallee(node.parent) || isWritten(node.parent)) &&
            !PURE_METHODS.has(calleeName(node.parent.parent))))
      )
        return;
      const isWhole = node === root || (dottedName(node).endsWith('.current') && !!binding && isMutatedBelow(binding));
      const isSettled =
        live === 'page'
          ? isSettledOnPage(node)
          : binding
            ? !isWhole || !isMutated(binding)
            : !isWhole && isSettledOnThis(unit, node);
      reads.push({
        node,
        isTaken: node !== root || unit.globals.has(root) || !!binding?.reassigned,
        isOfPage: live === 'page',
        isSettled,
      });
    });
    return reads;
  }),
);

/** `ref.current.push(…)` changes the value, and `ref.current = …` only replaces it. */
function isMutatedBelow(binding: Binding): boolean {
  return binding.references
    .map(accessFrom)
    .some(
      ({ members, called, written }) =>
        members.length > 1 && (written || (called && MUTATING_METHODS.has(members[members.length - 1]))),
    );
}

/** The expressions that the head evaluates for a tail. */
export const takenBy = (unit: Unit, tail: Tail): Node[] =>
  readsOf(unit, tail).flatMap(({ node, isTaken }) => (isTaken ? node : []));
