import { load, type Chunk, type Failure, type Known } from './chunks';
import { holdEvents } from './hold';
import { hasPage } from './page';
import { standIn, type Pending, type ReactModule } from './stand-in';
import { chunksAt, routes } from './waits';

/** What we read of React's internals. */
interface Fiber {
  return?: Fiber;
  type?: { getDerivedStateFromError?: unknown };
  stateNode?: { componentDidCatch?: unknown };
}

function linkNeeds(event: Event, isIntent?: boolean): Chunk[] {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href]');
  const { type, ctrlKey, metaKey, shiftKey, altKey } = event as MouseEvent;
  const opensHere = type === 'click' && !(ctrlKey || metaKey || shiftKey || altKey || link?.target === '_blank');
  return link && (isIntent || opensHere) ? chunksAt(link) : [];
}

/** A deploy has probably removed the chunk. A mark keeps a second failure from reloading again. */
function reloadOnce({ label }: Chunk, error: unknown): boolean {
  // The error names the chunk's file, so a later deploy gets a reload of its own. Safari's does not.
  const mark = `phantom:${label}${error}`.split('?')[0];
  try {
    if (!navigator.onLine || sessionStorage[mark]) return false;
    sessionStorage[mark] = 1;
    location.reload();
    return true;
  } catch {
    return false;
  }
}

/** With no boundary to catch it, an error would take the whole page down. */
function hasBoundary(pending: Pending): boolean {
  const { _reactInternals, _reactInternalFiber } = pending as unknown as Record<string, Fiber | undefined>;
  for (let fiber = _reactInternals || _reactInternalFiber; fiber; fiber = fiber.return) {
    if (fiber.type?.getDerivedStateFromError || fiber.stateNode?.componentDidCatch) return true;
  }
  return false;
}

/** The stand-in for a route's component. The root, a link and the router wait for it, so it is seldom seen. */
export function __phantom_route(React: ReactModule, { chunk }: Known, name: string, urlPattern?: string): unknown {
  chunk.isLikely = () => [...document.links].some((link) => chunksAt(link).includes(chunk));
  if (urlPattern && hasPage()) {
    routes.push([chunk, RegExp(urlPattern, 'i')]);
    holdEvents(linkNeeds);
    // The entry's own body may still set the public path or the nonce.
    queueMicrotask(() => chunksAt(location).includes(chunk) && load(chunk));
  }
  return standIn(React, chunk, name, {
    // Before version 19, React may refuse to suspend with no boundary.
    suspends: 'use' in React,
    onPending: (pending) => pending.request(),
    throwsOn({ thrown, isHandled }: Failure, pending) {
      if (isHandled || reloadOnce(chunk, thrown)) return false;
      if (hasBoundary(pending)) return true;
      void Promise.reject(thrown);
      return false;
    },
  });
}

/** Stands in for a route's loader or action, which a router awaits anyway. */
export function __phantom_call({ chunk }: Known, name: string): (...args: unknown[]) => unknown {
  return (...args) => load(chunk, true).then((exports) => (exports[name] as (...args: unknown[]) => unknown)(...args));
}
