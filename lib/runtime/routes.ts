import { load, type Chunk, type Exports } from './chunks';
import { fibersFrom } from './fibers';
import { watchLinks } from './intent';
import type { Callback } from './page';
import { standIn, type Pending, type ReactModule } from './stand-in';
import { showAt } from './urls';

/** A deploy has probably removed the chunk. A mark keeps a second failure from reloading again. */
function reloadOnce(chunk: Chunk, error: unknown): unknown {
  // The error names the chunk's file, so a later deploy gets a reload of its own. Safari's does not.
  const [mark] = `phantom:${chunk.label}${error}`.split('?');
  try {
    return !sessionStorage[mark] && ((sessionStorage[mark] = 1), location.reload(), true);
  } catch {
    // The page has no storage.
  }
}

/** With no boundary to catch it, an error would take the whole page down. */
function hasBoundary(pending: Pending): unknown {
  return fibersFrom(pending).some(
    (fiber) => fiber.type?.getDerivedStateFromError || fiber.stateNode?.componentDidCatch,
  );
}

/** The stand-in for a route's component. The root and the router wait for it, so it is seldom seen. */
export function __phantom_route(
  React: ReactModule,
  chunk: Chunk,
  name: string,
  urlPattern?: string,
  patternWhenNew?: string,
): unknown {
  /** Offline, a route only waits for the line. */
  function report(pending: Pending): void {
    const { failure } = chunk;
    if (!failure || !failure.isUnhandled || !navigator.onLine || reloadOnce(chunk, failure.thrown)) return;
    if (hasBoundary(pending)) pending.setState({ thrown: failure.thrown });
    else void Promise.reject(failure.thrown);
  }
  showAt(chunk, urlPattern, patternWhenNew);
  watchLinks();
  return standIn(React, chunk, name, {
    // Before version 19, React may refuse to suspend with no boundary.
    suspends: 'use' in React,
    onPending: (pending) => (chunk.failure ? report(pending) : load(chunk, true).then(() => report(pending))),
  });
}

/** Stands in for a route's loader or action, which a router awaits anyway. */
export function __phantom_call(chunk: Chunk, name: string): Callback {
  return async (...args) => {
    await load(chunk, true);
    if (chunk.failure) throw chunk.failure.thrown;
    return ((chunk.arrived as Exports)[name] as Callback)(...args);
  };
}
