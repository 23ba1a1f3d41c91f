import { MUTATING_METHODS } from '../../packages/platform';
import {
  accessFrom,
  calleeName,
  closest,
  contains,
  dottedName,
  isCall,
  isClass,
  isFunction,
  keyName,
  type Node,
  type Range,
} from '../../syntax/ast';
import type { Binding, Source } from '../../syntax/source';

/** The expression that a variable's value comes from, also through destructuring and `for…of`. */
export function initialiserOf(binding: Binding): Node | undefined {
  const { declaration } = binding;
  if (declaration.type !== 'VariableDeclarator') return undefined;
  const loop = declaration.parent.parent;
  return declaration.init ?? (loop.type === 'ForOfStatement' ? loop.right : undefined);
}

/** The property that a destructured binding was read from. */
export function destructuredKey(binding: Binding): string | undefined {
  const target = binding.id.parent.type === 'AssignmentPattern' ? binding.id.parent : binding.id;
  return target.parent.type === 'Property' ? keyName(target.parent.key, target.parent.computed) : undefined;
}

/** For one half of `const [state, setState] = useState()`: both halves, and the initial value. */
export function statePair(
  source: Source,
  binding: Binding | undefined,
): { state?: Binding; setter?: Binding; initial?: Node } | undefined {
  const pattern = binding?.id.parent;
  const origin = binding && initialiserOf(binding);
  if (pattern?.type !== 'ArrayPattern' || !isCall(origin) || calleeName(origin) !== 'useState') return undefined;
  const [state, setter] = pattern.elements.map((element) => source.bindingOf(element));
  return { state, setter, initial: origin.arguments[0] };
}

export const isSetter = (source: Source, binding: Binding | undefined): boolean =>
  !!binding && statePair(source, binding)?.setter === binding;

const mutated = new WeakMap<Binding, boolean>();

/** Some function changes the object in place, so it matters when it is read. */
export function isMutated(binding: Binding): boolean {
  if (!mutated.has(binding)) mutated.set(binding, hasMutation(binding));
  return !!mutated.get(binding);
}

function hasMutation(binding: Binding): boolean {
  const home = closest(binding.kind === 'function' ? binding.declaration : binding.id, isFunction);
  return binding.references.some((reference) => {
    if (closest(reference, isFunction) === home) return false;
    const { members, called, written } = accessFrom(reference);
    if (members.length) return written || (called && MUTATING_METHODS.has(members[members.length - 1]));
    const call = reference.parent;
    return isCall(call) && dottedName(call.callee) === 'Object.assign' && call.arguments[0] === reference;
  });
}

export function isRef(binding: Binding): boolean {
  return /^(use|create)Ref$/.test(calleeName(initialiserOf(binding))) || /^ref$|Ref$/.test(binding.name);
}

/** A local that holds something made on the spot, and not something of the component's under another name. */
export function isFresh(source: Source, binding: Binding, region: Range, hops = 0): boolean {
  let origin = initialiserOf(binding);
  if (!contains(region, binding.id) || hops > 8) return false;
  if (!origin) return true;
  while (origin.type === 'MemberExpression' || origin.type === 'CallExpression') {
    origin = origin.type === 'MemberExpression' ? origin.object : origin.callee;
  }
  if (/^(This|Conditional|Logical)Expression$/.test(origin.type)) return false;
  const from = source.bindingOf(origin);
  return !from || from.kind === 'import' || !!source.functionOf(origin) || isFresh(source, from, region, hops + 1);
}

/** `link.click()` on an anchor made for a download needs no gesture. */
export function isDownloadLink(source: Source, node: Node): boolean {
  return !!source.bindingOf(node)?.references.some((reference) => {
    const { top, members } = accessFrom(reference);
    return members[0] === 'download' || (members[0] === 'setAttribute' && /download/.test(source.textOf(top.parent)));
  });
}

export function isParameterOf(source: Source, mention: Node, fn: Node): boolean {
  const binding = source.bindingOf(mention);
  return binding?.kind === 'parameter' && binding.declaration === fn;
}

/** All that the class or the object around a node gives one of its members. */
export function valuesOfMember(source: Source, inside: Node, name: string): Node[] {
  const owner =
    closest(inside, isClass) ??
    closest(inside, (up) => isFunction(up) && up.type !== 'ArrowFunctionExpression')?.parent.parent;
  const definitions = owner
    ? source.within(owner, 'MethodDefinition', 'PropertyDefinition', 'Property', 'AssignmentExpression')
    : [];
  return definitions.flatMap((node): Node | never[] => {
    if ('left' in node) return dottedName(node.left) === `this.${name}` ? node.right : [];
    const isMember = node.type !== 'Property' || node.parent === owner;
    return (isMember && dottedName(node.key) === name && node.value) || [];
  });
}
