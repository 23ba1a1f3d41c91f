// A navigation keeps the old page until the new one can show: the URL changes at once, and the router hears later.
import type { Chunk } from './chunks';
import { hasPage, listen, sleep, type Callback } from './page';
import { chunksAt } from './urls';
import { waitFor } from './waits';

/** A history object, or a data router. */
type Source = Record<string, Callback | undefined> & { history?: Source };

interface RouterProps {
  history?: Source;
  navigator?: Source;
  router?: Source;
  props?: RouterProps;
}

const gated = new WeakSet<Source>();

/** The URL that Back or Forward last led to. A router or the browser will scroll that page. */
let returnedTo: string;
let hurries = 0;

/** Gives nothing if the router may go there at once. */
function waitToGo(href = location.href): Promise<void> | false | undefined {
  const needed = (): Chunk[] => chunksAt(new URL(href, location.href), href === returnedTo);
  for (const chunk of needed()) chunk.endsOldPage = hurries;
  return !hurries && waitFor(needed);
}

const noteReturn = (): unknown => (returnedTo = location.href);

function gate({ history, navigator, router }: RouterProps = {}): void {
  const source = history || navigator || router?.history || router;
  const method = source?.listen ? 'listen' : 'subscribe';
  const subscribe = source?.[method];
  if (!subscribe || gated.has(source) || !hasPage()) return;
  gated.add(source);
  // A router may trade its listener for another, as React Router 5 does on mounting. The new one gets what is waiting.
  let vacated: unknown[] | 0;
  source[method] = (listener) => {
    // The listener, and the latest news for it. Older news that still waits is never told.
    const seat = vacated || [];
    vacated = 0;
    seat[0] = listener;
    const stop = subscribe.call(source, (...news: unknown[]) => {
      const tell = (): unknown => seat[1] === news && (seat[0] as Callback)(...news);
      // TanStack Router writes the URL after it has told its listeners.
      const loading = waitToGo(
        source.flush && (source.createHref?.((source.location as unknown as URL).href) as string),
      );
      seat[1] = news;
      return loading ? loading.then(tell) : tell();
    }) as Callback;
    return () => {
      vacated = seat;
      return stop();
    };
  };
}

/** Gets at a router's history before the router subscribes to it. What is no function is left as it is. */
export function __phantom_router(Router: unknown): unknown {
  const gateMade = (made: RouterProps | null): object => (gate(made?.props), gate(made || {}), made as object);
  listen('popstate', noteReturn);
  return typeof Router === 'function'
    ? new Proxy(Router, {
        apply: (target, self, args) => (gate(args[0]), gateMade(target.apply(self, args))),
        construct: (target, args, kind) => (gate(args[0]), gateMade(Reflect.construct(target, args, kind))),
      })
    : Router;
}

/**
 * For a moment, the router hears of a navigation at once, since the old page must not outlast it. It is handed a
 * navigation's target, or the delay of a timer that would navigate, and then holds for that long.
 */
export function __phantom_hurry<Given>(given: Given): Given {
  hurries++;
  sleep(given as number).then(() => hurries--);
  return given;
}

let latest: Event | undefined;

function onNews(event: Event): void {
  const loading = event !== latest && waitToGo();
  latest = event;
  if (!loading) return;
  event.stopImmediatePropagation();
  // Chrome never lets an event that was stopped on `window` go on.
  const copy = new (event.constructor as typeof Event)(event.type, event);
  loading.then(() => latest === event && dispatchEvent((latest = copy)));
}

/** For a router that reads `location` itself when an event on `window` tells it to, as wouter does. */
export function __phantom_history(): void {
  listen('popstate', noteReturn);
  listen('popstate hashchange pushState replaceState', onNews);
}
