import { gzipSync } from 'node:zlib';
import type { Response } from 'playwright-core';
import { timeOnSlowLine } from './browser/slow-line';
import type { Variant } from './builds/builder';
import type { Run } from './compare/comparison';
import { inTurns } from './in-turns';
import { Tab, type Site, type Stage } from './journeys/tab';

/** More would slow each other down. */
const AT_ONCE = 2;

/** One build's first view of a URL, at the desktop size. */
export interface FirstView {
  /** Gzipped bytes of script, with nothing fetched ahead. */
  js: number;
  /** Milliseconds until its text was complete on a slow line. */
  time?: number;
}

async function weigh(tab: Tab, url: string): Promise<{ js: number; text: string[] }> {
  const { page } = tab;
  const sizes = new Map<string, Promise<number>>();
  const sizeOf = async (response: Response): Promise<number> => gzipSync(await response.body()).length;
  await tab.prepare();
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script' && response.url().startsWith(tab.site.origin))
      sizes.set(
        response.url(),
        sizeOf(response).catch(() => 0),
      );
  });
  await page.goto(tab.site.origin + url, { waitUntil: 'commit' });
  const read = (): Promise<string[]> => page.evaluate(() => window.__phantomProbe.textInView());
  let early: string[] | undefined;
  await tab.settle(async () => void (early = await read()));
  const settled = await read();
  const inline = await page.evaluate(() => window.__phantomProbe.inlineScripts().join(''));
  const all = [...(await Promise.all(sizes.values())), inline ? gzipSync(inline).length : 0];
  // What a timer brings or takes away, and a number that may be a clock's, is not waited for.
  const steady = settled.filter((text) => !/\d/.test(text));
  const lasting = steady.filter((text) => early?.includes(text) ?? true);
  return { js: all.reduce((sum, size) => sum + size), text: lasting.length ? lasting : steady };
}

async function measure(stage: Stage, built: Site, url: string): Promise<FirstView> {
  const site = { ...built, isLate: () => false };
  const settings = { size: 'desktop', take: 0 } as const;
  const { js, text } = await Tab.use(stage, site, { ...settings, saveData: true }, (tab) =>
    tab.inTime(weigh(tab, url)),
  );
  if (!text.length) return { js };
  const time = await Tab.use(stage, site, { ...settings, saveData: false, expectedText: text }, async (tab) => {
    await tab.inBudget(tab.prepare());
    return tab.inTime(timeOnSlowLine(tab.page, site.origin + url, stage.timeout / 2)).catch(() => null);
  });
  return { js, time: time === null ? undefined : Math.round(time) };
}

/** Measures each URL that there is time for. A page that fails has no figure; the comparison reports it. */
export async function measureFirstViews(
  { settings, stage, builder, budget }: Run,
  variant: Variant,
  urls: string[],
): Promise<Map<string, FirstView | undefined>> {
  const views = new Map<string, FirstView | undefined>();
  if (!urls.length || budget.isOver) return views;
  const site = await builder.serve(variant);
  const task = async (url: string): Promise<void> => {
    if (budget.isOver) return;
    settings.progress(`${variant === 'unsplit' ? 'Unsplit' : 'Split'} build: timing ${url}`);
    await measure(stage, site, url).then(
      (view) => views.set(url, view),
      () => budget.isOver || views.set(url, undefined),
    );
    stage.signal.throwIfAborted();
  };
  await inTurns(urls, task, AT_ONCE);
  return views;
}
