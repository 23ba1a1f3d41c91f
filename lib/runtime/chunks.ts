export type Exports = Record<string, unknown>;

/** `() => import(…)`. */
export interface Load {
  (): Promise<Exports>;
  _chunk?: Chunk;
}

/** A loader that `__phantom_chunk` has been given. */
export type Known = Load & { _chunk: Chunk };

/** Fields that start with `_` are shortened by the build. */
export interface Chunk {
  _id: string;
  _load: Load;
  /** What is mounted and shows this chunk's components, or will. */
  _views: Set<View>;
  /** Its stand-ins, which outlive a hot update so that their state does. */
  _standIns: Exports;
  /** How many calls wait for it. */
  _calls: number;
  _onIntent?: number;
  /** Whether it is worth fetching when idle. */
  _isLikely: () => boolean;
  /** What to wait for once it has arrived. */
  _hold: () => unknown;
  _exports?: Exports;
  _promise?: Promise<Exports>;
  _hasFailed?: boolean;
  /** Something waits for it, so a failure is worth telling. */
  _needed?: boolean;
  /** A listener cancelled `phantom:error`. */
  _handled?: boolean;
}

export interface View {
  forceUpdate(then?: () => void): void;
  _start(): void;
}

/** In the order in which their hosts were evaluated. */
export const chunks = new Map<string, Chunk>();
export const ignore = (): void => {};

const RETRIES = 3;
const AT_ONCE = 3;
let inFlight = 0;
let isSweepDue: boolean | undefined;

export const whenIdle = (run: () => void): unknown => (self.requestIdleCallback || setTimeout)(run);
export const sleep = (ms: number): Promise<unknown> => new Promise((wake) => setTimeout(wake, ms));
export const startViews = (chunk: Chunk): void => chunk._views.forEach((view) => view._start());

/** Adding a listener again does nothing. */
export function listen(types: string, listener: (event: Event) => void): void {
  if (globalThis.document)
    for (const type of types.split(' ')) addEventListener(type, listener, { capture: true, passive: true });
}

function attempt(chunk: Chunk, retry: number): Promise<Exports> {
  return (
    chunk
      ._load()
      // A listener that cancels `vite:preloadError` makes the import give nothing.
      .then((exports) =>
        exports ? Promise.resolve(chunk._hold()).then(() => exports) : Promise.reject(Error(chunk._id)),
      )
      .catch((error) =>
        retry < RETRIES ? sleep(200 << retry).then(() => attempt(chunk, retry + 1)) : Promise.reject(error),
      )
  );
}

/** One import serves all who ask while it is under way. A failed one is forgotten. */
export function load(chunk: Chunk, needed?: boolean): Promise<Exports> {
  chunk._needed ||= needed;
  if (chunk._promise) return chunk._promise;
  inFlight++;
  chunk._promise = attempt(chunk, 0).then(
    (exports) => {
      chunk._exports = exports;
      // Updates that are made during a commit are batched in every React, so a group shows at once.
      const [first, ...rest] = chunk._views;
      if (first) first.forceUpdate(() => rest.forEach((view) => view.forceUpdate()));
      return exports;
    },
    (error) => {
      chunk._handled =
        chunk._needed &&
        globalThis.document &&
        !dispatchEvent(new CustomEvent('phantom:error', { cancelable: true, detail: { id: chunk._id, error } }));
      chunk._promise = chunk._needed = undefined;
      chunk._hasFailed = true;
      throw error;
    },
  );
  chunk._promise.catch(ignore).then(() => {
    inFlight--;
    sweepSoon();
  });
  return chunk._promise;
}

/** Mounts what is pending, and fetches a few of the chunks that the page may need. Each makes room for the next. */
function sweep(): void {
  const line = (navigator as { connection?: { saveData?: boolean; effectiveType?: string } }).connection || {};
  isSweepDue = false;
  if (line.saveData || /2g/.test(line.effectiveType as string)) return;
  const open = [...chunks.values()].filter((chunk) => !chunk._promise && !chunk._hasFailed && !chunk._onIntent);
  open.forEach(startViews);
  for (const chunk of open) if (inFlight < AT_ONCE && chunk._isLikely()) load(chunk);
}

export function sweepSoon(): void {
  if (isSweepDue || !globalThis.document) return;
  isSweepDue = true;
  if (document.readyState === 'complete') whenIdle(sweep);
  else addEventListener('load', () => whenIdle(sweep));
}

/** Makes a chunk known when its host is evaluated, so that it can be fetched before it is needed. */
export function __phantom_chunk(loader: Load, id: string, onIntentOnly?: number): Known {
  const chunk = (loader._chunk =
    chunks.get(id) ||
    ({ _id: id, _views: new Set(), _standIns: {}, _calls: 0, _isLikely: () => true, _hold: ignore } as Chunk));
  chunks.set(id, chunk);
  chunk._load = loader;
  chunk._onIntent = onIntentOnly;
  // Only a hot update evaluates a host again.
  if (chunk._promise) {
    chunk._promise = undefined;
    load(chunk);
  }
  sweepSoon();
  return loader as Known;
}
