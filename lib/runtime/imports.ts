// Code whose imports load later stays as it is written. A wait that it already has gets longer.
import { chunks, type Chunk } from './chunks';
import type { Callback } from './handlers';
import { holdEvents, inTurn } from './hold';
import { ignore } from './page';
import { committed, holdInput, waitFor } from './waits';

const waiters = new WeakMap<Callback, Record<string, Callback>>();

/** Nothing, if these chunks are here. The promise is broken if code fails, since a stand-in shows its own failure. */
function waitForCode(labels: string[]): Promise<void> | undefined {
  const needed = (): Chunk[] => labels.flatMap((label) => chunks.get(label) || []);
  return waitFor(needed)?.then(() => {
    const lost = needed().find((chunk) => !chunk.arrived && !chunk.standIns);
    if (lost) throw lost.failure?.thrown;
  });
}

/** The unsplit app would go on now, so input that comes from here on must find it done. */
function beforeInput(loading: Promise<void>): Promise<void> {
  holdEvents();
  holdInput(loading.then(committed));
  return loading;
}

/** What is awaited, which now also takes until these chunks are here. */
export function __phantom_await(value: unknown, ...labels: string[]): unknown {
  const loading = waitForCode(labels);
  if (!loading) return value;
  loading.catch(ignore);
  // The code that catches its error may need the chunks too.
  return Promise.allSettled([value]).then(() => beforeInput(loading).then(() => value));
}

/** A callback that runs once these chunks are here. The same function gives the same one, as `memo` expects. */
export function __phantom_wait(callback: Callback, ...labels: string[]): Callback {
  if (typeof callback !== 'function') return callback;
  const known = waiters.get(callback) || {};
  waiters.set(callback, known);
  known[labels.join()] ||= function (...args) {
    const loading = waitForCode(labels);
    if (!loading) return callback.apply(this, args);
    // React 16 reuses its event objects.
    (args[0] as { persist?: () => void } | undefined)?.persist?.();
    return beforeInput(loading).then(() => callback.apply(this, args));
  };
  return known[labels.join()];
}

/** For wait points that a compiler has hidden. Only input leads to them, so all input waits in their place. */
export function __phantom_now(...labels: string[]): void {
  holdEvents();
  inTurn(() => waitForCode(labels), ignore);
}
