import type { FunctionNode, Node } from '../../syntax/ast';
import type { Unit } from '../../syntax/unit';
import { takenBy } from './reads';
import { blocksOf, shapeObstacle, tailOf, type Tail } from './tails';

/** Finds a tail again in compiled text, which may have more statements at the start of a block. */
export interface TailKey {
  block: number;
  /** Counted from the block's end. */
  from: number;
  to: number;
  isAwaited?: boolean;
  /** What it reads in the head. A compiler may have changed that. */
  reads: string[];
}

export function keyOfTail(unit: Unit, tail: Tail): TailKey {
  const { fn, block, statements, isAwaited } = tail;
  const from = block.length - block.indexOf(statements[0]);
  const reads = takenBy(unit, tail).map((node) => /(\w+)\W*$/.exec(unit.textOf(node))?.[1] ?? '');
  return { block: blocksOf(fn).indexOf(block), from, to: from - statements.length, isAwaited, reads };
}

/** Nothing, where a compiler has changed the function too much. */
export function tailAt(unit: Unit, fn: FunctionNode, key: TailKey): Tail | undefined {
  const block = blocksOf(fn)[key.block] as Node[] | undefined;
  if (!block || block.length < key.from || (key.isAwaited && !fn.async)) return undefined;
  const tail = tailOf(fn, block, block.length - key.from, block.length - key.to, key.isAwaited);
  const isSame = keyOfTail(unit, tail).reads.join() === key.reads.join();
  return isSame && (key.isAwaited || !shapeObstacle(unit, tail)) ? tail : undefined;
}
