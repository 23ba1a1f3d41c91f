// A navigation keeps the old page until the new one can show: the router hears of it only then.
import type { Callback } from './handlers';
import { hasPage, listen } from './page';
import { chunksAt, committed, hasFragment, holdInput, waitFor, type Place } from './waits';

/** A history object, or a data router. */
type Source = Record<string, Callback | undefined> & { history?: Source };

interface RouterProps {
  history?: Source;
  navigator?: Source;
  router?: Source;
}

const gated = new WeakSet<Source>();

/** The last navigation that had to wait. Those after it keep their order. */
let last: Promise<unknown> | undefined;

/** Gives nothing if the router may go there at once. */
function turnOf(place: Place): Promise<unknown> | undefined {
  const isWhole = hasFragment(place) || window.event?.type === 'popstate';
  const loading = waitFor(() => chunksAt(place, isWhole).filter((chunk) => !chunk.failure));
  if (!loading && !last) return undefined;
  const turn = Promise.all([loading, last]).then(() => {
    if (last === turn) last = undefined;
  });
  last = turn;
  holdInput(turn.then(committed));
  return turn;
}

function gate(source: Source | undefined): void {
  const method = source?.listen ? 'listen' : 'subscribe';
  const subscribe = source?.[method];
  if (!source || !subscribe || gated.has(source) || !hasPage()) return;
  gated.add(source);
  // A router may trade its listener for another, as React Router 5 does on mounting. The new one gets what is waiting.
  let vacated: Callback[] | undefined;
  source[method] = (listener) => {
    const seat = vacated || [];
    vacated = undefined;
    seat[0] = listener as Callback;
    const stop = subscribe.call(source, (...news: unknown[]) => {
      // TanStack Router writes the URL after it has told its listeners.
      const next = source.flush ? source.createHref?.((source.location as unknown as URL).href) : '';
      const tell = (): unknown => seat[0](...news);
      return turnOf(new URL(next as string, location.href))?.then(tell) || tell();
    }) as Callback;
    return () => {
      vacated = seat;
      return stop();
    };
  };
}

function gateProps({ history, navigator, router }: RouterProps = {}): void {
  gate(history || navigator || router?.history || router);
}

/** Gets at a router's history before the router subscribes to it. What is no function is left as it is. */
export function __phantom_router(Router: unknown): unknown {
  const trap =
    (run: (...args: never[]) => RouterProps & { props?: RouterProps }, at: number) =>
    (...args: unknown[]): RouterProps => {
      gateProps((args[at] as RouterProps[])[0]);
      const made = run(...(args as never[]));
      gateProps(made?.props);
      gateProps(made || {});
      return made;
    };
  return typeof Router === 'function'
    ? new Proxy(Router, { apply: trap(Reflect.apply, 2), construct: trap(Reflect.construct, 1) })
    : Router;
}

function onTraversal(event: Event): void {
  const turn = event.isTrusted && turnOf(new URL(location.href));
  if (!turn) return;
  event.stopImmediatePropagation();
  turn.then(() => dispatchEvent(new (event.constructor as typeof Event)(event.type, event)));
}

/** For a router that reads `location` itself, as wouter does: the URL changes only when its routes are here. */
export function __phantom_history(): void {
  const source = globalThis.history as unknown as Source;
  if (!source || gated.has(source)) return;
  gated.add(source);
  listen('popstate hashchange', onTraversal);
  for (const method of ['pushState', 'replaceState']) {
    const change = source[method] as Callback;
    source[method] = (...args) => {
      const place = new URL((args[2] as string) || location.href, location.href);
      const turn = turnOf(place);
      if (!turn) return change.apply(source, args);
      return void turn.then(() => {
        change.apply(source, args);
        // A hash router announced the change before it was made.
        if (place.hash) dispatchEvent(new Event('hashchange'));
      });
    };
  }
}
