import { chunks, chunksWhere, type Chunk } from './chunks';
import { holdEvents } from './hold';
import { chunksAt, pendingSections, routes } from './waits';
import { witness } from './witness';

/** A chunk's label; a path, for its routes; `**`, for every route; or `*`, for the page's pending sections. */
export type Need = string;

/** What we read of React's internals. */
interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode?: { current?: Fiber };
  memoizedProps: Record<string, object> | null;
}

/** What the values of props need, by event type and prop. */
const marks = new WeakMap<object, Record<string, Need[]>>();
/** The needs of all marks, by event type. */
const everyNeed: Record<string, Need[]> = {};

const union = (a: Need[] = [], b: Need[]): Need[] => [...new Set([...a, ...b])];

export function chunksFor(needs: Need[]): Chunk[] {
  return needs.flatMap((need) => {
    if (need === '*') return pendingSections();
    if (need === '**') return routes.map(([chunk]) => chunk);
    // A chunk that is not known yet has a host that has not run, so nothing can call its code.
    return need[0] === '/' ? chunksAt(new URL(need, location.href)) : chunks.get(need) || [];
  });
}

function fiberOf(node: object): Fiber | undefined {
  const key = Object.keys(node).find((name) => /^__react(Fiber|InternalInstance)\$/.test(name));
  return (node as Record<string, Fiber>)[key as string];
}

/** React keeps two copies of each fiber, and a node may lead to the older. Only the way down from the root tells. */
function committedAncestry(start: Fiber | null | undefined): Fiber[] {
  const ancestry: Fiber[] = [];
  for (let fiber = start; fiber; fiber = fiber.return) ancestry.unshift(fiber);
  let parent: Fiber | undefined;
  return ancestry.map((fiber) => {
    let found = parent ? parent.child : fiber.stateNode?.current;
    while (found && found !== fiber && found !== fiber.alternate) found = found.sibling;
    parent = found || fiber;
    return parent;
  });
}

function markedNeeds({ target, type }: Event, isIntent?: boolean): Chunk[] {
  const types = Object.keys(everyNeed).filter((marked) => isIntent || marked === type);
  if (!types.length || !chunksWhere((chunk) => !chunk.arrived).length) return [];
  const needs: Need[] = [];
  let fiber: Fiber | null | undefined;
  for (let node = target as Node | null; node && !fiber; node = node.parentNode) fiber = fiberOf(node);
  // A React that keeps its tree elsewhere does not say whose event this is, so it may be anyone's.
  if (!fiber && !isIntent && ![...document.querySelectorAll('*')].some(fiberOf)) return chunksFor(everyNeed[type]);
  for (const { memoizedProps } of committedAncestry(fiber)) {
    for (const [prop, value] of Object.entries(memoizedProps || {})) {
      for (const marked of types) needs.push(...(marks.get(value)?.[marked + prop] || []));
    }
  }
  return chunksFor(needs);
}

/** Marks a prop's value: an event of this type, in the element that has the prop, waits for these needs. */
export function __phantom_hold<Value>(value: Value, prop: string, type: string, ...needs: Need[]): Value {
  if (Object(value) !== value) return value;
  const own = marks.get(value as object) || {};
  own[type + prop] = union(own[type + prop], needs);
  marks.set(value as object, own);
  witness()?.held(value as object, needs);
  if (!everyNeed[type]) holdEvents(markedNeeds);
  everyNeed[type] = union(everyNeed[type], needs);
  return value;
}
