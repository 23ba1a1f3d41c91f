import { accessFrom, calleeName, dottedName, isCall, type Node } from '../syntax/ast';
import type { Unit } from '../syntax/unit';

/** Finds a node again in the compiled text of its file: it is number `index` of the `count` of its kind. */
export interface Anchor {
  /** `await`, `callback`, or the name of a prop. */
  kind: string;
  index: number;
  count: number;
}

export const AWAIT = ' await';
export const CALLBACK = ' callback';

const CONTINUES = /^(then|catch|finally)$/;

/** The reader's result stays as it is, so its `onload` may run later, unless something is to run after it. */
function isReadersOnload(unit: Unit, assignment: Node): boolean {
  if (assignment.type !== 'AssignmentExpression' || assignment.left.type !== 'MemberExpression') return false;
  const reader = unit.bindingOf(assignment.left.object);
  const listeners = (reader?.references ?? [])
    .map((mention) => accessFrom(mention).members[0])
    .filter((name) => /^(onload|addEventListener)/.test(name));
  return (
    /\.onload(end)?$/.test(dottedName(assignment.left)) &&
    calleeName(unit.initOf(reader)) === 'FileReader' &&
    listeners.length === 1
  );
}

/** A function that is called after a wait, and whose caller does not mind a longer one. */
export function isContinuation(unit: Unit, node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'AssignmentExpression') return parent.right === node && isReadersOnload(unit, parent);
  return isCall(parent) && parent.callee !== node && 'object' in parent.callee && CONTINUES.test(calleeName(parent));
}

function nodesOfKind(unit: Unit, kind: string): Node[] {
  // Below ES2017, TypeScript turns `await` into `yield`.
  if (kind === AWAIT) return unit.all('AwaitExpression', 'YieldExpression').flatMap(({ argument }) => argument ?? []);
  if (kind !== CALLBACK) return unit.elements.list.flatMap(({ props }) => props.get(kind) ?? []);
  return unit
    .all('CallExpression', 'AssignmentExpression')
    .flatMap((node): Node[] => (node.type === 'CallExpression' ? node.arguments : [node.right]))
    .filter((node) => node.type !== 'SpreadElement' && isContinuation(unit, node))
    .sort((a, b) => a.start - b.start);
}

const known = new WeakMap<Unit, Map<string, { nodes: Node[]; indexes: Map<Node, number> }>>();

function listOf(unit: Unit, kind: string): { nodes: Node[]; indexes: Map<Node, number> } {
  const lists = known.get(unit) ?? new Map();
  known.set(unit, lists);
  if (!lists.has(kind)) {
    const nodes = nodesOfKind(unit, kind);
    lists.set(kind, { nodes, indexes: new Map(nodes.map((node, index) => [node, index])) });
  }
  return lists.get(kind);
}

export function anchorOf(unit: Unit, kind: string, node: Node): Anchor {
  const { nodes, indexes } = listOf(unit, kind);
  return { kind, index: indexes.get(node) ?? -1, count: nodes.length };
}

/** Nothing, where a compiler has added, removed or reordered nodes of its kind. */
export function nodeAt(unit: Unit, { kind, index, count }: Anchor): Node | undefined {
  const { nodes } = listOf(unit, kind);
  const isReordered = unit.all('ImportDeclaration').some(({ source }) => /compiler-runtime$/.test(`${source.value}`));
  return nodes.length === count && !isReordered ? nodes[index] : undefined;
}
