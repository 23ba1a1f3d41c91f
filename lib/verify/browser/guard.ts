import type { BrowserContext, Page, Request, Route } from 'playwright-core';
import { isLoopback, isRead } from './loopback';

const MAX_REDIRECTS = 10;

type Overrides = Parameters<Route['continue']>[0];

export interface GuardSettings {
  allowedHosts: string[];
  /** Resolves when a read from loopback may go on. */
  wait(request: Request): Promise<unknown> | undefined;
  /** Is told of each socket, and of what the page sends on it. */
  onSocket(line: string): void;
  /** Is told of each write that got an empty success. */
  onUnsent(request: Request): void;
}

const mayReach = (url: URL, hosts: string[]): boolean =>
  isLoopback(url) || hosts.includes(url.hostname) || hosts.includes(url.host);

/** What the proxy passes. */
const isDirect = (url: URL, method: string): boolean => url.protocol === 'http:' && isLoopback(url) && isRead(method);

/** An empty success, so that the page goes on as it would. */
function answer(route: Route): Promise<void> {
  const request = route.request();
  if (request.isNavigationRequest()) return route.fulfill({ status: 204 });
  const headers = {
    'access-control-allow-origin': request.headers().origin ?? '*',
    'access-control-allow-credentials': 'true',
  };
  return route.fulfill({ contentType: 'application/json', body: '{}', headers });
}

/** Sends from Node what the proxy would drop. Each redirect is checked, since it may name any host. */
async function relay(route: Route, hosts: string[], overrides: Overrides = {}): Promise<void> {
  const request = route.request();
  let url = new URL(overrides.url ?? request.url());
  let sent = overrides;
  for (let hop = 0; hop < MAX_REDIRECTS && mayReach(url, hosts); hop++) {
    const response = await route.fetch({ ...sent, url: url.href, maxRedirects: 0 });
    const { location } = response.headers();
    const next = location && Math.floor(response.status() / 100) === 3 && new URL(location, url);
    const method = response.status() >= 307 ? (sent.method ?? request.method()) : 'GET';
    if (!next || isDirect(next, method)) return route.fulfill({ response });
    // Credentials that were meant for one host do not go to the next.
    sent = { ...sent, method, ...(next.origin !== url.origin && { headers: {} }) };
    if (isRead(method)) sent.postData = '';
    url = next;
  }
  return route.abort('blockedbyclient');
}

const orAbort = (route: Route, handling: Promise<void>): Promise<void> =>
  handling.catch(() => route.abort().catch(() => {}));

/** Answers every write, and lets reads reach only loopback and the allowed hosts. */
export async function guard(context: BrowserContext, settings: GuardSettings): Promise<void> {
  const { allowedHosts, wait, onSocket, onUnsent } = settings;
  async function handle(route: Route): Promise<void> {
    const request = route.request();
    const url = new URL(request.url());
    if (!isRead(request.method())) {
      onUnsent(request);
      return answer(route);
    }
    if (isDirect(url, request.method())) {
      await wait(request);
      return route.continue();
    }
    if (mayReach(url, allowedHosts)) return relay(route, allowedHosts);
    return request.isNavigationRequest() ? answer(route) : route.abort('blockedbyclient');
  }
  await context.route(/^https?:/, (route) => orAbort(route, handle(route)));
  await context.routeWebSocket(/./, (socket) => {
    onSocket(`SOCKET ${socket.url()}`);
    socket.onMessage((message) => onSocket(`SEND ${socket.url()} ${message.toString()}`));
  });
}

/** Makes `route.continue()` in the user's own handlers send a write, which the proxy would otherwise drop. */
export function letScriptThrough(owner: Page | BrowserContext, allowedHosts: string[]): void {
  type Handler = Parameters<Page['route']>[1];
  const [add, remove] = [owner.route.bind(owner), owner.unroute.bind(owner)];
  const wrapped = new WeakMap<Handler, Handler>();
  const wrap =
    (handler: Handler): Handler =>
    (route, request) => {
      const own = Object.create(route) as Route;
      for (const name of ['abort', 'fallback', 'fetch', 'fulfill'] as const)
        own[name] = route[name].bind(route) as never;
      own.continue = (overrides) =>
        isRead(overrides?.method ?? request.method())
          ? route.fallback(overrides)
          : orAbort(route, relay(route, allowedHosts, overrides));
      return handler(own, request);
    };
  owner.route = (url, handler, options) => {
    if (!wrapped.has(handler)) wrapped.set(handler, wrap(handler));
    return add(url, wrapped.get(handler) as Handler, options);
  };
  owner.unroute = (url, handler) => remove(url, handler && wrapped.get(handler));
}
