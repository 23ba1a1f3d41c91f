import { memoize } from '../../common/traverse';
import { DEFAULT_EXPORT } from '../facts/imports';
import type { Analysed } from '../graph/vertex';
import { closest, isFunction, type Node } from '../syntax/ast';
import type { Unit } from '../syntax/unit';

/** A node of one of the app's modules. */
export interface Place<Of extends Node = Node> {
  module: Analysed;
  unit: Unit;
  node: Of;
}

export const placeOf = <Of extends Node>(module: Analysed, node: Of): Place<Of> => ({
  module,
  unit: module.facts.unit,
  node,
});

export const beside = <Of extends Node>({ module, unit }: Place, node: Of): Place<Of> => ({ module, unit, node });

/** Remembers a result for each place. A cycle gets `whileOpen`. */
export function byPlace<Of extends Node, Value>(
  compute: (place: Place<Of>) => Value,
  whileOpen?: Value,
): (place: Place<Of>) => Value {
  const modules = new Map<Node, Analysed>();
  const ofNode = memoize((node: Of) => compute(placeOf(modules.get(node) as Analysed, node)), whileOpen);
  return ({ module, node }) => {
    modules.set(node, module);
    return ofNode(node);
  };
}

/** Every mention of an imported name. */
export const mentionsOfImport = (module: Analysed, local: string): Place[] =>
  (module.facts.unit.topLevel.get(local)?.references ?? []).map((node) => placeOf(module, node));

/** The expression, function or class that a module-level name stands for. */
export function valueNamed(module: Analysed, name: string): Place | undefined {
  const { unit } = module.facts;
  const node =
    name === DEFAULT_EXPORT
      ? (unit.all('ExportDefaultDeclaration')[0]?.declaration as Node | undefined)
      : unit.initOf(unit.topLevel.get(name));
  return node && { module, unit, node };
}

/** The function, or the field of a class, whose running evaluates this node. */
export function runnerOf(node: Node): Node | undefined {
  return closest(node, (at) => isFunction(at) || (at.type === 'PropertyDefinition' && !at.static));
}
