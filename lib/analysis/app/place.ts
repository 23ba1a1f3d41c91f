import { DEFAULT_EXPORT } from '../facts/imports';
import type { Analysed } from '../graph/vertex';
import { closest, isFunction, type Node, type Range } from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { unitOf } from '../syntax/units';
import { walk } from '../syntax/walk';

/** A node of one of the app's modules. */
export interface Place<Of extends Node = Node> {
  module: Analysed;
  unit: Unit;
  node: Of;
}

export const treeOf = (module: Analysed): Unit => unitOf(module.file, module.text);

export const beside = <Of extends Node>({ module, unit }: Place, node: Of): Place<Of> => ({ module, unit, node });

/** A tree may be parsed again, so a node is known by where it stands. */
export const keyOf = ({ module, node }: Place): string => `${module.file}:${node.start}:${node.end}:${node.type}`;

/** The innermost node that covers a range which facts recorded, or that starts at an offset. */
export function placeAt(module: Analysed, at: Range | number): Place {
  const unit = treeOf(module);
  const { start, end } = typeof at === 'number' ? { start: at, end: at + 1 } : at;
  const [name] = unit.within({ start, end: start + 1 }, 'Identifier', 'JSXIdentifier');
  if (name && typeof at === 'number' && unit.bindingOf(name)) return { module, unit, node: name };
  let node: Node = name ?? unit.program;
  while (node.end < end) node = node.parent;
  if (!name) {
    walk(unit.program, (inner) => {
      if (inner.start > start || inner.end < end) return false;
      node = inner;
      return true;
    });
  }
  return { module, unit, node };
}

/** The expression, function or class that a module-level name stands for. */
export function valueNamed(module: Analysed, name: string): Place | undefined {
  const unit = treeOf(module);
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
