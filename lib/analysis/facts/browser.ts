// The state that the browser keeps, through which code in one file can depend on code in another.
import { BROWSER_GLOBALS, GLOBAL_OBJECTS, PURE_GLOBALS, PURE_METHODS, UNSEEN_GLOBALS } from '../packages/platform';
import { accessFrom, COMPUTED, isCall, keyName, stringValue, type Access, type Node } from '../syntax/ast';
import type { Source } from '../syntax/source';

/** One use of such state. */
export interface BrowserUse {
  /** `localStorage`, `sessionStorage`, `cookie`, `title`, `url`, `page`, `network`, or `window.` and a global's name. */
  area: string;
  /** Missing where it may be any. */
  key?: string;
  writes: boolean;
  /** It ends the page. */
  leaves?: boolean;
  node: Node;
}

export type GlobalAccess = Access & { path: string[] };

/** How a global is used, with `window.` left out: `path` starts with its own name. */
export function globalAccess(node: Node): GlobalAccess {
  const access = accessFrom(node);
  const path = [(node as { name: string }).name, ...access.members];
  while (path.length > 1 && GLOBAL_OBJECTS.has(path[0])) path.shift();
  return { ...access, path };
}

const READS_NODE = /^(get[A-Z]\w*|query\w+|contains|has\w+|matches|closest)$/;
/** These add something for a moment, or listen. */
const PASSING = /^(create\w+|(append|remove)Child|append|(add|remove)EventListener)$/;

function storageUse(
  source: Source,
  { path: [area, member], top, called, written }: GlobalAccess,
): Omit<BrowserUse, 'node'> | undefined {
  // Naming the storage, as a client's options do, reads nothing.
  if (!member && top.parent.type === 'Property') return undefined;
  const [first] = called && isCall(top.parent) ? top.parent.arguments : [];
  const key = called ? first && stringValue(source.valueOf(first)) : member;
  const writes = written || (called && /^(setItem|removeItem|clear)$/.test(member));
  return { area, key: key === COMPUTED || key === 'length' ? undefined : key, writes };
}

function useOf(source: Source, access: GlobalAccess): Omit<BrowserUse, 'node'> | undefined {
  const { path, top, called, written } = access;
  const [name, member] = path;
  const last = path[path.length - 1];
  if (/^(local|session)Storage$/.test(name)) return storageUse(source, access);
  if (name === 'location' || name === 'history') {
    if (/^(origin|protocol|host|hostname|port)$/.test(member)) return undefined;
    const writes = written || (called && !PURE_METHODS.has(last));
    const isAddress = /^(href|assign|replace|reload|pathname|search)$/.test(member ?? 'href') && path.length < 3;
    return { area: 'url', writes, leaves: writes && name === 'location' && isAddress };
  }
  if (name === 'document' && /^(cookie|title)$/.test(member)) return { area: member, writes: written };
  if (name === 'document')
    return PASSING.test(last) ? undefined : { area: 'page', writes: written || (called && !READS_NODE.test(last)) };
  if (name === 'fetch' || name === 'XMLHttpRequest' || member === 'sendBeacon')
    return {
      area: 'network',
      writes: name !== 'fetch' || /\bmethod\s*:\s*(?!['"]GET)/i.test(source.textOf(top.parent)),
    };
  if (/^(module|exports|require)$/.test(name)) return undefined;
  if (BROWSER_GLOBALS.has(name) || PURE_GLOBALS.has(name) || UNSEEN_GLOBALS.has(name)) return undefined;
  return { area: `window.${name}`, writes: written || (called && !PURE_METHODS.has(last)) };
}

/** What this mention of a global does to the browser's state. */
export function browserUse(source: Source, node: Node): BrowserUse | undefined {
  const use = useOf(source, globalAccess(node));
  return use && { ...use, node };
}

/** The name or pattern that receives this value, in a declaration or as a parameter. */
function receiverOf(source: Source, node: Node): Node | undefined {
  const { parent } = node;
  if (parent.type === 'VariableDeclarator') return parent.id;
  if (parent.type === 'AssignmentPattern') return parent.left;
  return isCall(parent)
    ? source.functionOf(parent.callee)?.params[parent.arguments.findIndex((one) => one === node)]
    : undefined;
}

/** The globals that are reached through this value of `window`: `const { Chart } = window`, or `root.Chart`. */
function reachedThrough(source: Source, node: Node, seen: Set<Node>): (GlobalAccess & { node: Node })[] {
  const { parent } = node;
  if (seen.has(node)) return [];
  seen.add(node);
  const access = accessFrom(node);
  if (access.members.length) return [{ ...access, path: access.members, node }];
  if (/^(Logical|Conditional)Expression$/.test(parent.type)) return reachedThrough(source, parent, seen);
  const receiver = receiverOf(source, node);
  if (receiver?.type !== 'ObjectPattern')
    return source.bindingOf(receiver)?.references.flatMap((mention) => reachedThrough(source, mention, seen)) ?? [];
  return receiver.properties.flatMap((property) => {
    const name = property.type === 'Property' && keyName(property.key);
    return name ? { ...access, path: [name], node } : [];
  });
}

/** All of a file's uses of the browser's state. */
export function browserUses(source: Source): BrowserUse[] {
  return [...source.globals].flatMap((mention) => {
    if (!GLOBAL_OBJECTS.has(globalAccess(mention).path[0])) return browserUse(source, mention) ?? [];
    return reachedThrough(source, mention, new Set()).flatMap((access) => {
      const use = useOf(source, access);
      return use?.area.startsWith('window.') ? { ...use, node: access.node } : [];
    });
  });
}

export const isStorage = ({ area }: BrowserUse): boolean => area.endsWith('Storage');

/** It matters which of the two comes first. */
export const conflict = (a: BrowserUse, b: BrowserUse): boolean =>
  a.area === b.area && (a.writes || b.writes) && (a.key === undefined || b.key === undefined || a.key === b.key);
