import {
  accessFrom,
  calleeName,
  dottedName,
  isCall,
  isClass,
  isFunction,
  keyName,
  pathOf,
  propertiesOf,
  stringValue,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Binding, Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { readBody, type Body } from './body';
import { evaluate, type Evaluation } from './evaluation';
import { isMutated } from './functions/bindings';
import { DEFAULT_EXPORT } from './imports';
import { ownerOf } from './owner';
import type { RouteSlots } from './routes';

/** What other files may need to know of a module-level value. */
export interface ValueFact {
  line: number;
  /** It is reassigned, or changed in place. */
  mutable: boolean;
  reassigned: boolean;
  /** It is another name for this value. */
  alias?: Ref;
  /** It is this component inside `memo()`, `connect()()`, `styled()` or the like. */
  wraps?: Ref;
  /** It is `styled.div` or the like, for this tag. */
  styledTag?: string;
  /** It is what a call of this returned: `createContext`, `axios.create`. */
  madeBy?: Ref;
  /** The names of the statics that are set on it. */
  statics: string[];
  /** Its strings by path; `''` for the value itself. */
  strings: Map<string, string>;
  /** Itself under `''` if it is a function, and its methods if it is an object. */
  callables: Map<string, FunctionNode>;
  /** What calling or constructing it does. */
  onCall?: Evaluation;
  body?: Body;
}

function stringsOf(node: Node, path: string[] = []): [string, string][] {
  const text = stringValue(node);
  if (text !== undefined) return text.length < 200 ? [[path.join('.'), text]] : [];
  if (isCall(node) && calleeName(node) === 'freeze' && node.arguments[0]) return stringsOf(node.arguments[0], path);
  const members = (node as { body?: { members?: { id: Node; initializer?: Node }[] } }).body?.members;
  if (members)
    return members.flatMap(({ id, initializer }) => (initializer ? stringsOf(initializer, [dottedName(id)]) : []));
  return path.length > 3 ? [] : [...propertiesOf(node)].flatMap(([key, value]) => stringsOf(value, [...path, key]));
}

function staticsOf(value: Node, binding: Binding | undefined): string[] {
  const assigned = (binding?.references ?? [])
    .map(accessFrom)
    .filter(({ written }) => written)
    .map(({ members }) => members[0]);
  const declared = isClass(value)
    ? value.body.body.flatMap((member) =>
        member.type !== 'StaticBlock' && member.static ? dottedName(member.key) : [],
      )
    : [];
  const merged =
    isCall(value) && calleeName(value) === 'assign'
      ? value.arguments.flatMap((node) => [...propertiesOf(node).keys()])
      : [];
  return [...assigned, ...declared, ...merged].filter(Boolean);
}

/** The calls that make a value, outermost first: both of `connect(a)(B)`. */
function callsOf(node: Node): { callee: Node; first?: Node }[] {
  if (node.type === 'TaggedTemplateExpression') return [{ callee: node.tag }, ...callsOf(node.tag)];
  if (isCall(node)) return [{ callee: node.callee, first: node.arguments[0] }, ...callsOf(node.callee)];
  return node.type === 'MemberExpression' ? callsOf(node.object) : [];
}

function derivation(unit: Unit, value: Node): Pick<ValueFact, 'alias' | 'wraps' | 'styledTag' | 'madeBy'> {
  const calls = callsOf(value);
  const innermost = calls.at(-1);
  if (!innermost) return { alias: unit.refOf(value) };
  const isStyled = /^styled\b/.test(dottedName(innermost.callee));
  const styledTag = isStyled ? (stringValue(innermost.first) ?? pathOf(innermost.callee).members[0]) : undefined;
  const inner = calls.flatMap(({ first }) => (first && /^[A-Z]/.test(dottedName(first)) && unit.refOf(first)) || []);
  const nested = calls[0].first && isCall(calls[0].first) ? derivation(unit, calls[0].first).wraps : undefined;
  return { styledTag, wraps: inner[0] ?? nested, madeBy: unit.refOf(innermost.callee) };
}

/** `const { Content } = Layout` makes `Content` another name for `Layout.Content`. */
function destructured(unit: Unit, { id, declaration }: Binding): Ref | undefined {
  const property = id.parent;
  const isPlain = property.type === 'Property' && property.parent.parent === declaration;
  const key = isPlain ? keyName(property.key, property.computed) : undefined;
  const whole = key && declaration.type === 'VariableDeclarator' && declaration.init && unit.refOf(declaration.init);
  return whole ? { ...whole, members: [...whole.members, key] } : undefined;
}

export function readValues(unit: Unit, routes: RouteSlots): Map<string, ValueFact> {
  const elementsOf = new Map<string, Element[]>();
  for (const element of unit.elements.list) {
    const owner = ownerOf(unit, element.node);
    if (!elementsOf.get(owner)?.push(element)) elementsOf.set(owner, [element]);
  }

  function read(name: string, value: Node, binding?: Binding): ValueFact {
    const elements = elementsOf.get(name) ?? [];
    const runs = isFunction(value) || isClass(value);
    const wrapsFunction =
      isCall(value) && /^(memo|forwardRef|observer)$/.test(calleeName(value)) && isFunction(value.arguments[0]);
    const isComponent = elements.length > 0 || wrapsFunction || (runs && /^(use[A-Z]|[A-Z*])/.test(name));
    const callables = new Map<string, FunctionNode>();
    for (const [key, node] of [['', value] as const, ...propertiesOf(value)]) {
      const fn = key ? unit.functionOf(node) : node;
      if (isFunction(fn) && (!elements.length || /^[a-z]/.test(name))) {
        callables.set(key, fn);
      }
    }
    return {
      line: unit.lineOf(value),
      mutable: !!binding && (binding.reassigned || isMutated(binding)),
      reassigned: !!binding?.reassigned,
      ...derivation(unit, value),
      ...(binding && value.type === 'VariableDeclarator' && { alias: destructured(unit, binding) }),
      statics: staticsOf(value, binding),
      strings: new Map(stringsOf(value)),
      callables,
      onCall: runs && (!elements.length || !/^[A-Z]/.test(name)) ? evaluate(unit, value, [value]) : undefined,
      body: isComponent ? readBody(unit, routes, value, elements) : undefined,
    };
  }

  const values = new Map<string, ValueFact>();
  for (const binding of unit.topLevel.values()) {
    if (binding.kind !== 'import')
      values.set(binding.name, read(binding.name, unit.initOf(binding) ?? binding.declaration, binding));
  }
  for (const { declaration } of unit.all('ExportDefaultDeclaration')) {
    const value = declaration as Node;
    if (value.type !== 'Identifier' && ownerOf(unit, value) === DEFAULT_EXPORT)
      values.set(DEFAULT_EXPORT, read(DEFAULT_EXPORT, value));
  }
  return values;
}
