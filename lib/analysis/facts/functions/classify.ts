import { closest, isFunction, type FunctionNode, type Node, type Range } from '../../syntax/ast';
import type { Slot } from '../../syntax/elements';
import type { Unit } from '../../syntax/unit';
import { ownerOf } from '../owner';
import { boundaryOf } from './boundary';

/** A function that is used only as an event prop. */
export interface HandlerFact {
  /** Finds the handler again in the compiled text of the same file. */
  key: string;
  slots: Slot[];
}

export interface FunctionFact extends Range {
  node: FunctionNode;
  name: string;
  line: number;
  /** The module-level value that it is part of. */
  owner: string;
  /** It creates elements, and is no handler. */
  renders: boolean;
  /** The event props that it is given to, even if it has other uses. */
  eventProps: string[];
  handler?: HandlerFact;
}

/** Every function of a file, with where it is used. The plan gives each a class. */
export function readFunctions(unit: Unit): FunctionFact[] {
  const rendering = new Set<Node>();
  for (const { node } of unit.elements.list) {
    for (let fn = closest(node, isFunction); fn && !rendering.has(fn); fn = closest(fn, isFunction)) rendering.add(fn);
  }
  const seen = new Map<string, number>();
  return unit.all('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression').map((node) => {
    const { name, slots, escapes } = boundaryOf(unit, node);
    const isHandler = slots.length > 0 && !escapes;
    if (isHandler) seen.set(name, (seen.get(name) ?? 0) + 1);
    return {
      node,
      name,
      line: unit.lineOf(node),
      owner: ownerOf(unit, node),
      start: node.start,
      end: node.end,
      renders: rendering.has(node) && !isHandler,
      eventProps: [...new Set(slots.map(({ prop }) => prop))],
      handler: isHandler ? { key: `${name}#${seen.get(name)}`, slots } : undefined,
    };
  });
}
