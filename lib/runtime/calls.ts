// Code that runs after its chunk has come: a handler's tail, a callback, or what follows an `await`.
import { __phantom_chunk, chunks, chunksNamed, type Chunk, type Exports, type Loader } from './chunks';
import { sleep, type Callback } from './page';
import { INDEPENDENT, ON_INTENT } from './strategies';
import { waitFor } from './waits';
import { witness } from './witness';

/** How long a call whose chunk has come waits for earlier calls that it does not depend on. */
const PATIENCE = 1000;

/** The last call that has yet to run: of each independent chunk by its label, and of all the others together. */
const lines: Record<string, Promise<unknown> | 0> = {};
let lastOfAll: Promise<unknown> | undefined;

const lostAmong = (labels: string[]): Chunk | undefined => chunksNamed(labels).find((chunk) => !chunk.arrived);

/** Runs at once if these chunks are here and no call is before it. Otherwise it runs once, in its turn. */
function inTurn(labels: string[], run: () => unknown, mustThrow?: boolean): unknown {
  const needed = (): Chunk[] => chunksNamed(labels);
  const line = needed().every((chunk) => chunk.manner & INDEPENDENT) ? labels[0] : '';
  const before = lines[line];
  const earlier = lastOfAll;
  const loading = waitFor(needed);
  if (!loading && !before) return run();
  const turn = Promise.all([before, loading?.then(() => Promise.race([earlier, sleep(PATIENCE)]))]);
  lastOfAll = lines[line] = turn;
  return turn.then(() => {
    if (lines[line] === turn) lines[line] = 0;
    const lost = lostAmong(labels);
    if (!lost) return run();
    if (lost.failure && (lost.failure.isUnhandled || mustThrow)) throw lost.failure.thrown;
  });
}

/** Runs a handler's tail. Generated code has made its chunk known, and gives that in place of a loader. */
export function __phantom_lazy(this: unknown, source: Loader | Chunk, segmentId: string, ...args: unknown[]): unknown {
  const chunk = (source as Chunk).label
    ? (source as Chunk)
    : chunks.get(segmentId) || __phantom_chunk(source as Loader, segmentId, ON_INTENT);
  return inTurn([chunk.label], () => {
    const exports = chunk.arrived as Exports;
    witness()?.ran(segmentId);
    return ((exports[segmentId] || exports.default) as Callback).apply(this, args);
  });
}

/** Whether code that needs these chunks, and is about to run, must wait first. */
export function __phantom_lacks(...labels: string[]): unknown {
  labels.forEach((label) => witness()?.ran(`${label}#`));
  return lostAmong(labels);
}

/** Runs a tail that stays in its file, and waits there for its imports. */
export function __phantom_tail(tail: Callback, labels: string, ...args: unknown[]): unknown {
  return inTurn(labels.split(' '), () => (__phantom_lacks(...labels.split(' ')), tail(...args)));
}

/** A callback, which now runs once these chunks are here. */
export function __phantom_wait(callback: Callback, ...labels: string[]): Callback {
  return (
    callback &&
    function (...args) {
      return inTurn(labels, () => (__phantom_lacks(...labels), callback.apply(this, args)), true);
    }
  );
}

/** What is awaited, which now also takes until these chunks are here. If they are, it is the value itself. */
export function __phantom_await(value: unknown, ...labels: string[]): unknown {
  // The code that catches its error may need the chunks too.
  return __phantom_lacks(...labels)
    ? Promise.allSettled([value, waitFor(() => chunksNamed(labels))]).then(() => {
        const lost = lostAmong(labels);
        if (lost) throw lost.failure && lost.failure.thrown;
        return value;
      })
    : value;
}

/** Reads a value during the event, for code that may run after it. An error is thrown where the source would throw it. */
export function __phantom_read(this: unknown, read: Callback): Callback {
  try {
    const value = read.call(this);
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** Uses a module, so that no bundler takes its import for dead. */
export function __phantom_keep(exports: unknown): void {
  sleep().then(() => exports);
}
