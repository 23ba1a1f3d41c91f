import { accessFrom, COMPUTED, isCall, stringValue, type Access, type Node } from '../syntax/ast';
import type { Source } from '../syntax/source';
import { GLOBAL_OBJECTS } from './functions/vocabulary';

/** One use of `localStorage` or `sessionStorage`. */
export interface StorageUse {
  area: string;
  /** Missing where it may be any. */
  key?: string;
  writes: boolean;
  at: number;
}

/** How a global is used, with `window.` left out: `path` starts with its own name. */
export function globalAccess(node: Node): Access & { path: string[] } {
  const access = accessFrom(node);
  const path = [(node as { name: string }).name, ...access.members];
  while (path.length > 1 && GLOBAL_OBJECTS.has(path[0])) path.shift();
  return { ...access, path };
}

export function storageUse(source: Source, node: Node): StorageUse | undefined {
  const { path, top, called, written } = globalAccess(node);
  const [area, member] = path;
  if (!/^(local|session)Storage$/.test(area)) return undefined;
  const [first] = called && isCall(top.parent) ? top.parent.arguments : [];
  const key = called
    ? first && stringValue(source.valueOf(first))
    : /^(length|\[\])$/.test(member)
      ? undefined
      : member;
  const writes = written || (called && /^(setItem|removeItem|clear)$/.test(member));
  return { area, key: key === COMPUTED ? undefined : key, writes, at: node.start };
}

export const mayBeSameItem = (a: StorageUse, b: StorageUse): boolean =>
  a.area === b.area && (a.key === undefined || b.key === undefined || a.key === b.key);
