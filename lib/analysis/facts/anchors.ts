import { memoize, weakly } from '../../common/traverse';
import { isAwaitedByPackage } from '../packages';
import { accessFrom, calleeName, dottedName, isCall, type Node } from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import type { ModuleFacts } from '.';

/** Finds a node again in the compiled text of its file: it is number `index` of the `count` of its kind. */
export interface Anchor {
  /** One of the kinds below, or else the name of a prop. */
  kind: string;
  index: number;
  count: number;
}

export const AWAIT = ' await';
export const CALLBACK = ' callback';
export const NAVIGATION = ' navigation';
export const functionKind = (name: string): string => ` function ${name}`;
export const elementKind = (name: string): string => ` element ${name}`;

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
  if (parent?.type === 'Property')
    return parent.value === node && !parent.method && isAwaitedByPackage(dottedName(parent.key));
  if (!isCall(parent) || parent.callee === node || node.type === 'SpreadElement') return false;
  const name = calleeName(parent);
  // The app may have a function of its own under such a name.
  return CONTINUES.test(name) ? 'object' in parent.callee : isAwaitedByPackage(name) && !unit.functionOf(parent.callee);
}

function nodesOfKind({ unit, functions, navigations, navigationDelays }: ModuleFacts, kind: string): Node[] {
  // Below ES2017, TypeScript turns `await` into `yield`.
  if (kind === AWAIT) return unit.all('AwaitExpression', 'YieldExpression').flatMap(({ argument }) => argument ?? []);
  if (kind === NAVIGATION) return [...navigations.flatMap((call) => call.arguments.slice(0, 1)), ...navigationDelays];
  if (kind.startsWith(functionKind('')))
    return functions.flatMap(({ name, node }) => (functionKind(name) === kind ? node : []));
  if (kind.startsWith(elementKind('')))
    return unit.elements.list.flatMap(({ name, node }) => (elementKind(name) === kind ? node : []));
  if (kind !== CALLBACK) return unit.elements.list.flatMap(({ props }) => props.get(kind) ?? []);
  return unit
    .all('CallExpression', 'AssignmentExpression', 'Property')
    .flatMap((node): Node[] =>
      node.type === 'CallExpression' ? node.arguments : ['right' in node ? node.right : node.value],
    )
    .filter((node) => isContinuation(unit, node))
    .sort((a, b) => a.start - b.start);
}

const listsOf = weakly((facts: ModuleFacts) =>
  memoize((kind: string) => {
    const nodes = nodesOfKind(facts, kind);
    return { nodes, indexes: new Map(nodes.map((node, index) => [node, index])) };
  }),
);

export function anchorOf(facts: ModuleFacts, kind: string, node: Node): Anchor {
  const { nodes, indexes } = listsOf(facts)(kind);
  return { kind, index: indexes.get(node) ?? -1, count: nodes.length };
}

/** Nothing, where a compiler has added, removed or reordered nodes of its kind. */
export function nodeAt(facts: ModuleFacts, { kind, index, count }: Anchor): Node | undefined {
  const { nodes } = listsOf(facts)(kind);
  const isReordered = facts.imports.some(({ request }) => request.endsWith('compiler-runtime'));
  return nodes.length === count && !isReordered ? nodes[index] : undefined;
}
