import { calleeName, isCall, isClass, isFunction, rangeOf, type Node, type Range } from '../syntax/ast';
import type { Unit } from '../syntax/unit';

/** A module-level function or class that only its own file can name, and whose declaration runs none of its code. */
export interface Sealed {
  name: string;
  /** Its code, which runs only when it is called or rendered. */
  code: Range[];
  mentions: number[];
}

function codeOf(value: Node | undefined): Range[] | undefined {
  if (isFunction(value)) return [rangeOf(value)];
  if (isCall(value) && /^(memo|forwardRef)$/.test(calleeName(value))) return codeOf(value.arguments[0]);
  if (!isClass(value)) return undefined;
  // Static code and a decorator could call any method.
  const runsNow = (node: Node): boolean =>
    node.type === 'StaticBlock' ||
    (node.type === 'PropertyDefinition' && node.static) ||
    !!(node as { decorators?: unknown[] }).decorators?.length;
  if ([value, ...value.body.body].some(runsNow)) return undefined;
  return value.body.body.flatMap((member) => ('value' in member && member.value ? rangeOf(member.value) : []));
}

export function readSealed(unit: Unit, exports: Map<string, string>): Sealed[] {
  const exported = new Set(exports.values());
  return [...unit.topLevel.values()].flatMap((binding) => {
    const { name, kind, reassigned, references } = binding;
    const isPrivate = kind !== 'import' && !reassigned && !exported.has(name);
    const code = isPrivate && codeOf(unit.initOf(binding) ?? binding.declaration);
    return code ? { name, code, mentions: references.map(({ start }) => start) } : [];
  });
}
