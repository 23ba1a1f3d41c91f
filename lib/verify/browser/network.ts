import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** A request for data that is open this long is a stream or a long poll, which no page waits for. */
const STREAM_MS = 5000;
const POLL_MS = 15;

export const isData = (request: Request): boolean => ['fetch', 'xhr'].includes(request.resourceType());

/** A page's requests that have not ended. */
export class Network {
  /** Grows with each request that starts or ends. */
  activity = 0;
  private activeAt = 0;
  private readonly open = new Map<Request, number>();
  /** Requests that are kept from ending on purpose, and so are not waited for. */
  readonly held = new Set<Request>();
  private readonly streamAfter: number;

  constructor(page: Page, { streamAfter = STREAM_MS } = {}) {
    this.streamAfter = streamAfter;
    const note = (): void => {
      this.activity++;
      this.activeAt = Date.now();
    };
    const end = (request: Request): unknown => this.open.delete(request) && note();
    page.on('request', (request) => {
      // The requests of a document that is replaced do not always report their end.
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) this.open.clear();
      if (['eventsource', 'media'].includes(request.resourceType())) return;
      this.open.set(request, Date.now());
      note();
    });
    page.on('requestfinished', end).on('requestfailed', end);
    page.on('close', () => this.open.clear());
  }

  /** The URLs that the page waits for. */
  pending(): string[] {
    return [...this.open]
      .filter(([request]) => !this.held.has(request))
      .filter(([request, since]) => !isData(request) || Date.now() - since < this.streamAfter)
      .map(([request]) => request.url());
  }

  /** Whether nothing was under way for `ms`, before `timeout` ran out. */
  async quietFor(ms: number, timeout: number): Promise<boolean> {
    const start = Date.now();
    while (this.pending().length || Date.now() - Math.max(start, this.activeAt) < ms) {
      if (Date.now() - start > timeout) return false;
      await sleep(POLL_MS);
    }
    return true;
  }
}
