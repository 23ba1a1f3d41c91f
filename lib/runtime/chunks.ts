import { announce, hasPage, ignore, listen, sleep } from './page';
import { ON_INTENT } from './strategies';

export type Exports = Record<string, unknown>;

/** `() => import(…)`. It is told whether something waits for it. */
export type Loader = (isNeeded?: boolean) => Promise<Exports>;

/** @private */
export interface Chunk {
  label: string;
  loader: Loader;
  manner: number;
  /** The mounted stand-ins that wait for it. */
  views: Set<View>;
  /** By export. They outlive a hot update, so that their state does. */
  standIns: Exports;
  /** It became known before anything was fetched ahead, so it is of the first page. */
  isEarly?: boolean;
  hasSections?: unknown;
  /** The page that was left for it must not stay while it loads. */
  endsOldPage?: number;
  /** For a route: whether a URL shows it. */
  showsAt?: (url: string) => unknown;
  arrived?: Exports;
  loading?: Promise<unknown> | 0;
  isNeeded?: boolean;
  failure?: Failure | 0;
}

/** @private */
interface Failure {
  thrown: unknown;
  /** Something waited for the chunk, and no listener cancelled `phantom:error`. */
  isUnhandled?: boolean;
}

/** @private */
export interface View {
  reveal(): void;
}

/** When the app opened. A module that loads later reads this in place of the clock. */
export const __phantom_opened = /* @__PURE__ */ Date.now();

/** By label, in the order in which their hosts were evaluated. */
export const chunks = new Map<string, Chunk>();

const RETRIES = 3;
const NEXT_ROUND = 2000;
const AT_ONCE = 4;

let painted: Promise<unknown> | undefined;
let hasFetchedAhead: boolean;

export const chunksWhere = (test: (chunk: Chunk) => unknown): Chunk[] => [...new Set(chunks.values())].filter(test);

/** A label that is not known yet has a host that has not run, so nothing can call its code. */
export const chunksNamed = (labels: string[]): Chunk[] => labels.flatMap((label) => chunks.get(label) || []);

export const urlOf = (place: Pick<URL, 'pathname' | 'search' | 'hash'>): string =>
  place.pathname + place.search + place.hash;

async function attempt(chunk: Chunk, retry: number): Promise<unknown> {
  try {
    // A listener that cancels `vite:preloadError` makes the import give nothing.
    const exports = await chunk.loader(chunk.isNeeded);
    if (!exports) throw Error(chunk.label);
    chunk.arrived = exports;
    chunk.failure = 0;
  } catch (error) {
    if (retry < RETRIES) return sleep(200 << retry).then(() => attempt(chunk, retry + 1));
    chunk.failure = { thrown: error, isUnhandled: chunk.isNeeded && !announce('error', { id: chunk.label, error }) };
    chunk.loading = 0;
    chunk.isNeeded = false;
    // No event tells that a server is back.
    sleep(NEXT_ROUND).then(() => chunk.views.size && load(chunk));
  }
  chunk.views.forEach((view) => view.reveal());
  fetchAheadSoon();
}

/** One import serves all who ask while it is under way. The promise is kept also when the chunk fails. */
export function load(chunk: Chunk, isNeeded?: boolean): Promise<unknown> {
  chunk.isNeeded ||= isNeeded;
  return (chunk.loading ||= attempt(chunk, 0));
}

/** This page's code comes first, then the routes that it links to, then the rest. Each makes room for the next. */
function fetchAhead(): void {
  const line = (navigator as { connection?: { saveData?: boolean; effectiveType?: string } }).connection || {};
  const left = chunksWhere((chunk) => !chunk.loading && !chunk.failure && !(chunk.manner & ON_INTENT));
  const underWay = chunksWhere((chunk) => chunk.loading && !chunk.arrived);
  if (line.saveData || /2g/.test(line.effectiveType as string) || underWay.some((chunk) => chunk.isNeeded)) return;
  const links = [...document.links].map(urlOf);
  hasFetchedAhead = true;
  const inOrder = new Set([
    ...left.filter((chunk) => chunk.views.size || (chunk.isEarly && !chunk.showsAt)),
    ...left.filter((chunk) => chunk.showsAt && links.some(chunk.showsAt)),
    ...left,
  ]);
  [...inOrder].forEach((chunk, place) => place + underWay.length < AT_ONCE && load(chunk));
}

let timer: ReturnType<typeof setTimeout>;

function fetchAheadSoon(): void {
  if (!hasPage()) return;
  painted ||= new Promise((done) => new PerformanceObserver(done).observe({ type: 'paint', buffered: true }));
  painted.catch(ignore).then(() => {
    clearTimeout(timer);
    timer = setTimeout(fetchAhead);
  });
}

function resume(): void {
  chunks.forEach((chunk) => {
    chunk.failure = 0;
    if (chunk.views.size) load(chunk);
  });
  fetchAheadSoon();
}

/** Makes a chunk known when its host is evaluated, under a label for each thing in it. */
export function __phantom_chunk(loader: Loader, labels: string, manner = 0): Chunk {
  const [label] = labels.split(' ');
  const chunk =
    chunks.get(label) || ({ label, manner, views: new Set(), standIns: {}, isEarly: !hasFetchedAhead } as Chunk);
  for (const each of labels.split(' ')) chunks.set(each, chunk);
  chunk.loader = loader;
  // A hot update evaluates a host again, and its import may then give new code.
  if (chunk.arrived) attempt(chunk, 0);
  listen('online', resume);
  fetchAheadSoon();
  return chunk;
}
