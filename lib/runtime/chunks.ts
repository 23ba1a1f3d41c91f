import { announce, hasPage, ignore, listen, sleep, whenIdle } from './page';
import { witness } from './witness';

export type Exports = Record<string, unknown>;

/** `() => import(…)`. It is told whether something waits for it. */
export interface Loader {
  (isNeeded?: boolean): Promise<Exports>;
  chunk?: Chunk;
}

/** A loader that `__phantom_chunk` has been given. */
export type Known = Loader & { chunk: Chunk };

/** @private */
export interface Chunk {
  label: string;
  loader: Loader;
  /** The mounted stand-ins that still wait for it. */
  views: Set<View>;
  /** By export, for a chunk of components. They outlive a hot update, so that their state does. */
  standIns?: Exports;
  /** It holds sections of a page. */
  hasSections?: boolean;
  onIntentOnly?: number;
  /** Whether an idle page fetches it before the others. */
  isLikely?: () => boolean;
  arrived?: Exports;
  loading?: Promise<Exports>;
  isNeeded?: boolean;
  hasFailed?: boolean;
  /** A failure that was just reported. The router and the stand-in that come next need not try again. */
  failure?: Failure;
}

/** @private */
export interface Failure {
  thrown: unknown;
  /** A listener cancelled `phantom:error`. */
  isHandled: boolean;
}

/** @private */
export interface View {
  reveal(done: () => void): void;
  request(): void;
}

/** In the order in which their hosts were evaluated. */
export const chunks = new Map<string, Chunk>();

const RETRIES = 3;
const AT_ONCE = 3;
const FAILURE_LASTS = 1000;
/** A stand-in that is unmounted or suspended meanwhile never reports its commit. */
const MAX_COMMIT = 500;

let inFlight = 0;
let isSweepDue = false;

export const chunksWhere = (test: (chunk: Chunk) => unknown): Chunk[] => [...chunks.values()].filter(test);
export const requestViews = (chunk: Chunk): void => chunk.views.forEach((view) => view.request());

async function attempt(chunk: Chunk, retry: number): Promise<Exports> {
  try {
    // A listener that cancels `vite:preloadError` makes the import give nothing.
    const exports = await chunk.loader(chunk.isNeeded);
    if (!exports) throw Error(chunk.label);
    return exports;
  } catch (error) {
    if (retry === RETRIES) throw error;
    await sleep(200 << retry);
    return attempt(chunk, retry + 1);
  }
}

async function fetchAndShow(chunk: Chunk): Promise<Exports> {
  inFlight++;
  try {
    chunk.arrived = await attempt(chunk, 0);
    const commits = [...chunk.views].map((view) => new Promise<void>((done) => view.reveal(done)));
    if (commits.length) await Promise.race([Promise.all(commits), sleep(MAX_COMMIT)]);
    return chunk.arrived;
  } catch (error) {
    if (chunk.isNeeded) {
      chunk.failure = { thrown: error, isHandled: announce('error', { id: chunk.label, error }) };
      setTimeout(() => (chunk.failure = undefined), FAILURE_LASTS);
    }
    chunk.loading = undefined;
    chunk.isNeeded = false;
    chunk.hasFailed = true;
    throw error;
  } finally {
    inFlight--;
    sweepSoon();
  }
}

/** One import serves all who ask while it is under way. It ends when the chunk's stand-ins have committed. */
export function load(chunk: Chunk, isNeeded?: boolean): Promise<Exports> {
  chunk.isNeeded ||= isNeeded;
  if (!chunk.loading) {
    chunk.failure = undefined;
    chunk.loading = fetchAndShow(chunk);
    chunk.loading.catch(ignore);
    witness()?.loads(chunk.loading);
  }
  return chunk.loading;
}

/** Fetches a few of the chunks that are left, likely ones first. Each makes room for the next. */
function sweep(): void {
  const line = (navigator as { connection?: { saveData?: boolean; effectiveType?: string } }).connection || {};
  isSweepDue = false;
  if (line.saveData || /2g/.test(line.effectiveType as string)) return;
  const left = chunksWhere((chunk) => !chunk.loading && !chunk.hasFailed && !chunk.onIntentOnly);
  const likely = left.filter((chunk) => !chunk.isLikely || chunk.isLikely());
  left.filter((chunk) => chunk.hasSections).forEach(requestViews);
  for (const chunk of [...likely, ...left]) if (inFlight < AT_ONCE) load(chunk);
}

function sweepSoon(): void {
  if (isSweepDue || !hasPage()) return;
  isSweepDue = true;
  if (document.readyState === 'complete') whenIdle(sweep);
  else addEventListener('load', () => whenIdle(sweep));
}

function resume(): void {
  for (const chunk of chunks.values()) {
    chunk.hasFailed = false;
    chunk.failure = undefined;
  }
  sweepSoon();
}

/** Makes a chunk known when its host is evaluated, under a label for each thing in it. */
export function __phantom_chunk(loader: Loader, labels: string, onIntentOnly?: number): Known {
  const [label] = labels.split(' ');
  const chunk = chunks.get(label) || { label, loader, views: new Set(), onIntentOnly };
  for (const each of labels.split(' ')) chunks.set(each, chunk);
  loader.chunk = chunk;
  chunk.loader = loader;
  // A hot update evaluates a host again, and its import may then give new code.
  if (chunk.arrived) {
    chunk.loading = undefined;
    load(chunk);
  }
  listen('online', resume);
  sweepSoon();
  return loader as Known;
}
