import { closest, contains, isFunction, type FunctionNode, type Node } from '../../syntax/ast';
import type { Binding, Source } from '../../syntax/source';

/** The first offset in a binding's scope from which code can get hold of a function. Declarations are hoisted. */
function firstHeld(source: Source, fn: Node, { scope }: Binding): number {
  const hoistedAround = (node: Node): Node[] => {
    const found: Node[] = [];
    for (let at = node; at && at !== scope; at = at.parent) if (at.type === 'FunctionDeclaration') found.push(at);
    return found;
  };
  const outermost = hoistedAround(fn).at(-1);
  if (outermost?.type !== 'FunctionDeclaration') return fn.start;
  return (source.bindingOf(outermost.id)?.references ?? []).reduce(
    (first, mention) => Math.min(first, hoistedAround(mention).length ? scope.start : mention.start),
    Infinity,
  );
}

/** What a `return`, `break` or `continue` jumps out of. A label may stand anywhere in the function. */
function leftBy(exit: Node): Node | undefined {
  if (exit.type === 'ReturnStatement' || ('label' in exit && exit.label)) return closest(exit, isFunction);
  const loops = exit.type === 'BreakStatement' ? /^(For|While|DoWhile|Switch)\w*Statement$/ : /^(For|While|DoWhile)/;
  return closest(exit, ({ type }) => loops.test(type));
}

/** The handler can come to exist while the declaration of a variable around it never runs. A stub would then throw. */
export function maySkipDeclaration(source: Source, binding: Binding, handler: FunctionNode): boolean {
  if (binding.kind === 'function' || binding.kind === 'parameter' || binding.topLevel) return false;
  const { id, scope } = binding;
  const branch = scope.type === 'SwitchStatement' && closest(id, ({ parent }) => parent === scope);
  if (branch && !contains(branch, handler)) return true;
  const from = firstHeld(source, handler, binding);
  if (from > id.start) return false;
  const between = { start: scope.start, end: id.start };
  return source.within(between, 'ReturnStatement', 'BreakStatement', 'ContinueStatement').some((exit) => {
    const left = exit.end > from && leftBy(exit);
    return !!left && contains(left, id);
  });
}
