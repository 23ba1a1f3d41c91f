import { __phantom_chunk, chunks, load, type Exports, type Loader } from './chunks';
import { sleep } from './page';
import { underWay } from './waits';
import { witness } from './witness';

export type Callback = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Runs a handler's tail: at once if its chunk is here, and otherwise when it is. Calls that wait run in the order of
 * their events, whichever chunk arrives first.
 */
export function __phantom_lazy(this: unknown, loader: Loader, segmentId: string, ...args: unknown[]): unknown {
  const chunk = loader.chunk || chunks.get(segmentId) || __phantom_chunk(loader, segmentId, 1).chunk;
  witness()?.ran(segmentId);
  const tailIn = (exports?: Exports): Callback => (exports?.[segmentId] || exports?.default) as Callback;
  if (tailIn(chunk.arrived) && !underWay.lastTail) return tailIn(chunk.arrived).apply(this, args);
  const loading = load(chunk, true);
  const turn = Promise.resolve(underWay.lastTail).then(() => loading);
  const ended = turn.then(release, release);
  function release(): void {
    if (underWay.lastTail === ended) underWay.lastTail = undefined;
  }
  underWay.lastTail = ended;
  return turn.then(
    (exports) => tailIn(exports).apply(this, args),
    (error) => {
      if (!chunk.failure?.isHandled) throw error;
    },
  );
}

/** Uses a module, so that no bundler takes its import for dead. */
export function __phantom_keep(exports: unknown): void {
  sleep().then(() => exports);
}
