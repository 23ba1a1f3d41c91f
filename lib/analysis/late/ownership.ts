import { functionAt, packageAt } from '../app/links';
import { beside, type Place } from '../app/place';
import { initialiserOf } from '../facts/functions/bindings';
import { hooksOf } from '../packages';
import { calleeName, dottedName, isCall, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';

/** Whether a local holds something of the component's own, something that a hook gave it, or an input. */
export function holderOf(place: Place, binding: Binding, hops = 0): 'own' | 'hook' | 'given' {
  const { unit } = place;
  if (binding.kind === 'parameter') {
    const { parent } = binding.declaration;
    // A callback that is written in place is handed results, entries and events.
    return (isCall(parent) && !/^(memo|forwardRef|observer|useCallback)$/.test(calleeName(parent))) ||
      unit.elements.slotOf(binding.declaration)
      ? 'own'
      : 'given';
  }
  let root = initialiserOf(binding);
  while (root && hops < 8) {
    if (isCall(root) && /^use[A-Z]?/.test(calleeName(root))) {
      const isOwn = hooksOf(packageAt(beside(place, root.callee))?.request ?? '')?.own?.includes(calleeName(root));
      if (isOwn || /^use(State|Reducer|Ref|Memo|Transition)$/.test(calleeName(root))) return 'own';
      return functionAt(beside(place, root.callee)) ? 'hook' : 'given';
    }
    const inner: Node | undefined = isCall(root)
      ? root.callee
      : 'object' in root
        ? root.object
        : root.type === 'AwaitExpression'
          ? root.argument
          : undefined;
    if (!inner) break;
    root = inner;
  }
  const from = unit.bindingOf(root);
  if (hops >= 8 || (root && /^(This|Conditional|Logical)Expression$/.test(root.type))) return 'given';
  return from && !from.topLevel ? holderOf(place, from, hops + 1) : 'own';
}

/** A parameter of a helper or a hook, and not a component's props. */
export function isHelpersParameter({ kind, declaration }: Binding): boolean {
  const id =
    'id' in declaration && declaration.id
      ? declaration.id
      : 'id' in declaration.parent
        ? declaration.parent.id
        : undefined;
  return kind === 'parameter' && !!id && /^[a-z]/.test(dottedName(id));
}
