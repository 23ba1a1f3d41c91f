import { chunksWhere, load, type Chunk } from './chunks';
import { announce, hasPage, ignore, sleep, whenIdle } from './page';
import { witness } from './witness';

/** A URL, or a link to one. */
export type Place = Pick<URL, 'origin' | 'pathname' | 'hash'>;

/** Each route's chunk, with the URLs that show it. */
export const routes: [Chunk, RegExp][] = [];

/** @private */
interface UnderWay {
  /** The last of the tails that have yet to run. A click waits for it, since it may leave the page. */
  lastTail?: Promise<unknown>;
  /** What all input comes after, such as a navigation that waits: the input is meant for the page that it leads to. */
  barrier?: Promise<unknown>;
}

export const underWay: UnderWay = {};

export function holdInput(until: Promise<unknown> | false): void {
  const barrier = Promise.allSettled([underWay.barrier, until]).then(() => {
    if (underWay.barrier === barrier) underWay.barrier = undefined;
  });
  underWay.barrier = barrier;
}

/** In milliseconds. The first is all that Safari waits, and the second is for a page that is never idle. */
const [SHORT_RENDER, LONG_RENDER] = [50, 1000];

/** React renders in tasks of its own, one straight after another, so the page is idle only once it has committed. */
export const committed = (): Promise<unknown> =>
  sleep(SHORT_RENDER).then(() => new Promise<void>((wake) => whenIdle(wake, { timeout: LONG_RENDER })));

/** A shorter wait would only make the cursor flicker. */
const LONG_WAIT = 200;

let longWaits = 0;
let busyCursor: CSSStyleSheet | undefined;

/** `#/cart` and `#!cart` are a router's. */
export const hasFragment = ({ hash }: Place): boolean => /^#[^/!]/.test(hash);

/** Scrolls to the URL's fragment, whose target was not there when the browser looked. */
export function seekFragment(): void {
  // Unlike `decodeURIComponent`, this never throws.
  const id = new URLSearchParams(`_=${location.hash.slice(1)}`).get('_') as string;
  document.getElementById(id)?.scrollIntoView();
}

/** The sections and branches that the page has mounted and cannot show yet. */
export const pendingSections = (): Chunk[] =>
  chunksWhere((chunk) => (chunk.hasSections || chunk.isNeeded) && chunk.views.size && !chunk.hasFailed);

/** What a URL needs in order to show. The browser or the app will scroll to a fragment, so that needs whole pages. */
export function chunksAt(place: Place, isWhole = hasFragment(place)): Chunk[] {
  if (place.origin !== location.origin) return [];
  const shown = routes.filter(([, pattern]) => pattern.test(place.pathname + place.hash)).map(([chunk]) => chunk);
  return [...shown, ...chunksWhere((chunk) => isWhole && chunk.hasSections)];
}

/** A constructed stylesheet passes a strict Content-Security-Policy. */
function countLongWaits(change: number): void {
  const wasWaiting = longWaits > 0;
  longWaits += change;
  const waiting = longWaits > 0;
  if (waiting === wasWaiting || !hasPage()) return;
  const isCancelled = announce('wait', { waiting });
  if (!document.adoptedStyleSheets) return;
  busyCursor ||= new CSSStyleSheet();
  busyCursor.replaceSync('*{cursor:progress!important}');
  const others = document.adoptedStyleSheets.filter((sheet) => sheet !== busyCursor);
  document.adoptedStyleSheets = waiting && !isCancelled ? [...others, busyCursor] : others;
}

async function loadAll(missing: () => Chunk[], tried: Set<Chunk>): Promise<void> {
  let isLong = false;
  const timer = setTimeout(() => {
    isLong = true;
    countLongWaits(1);
  }, LONG_WAIT);
  // A chunk that arrives may make more known, as a layout does with the routes inside it.
  for (let next = missing(); next.length; next = missing()) {
    next.forEach((chunk) => tried.add(chunk));
    await Promise.all(next.map((chunk) => load(chunk, true).catch(ignore)));
  }
  clearTimeout(timer);
  if (isLong) countLongWaits(-1);
}

/** Gives nothing if all that is needed is here. The promise is kept also when a chunk fails. */
export function waitFor(needed: () => Chunk[]): Promise<void> | undefined {
  if (witness()) for (const { label } of needed()) witness()?.ran(`${label}#`);
  const tried = new Set<Chunk>();
  const missing = (): Chunk[] => needed().filter((chunk) => (!chunk.arrived || chunk.views.size) && !tried.has(chunk));
  return missing().length ? loadAll(missing, tried) : undefined;
}
