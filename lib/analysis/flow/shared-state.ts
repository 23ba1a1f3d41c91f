// React's contexts, and stores in the manner of zustand: the ways in which a value reaches a component with no prop.
import { weakly } from '../../common/traverse';
import { definitionOf, referentAt, type Links } from '../app/links';
import { beside, byPlace, type Place } from '../app/place';
import {
  calleeName,
  closest,
  isCall,
  isCallee,
  isFunction,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';

export interface Context {
  providers: { place: Place; element: Element }[];
  /** The calls of `useContext`. */
  readers: Place[];
  /** Its uses of any other kind. */
  others: Place[];
}

/** The call of `createContext` that `Theme` or `Theme.Provider` stands for. */
export function contextAt(place: Place): Place<CallNode> | undefined {
  const { node } = place;
  const isProvider =
    (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') &&
    place.unit.textOf(node.property) === 'Provider';
  const found = definitionOf(isProvider ? beside(place, node.object) : place);
  return found && isCall(found.node) && calleeName(found.node) === 'createContext'
    ? beside(found, found.node)
    : undefined;
}

function readContext(links: Links, context: Place): Context {
  const found: Context = { providers: [], readers: [], others: [] };
  for (const mention of links.mentionsOfValue(context) ?? [context]) {
    const { node, unit } = mention;
    const member = node.parent && 'property' in node.parent ? unit.textOf(node.parent.property) : undefined;
    const element = unit.elements.typedBy(member === 'Provider' ? node.parent : node);
    if (element) found.providers.push({ place: beside(mention, element.node), element });
    else if (/^use(Context)?$/.test(calleeName(node.parent))) found.readers.push(beside(mention, node.parent));
    else if (member !== 'displayName') found.others.push(mention);
  }
  return found;
}

const contexts = weakly((links: Links) => byPlace((context: Place) => readContext(links, context)));

export const usesOfContext = (links: Links, context: Place): Context => contexts(links)(context);

/** The name of the store package's function that a call calls, also as in `create<State>()(…)`. */
export function storeFunction(call: Place<CallNode>): string | undefined {
  const { callee } = call.node;
  const referent = referentAt(beside(call, isCall(callee) ? callee.callee : callee));
  return referent.kind === 'package' && /^zustand($|\/)/.test(referent.request) ? referent.name : undefined;
}

export interface Store {
  made: Place;
  /** `(set, get) => ({ … })`. */
  creator: Place<FunctionNode>;
  /** A middleware may start it with another state, as `persist` does. */
  isRestored: boolean;
}

/** The store that a hook's name stands for. */
export function storeAt(place: Place): Store | undefined {
  const made = definitionOf(place);
  let node: Node | undefined = made?.node;
  let isRestored = false;
  while (made && isCall(node)) {
    const name = storeFunction(beside(made, node));
    if (!name) return undefined;
    isRestored ||= !/^(create\w*|devtools|immer|subscribeWithSelector)$/.test(name);
    node = node.arguments[0];
  }
  return made && node !== made.node && isFunction(node) ? { made, creator: beside(made, node), isRestored } : undefined;
}

/** The store whose creator is given this name as its `get`. */
export function storeOfGetter(place: Place): Store | undefined {
  const { id, declaration } = place.unit.bindingOf(place.node) ?? {};
  if (!isFunction(declaration) || declaration.params[1] !== id) return undefined;
  const holder = closest(declaration, ({ type }) => type === 'VariableDeclarator');
  const store = holder && 'id' in holder && holder.id ? storeAt(beside(place, holder.id)) : undefined;
  return store?.creator.node === declaration ? store : undefined;
}

/** The call that reads the state through this mention of its store: `useStore(…)` or `useStore.getState()`. */
export function stateRead({ node, unit }: Place): CallNode | undefined {
  const callee = 'property' in node.parent && unit.textOf(node.parent.property) === 'getState' ? node.parent : node;
  return isCallee(callee) && isCall(callee.parent) ? callee.parent : undefined;
}
