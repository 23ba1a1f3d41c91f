import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page, Request } from 'playwright-core';
import { collectErrors } from '../browser/errors';
import { guard, letScriptThrough } from '../browser/guard';
import { Network } from '../browser/network';
import { installClock } from '../page/clock';
import { installControls } from '../page/controls';
import { installGestures } from '../page/gestures';
import { installImages } from '../page/images';
import { installProbe } from '../page/probe';
import { installStillness } from '../page/stillness';
import { installWitness } from '../page/witness';
import { OUT_OF_TIME } from '../settings';
import type { Script } from './script';
import { SIZES, type Size } from './steps';
import { Traffic } from './traffic';

const LATE_MS = 300;
const MAX_FAST_FORWARDS = 8;
/** An hour, a minute and seven seconds: each part of a clock's face changes from one take to the next. */
const TAKE_OFFSET_MS = 3_667_000;

/** One build of the app, being served. */
export interface Site {
  origin: string;
  /** Whether a script is one of Phantom's chunks. */
  isLate(url: string): boolean;
  /** Whether a page that has fetched these scripts has all of the app's code. */
  isWarm?(fetched: string[]): boolean;
}

/** What all visits of a run share. */
export interface Stage {
  browser: Browser;
  script: Script;
  allowedHosts: string[];
  /** How long a page may take to settle, in milliseconds. */
  timeout: number;
  /** The time at which each visit seems to start. */
  epoch: number;
  /** The folder for screenshots. */
  pictures: string;
  /** The writes that were answered here, each as its method and its URL without the query. */
  unsent: Set<string>;
  signal: AbortSignal;
  /** The milliseconds after which a tab is closed, whatever it is doing. */
  timeLeft?(): number;
}

export interface TabSettings {
  size: Size;
  saveData: boolean;
  /** Visits of one take get the same clock and the same random values. */
  take: number;
  expectedText?: string[];
}

export class Unsettled extends Error {}

/** A page in a blank profile, which can do no harm and gets its chunks late. */
export class Tab {
  readonly network: Network;
  readonly traffic: Traffic;
  readonly errors: Set<string>;
  /** The first uncaught error of the current document. */
  thrown?: string;
  /** The chunks that the current document has asked for. */
  readonly chunks: string[] = [];
  isOutOfTime = false;
  /** The user does not wait, so no timer is fired early. */
  isRushing = false;
  private expiry = new Promise<never>(() => {});
  private gate?: { opened: Promise<void>; open(): void };

  private constructor(
    readonly stage: Stage,
    readonly site: Site,
    readonly size: Size,
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {
    this.network = new Network(page);
    this.traffic = new Traffic(page, site.origin);
    this.errors = collectErrors(page, site.origin);
    page.on('pageerror', ({ name, message }) => (this.thrown ??= `${name}: ${message}`.split('\n')[0]));
  }

  /** Resolves when a read may go on. */
  private async delay(request: Request, ms: number): Promise<void> {
    if (request.resourceType() === 'document' && request.frame() === this.page.mainFrame()) {
      this.thrown = undefined;
      this.chunks.length = 0;
    }
    if (request.resourceType() !== 'script' || !this.site.isLate(request.url())) return;
    this.chunks.push(request.url());
    if (this.gate) this.network.held.add(request);
    await (this.gate?.opened ?? sleep(ms));
  }

  get isHolding(): boolean {
    return !!this.gate;
  }

  /** Keeps chunks from arriving. */
  hold(): void {
    let open = (): void => {};
    this.isRushing = true;
    this.gate ??= { opened: new Promise((resolve) => (open = resolve)), open };
  }

  /** Lets them arrive. */
  release({ isRushing = false } = {}): void {
    this.isRushing = isRushing;
    this.gate?.open();
    this.gate = undefined;
    this.network.held.clear();
  }

  static async use<T>(stage: Stage, site: Site, settings: TabSettings, visit: (tab: Tab) => Promise<T>): Promise<T> {
    const { size, saveData, take, expectedText } = settings;
    const { allowedHosts } = stage;
    stage.signal.throwIfAborted();
    const context = await stage.browser.newContext({
      baseURL: site.origin,
      viewport: SIZES[size],
      hasTouch: size === 'phone',
      serviceWorkers: 'block',
    });
    let timer: NodeJS.Timeout | undefined;
    try {
      context.setDefaultTimeout(stage.timeout);
      const page = await context.newPage();
      const tab = new Tab(stage, site, size, page, await context.newCDPSession(page));
      tab.expiry = new Promise((_, reject) => {
        const expire = (): void => {
          tab.isOutOfTime = true;
          reject(new Error(OUT_OF_TIME));
        };
        if (stage.timeLeft) timer = setTimeout(expire, stage.timeLeft());
      });
      tab.expiry.catch(() => {});
      await guard(context, {
        allowedHosts,
        // What is fetched ahead is not what a step waits for.
        wait: (request) => tab.delay(request, saveData ? LATE_MS : 0),
        onSocket: (line) => tab.traffic.writes.push(line),
        onUnsent: (request) =>
          stage.unsent.add(`${request.method()} ${tab.traffic.shorten(request.url()).split('?')[0]}`),
      });
      for (const owner of [context, page]) letScriptThrough(owner, allowedHosts);
      await page.addInitScript(installProbe, { saveData, expectedText });
      for (const install of [installStillness, installWitness, installGestures, installControls, installImages])
        await page.addInitScript(install);
      await page.addInitScript(installClock, { seed: take, offset: stage.epoch - Date.now() - take * TAKE_OFFSET_MS });
      return await visit(tab);
    } finally {
      clearTimeout(timer);
      await context.close().catch(() => {});
    }
  }

  /** Runs the script's default export. What it does is no part of the visit. */
  async prepare(): Promise<void> {
    await this.stage.script.prepare?.(this.page);
    this.traffic.forget();
    this.errors.clear();
  }

  /** Rejects when the run's time is up. */
  inBudget<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.expiry]);
  }

  /** A page whose script never returns answers no call, and Playwright would wait for ever. */
  async inTime<T>(work: Promise<T>, timeouts = 1): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Unsettled('it does not respond')), this.stage.timeout * timeouts);
    });
    return Promise.race([work, expiry, this.expiry]).finally(() => clearTimeout(timer));
  }

  /** Gives nothing if the document was replaced meanwhile. */
  private async ask<T>(question: (isHolding: boolean) => T | Promise<T>): Promise<T | undefined> {
    return this.inTime(this.page.evaluate(question, this.isHolding)).catch((error: Error) => {
      if (!/context was destroyed|navigat/i.test(error.message)) throw error;
      return undefined;
    });
  }

  /** Waits until no request is under way and nothing moves. `beforeSkip` runs before timers are fired early. */
  async settle(beforeSkip?: () => Promise<void>): Promise<void> {
    const { network } = this;
    const deadline = Date.now() + this.stage.timeout;
    for (let skips = 0; ;) {
      const isQuiet = await network.quietFor(0, deadline - Date.now());
      if (!isQuiet) throw new Unsettled(`it still waits for ${network.pending()[0]}`);
      if (Date.now() > deadline) throw new Unsettled('it keeps sending requests');
      const before = network.activity;
      const timers = await this.ask((isHolding) =>
        window.__phantomStillness.reached(isHolding).then(window.__phantomClock.pending),
      );
      if (timers === undefined || network.activity !== before) continue;
      if (!timers || this.isRushing || skips === MAX_FAST_FORWARDS) return;
      if (!skips++) await beforeSkip?.();
      await this.ask(() => window.__phantomClock.fastForward());
    }
  }
}
