// What relies on a class component's `setState` having been called.
import type { Place } from '../app/place';
import { runnerAround } from '../facts/functions/tails';
import { accessFrom, closest, dottedName, isCall, isClass, isFunction, propertiesOf, type Node } from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { returnedBy } from '../syntax/walk';

/** React calls it, and calls it again when the state has changed. */
const isReacts = (fn: Node | undefined): boolean =>
  !fn || ('key' in fn.parent && /^(constructor$|render|(UNSAFE_)?component)/.test(dottedName(fn.parent.key)));

function keysSetBy(setter: Node): string[] {
  const [given] = isCall(setter.parent) ? setter.parent.arguments : [];
  return (isFunction(given) ? returnedBy(given) : [given]).flatMap((state) => [...propertiesOf(state).keys()]);
}

/** The mentions of one key in `this.state.key` or `const { key } = this.state`. */
function readsOf(unit: Unit, self: Node, key: string): Node[] {
  const { top, members } = accessFrom(self);
  if (members[0] !== 'state' || (members[1] ?? key) !== key) return [];
  const pattern = members.length === 1 && top.parent.type === 'VariableDeclarator' ? top.parent.id : undefined;
  if (pattern?.type !== 'ObjectPattern') return [top];
  return pattern.properties.flatMap((one) =>
    one.type === 'Property' && dottedName(one.key) === key ? (unit.bindingOf(one.value)?.references ?? top) : [],
  );
}

/** A key that this `this.setState` sets, and that a handler reads, another one sets or a control shows. */
export function keyReliedOn({ unit, node: setter }: Place): string | undefined {
  const owner = closest(setter, isClass);
  const keys = keysSetBy(setter);
  if (!owner || !keys.length) return 'this.state';
  const isOfControl = (mention: Node): boolean =>
    unit.elements.around(mention).some(({ prop }) => /^(value|checked|disabled)$/.test(prop));
  const isRival = (self: Node, key: string): boolean => {
    const { top, members } = accessFrom(self);
    const runner = runnerAround(self);
    return (
      members[0] === 'setState' && runner !== runnerAround(setter) && !isReacts(runner) && keysSetBy(top).includes(key)
    );
  };
  return keys.find((key) =>
    unit
      .within(owner, 'ThisExpression')
      .some(
        (self) =>
          isRival(self, key) ||
          readsOf(unit, self, key).some((mention) => !isReacts(runnerAround(mention)) || isOfControl(mention)),
      ),
  );
}
