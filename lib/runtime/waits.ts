import { load, type Chunk } from './chunks';
import { announce, hasPage } from './page';

/** A shorter wait would only make the cursor flicker. */
const LONG_WAIT = 200;

let longWaits = 0;
let busyCursor: CSSStyleSheet | undefined;

/** A constructed stylesheet passes a strict Content-Security-Policy. */
function showWait(waiting: boolean): void {
  const rule = !announce('wait', { waiting }) && waiting ? '*{cursor:progress!important}' : '';
  if (!hasPage()?.adoptedStyleSheets) return;
  if (!busyCursor) document.adoptedStyleSheets = [...document.adoptedStyleSheets, (busyCursor = new CSSStyleSheet())];
  busyCursor.replaceSync(rule);
}

async function loadAll(missing: () => Chunk[], tried: Chunk[]): Promise<void> {
  let isLong;
  const timer = setTimeout(() => {
    isLong = true;
    if (!longWaits++) showWait(true);
  }, LONG_WAIT);
  // A chunk that arrives may make more known, as a layout does with the routes inside it.
  while (missing()[0]) await Promise.all(missing().map((chunk) => (tried.push(chunk), load(chunk, true))));
  clearTimeout(timer);
  if (isLong && !--longWaits) showWait(false);
}

/** Gives nothing if all that is needed is here. The promise is kept also when a chunk fails. */
export function waitFor(needed: () => Chunk[]): Promise<void> | undefined {
  const tried: Chunk[] = [];
  const missing = (): Chunk[] => needed().filter((chunk) => !chunk.arrived && !tried.includes(chunk));
  return missing()[0] && loadAll(missing, tried);
}
