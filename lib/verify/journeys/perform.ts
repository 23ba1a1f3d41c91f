import type { ElementHandle } from 'playwright-core';
import type { Control } from '../page/controls';
import { completeForm, FILE, sampleFor } from './forms';
import type { Step } from './steps';
import type { Tab } from './tab';

const MAX_SCROLLS = 5;
/** A journey of the user's own may take this many times as long as one step. */
const SCRIPT_TIMEOUTS = 4;

/** A section that mounts on scrolling makes the page longer, so the end has to be found again. */
async function scrollThrough(tab: Tab): Promise<void> {
  for (let pass = 0, before = -1; pass < MAX_SCROLLS && before !== tab.network.activity; pass++) {
    before = tab.network.activity;
    const extent = (): Promise<string> =>
      tab.page.evaluate(() =>
        window.__phantomProbe
          .scrollers()
          .map((pane) => pane.scrollHeight)
          .join(),
      );
    const was = await extent();
    await tab.page.evaluate(() => window.__phantomProbe.scrollThrough());
    await tab.settle();
    if (was === (await extent())) return;
  }
}

function scrollToScreen(screen: number): void {
  const room = (pane: Element): number => (pane.scrollHeight - pane.clientHeight) * pane.clientWidth;
  const [main] = window.__phantomProbe.scrollers().sort((a, b) => room(b) - room(a));
  main.scrollTo({ top: screen * innerHeight, behavior: 'instant' });
}

async function reach(tab: Tab, element: ElementHandle<Element>): Promise<{ x: number; y: number } | undefined> {
  const pointOf = (): Promise<{ x: number; y: number } | undefined> =>
    element.evaluate((node) => window.__phantomControls.pointOf(node));
  const point = await pointOf();
  if (point) return point;
  await element.evaluate((node) => node.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await tab.settle();
  await tab.page.evaluate(() => void window.__phantomProbe.shifts.splice(0));
  return pointOf();
}

async function work(tab: Tab, { action, control, keys }: Step & { control: Control }): Promise<string | undefined> {
  const { page } = tab;
  const found = await page.evaluateHandle((wanted) => window.__phantomControls.find(wanted), control);
  const element = found.asElement() as ElementHandle<Element> | null;
  if (!element) return 'the control is missing';
  if (action === 'upload') return void (await element.setInputFiles(FILE));
  if (action !== 'type' && action !== 'hover') await completeForm(element, action === 'enter');
  const point = await reach(tab, element);
  if (!point) return 'the control is covered';
  const { x, y } = point;
  const press = (): Promise<void> => (tab.size === 'phone' ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  if (action === 'hover') await page.mouse.move(x, y);
  else if (action === 'click') {
    await press();
    // A user types on, into a field that the click shows.
    if (keys === 'at once') await page.keyboard.type('q');
  } else {
    await element.focus();
    if (action === 'type') await page.keyboard.type(await sampleFor(element));
    else await page.keyboard.press(action === 'enter' ? 'Enter' : 'ArrowDown');
  }
  return undefined;
}

async function move(tab: Tab, step: Step): Promise<string | undefined> {
  const { page } = tab;
  const options = { waitUntil: 'commit' } as const;
  switch (step.action) {
    case 'open': {
      // To the same URL with a fragment, the browser would only scroll.
      if (step.url.includes('#') && page.url() !== 'about:blank') await page.goto('about:blank');
      const status = (await page.goto(tab.site.origin + step.url, options))?.status() ?? 200;
      return status >= 400 ? `the server answered ${status}` : undefined;
    }
    case 'reload':
      return void (await page.reload(options));
    case 'back':
    case 'forward':
      return void (await page.evaluate((by) => history.go(by), step.action === 'back' ? -1 : 1).catch(() => {}));
    case 'escape':
      return void (await page.keyboard.press('Escape'));
    case 'scroll':
      return void (await scrollThrough(tab));
    case 'look':
      return void (await page.evaluate(scrollToScreen, step.screen));
    case 'script': {
      const result = await tab.stage.script.journeys.get(step.name)?.(page);
      return result === undefined ? undefined : `it returned ${JSON.stringify(result)}`;
    }
    default: {
      let hindrance = await work(tab, step);
      // A control may show later, and a user then waits for it: for its chunk, and then for a timer.
      for (const isRushing of tab.isRushing ? [true, false] : []) {
        if (!hindrance) break;
        tab.release({ isRushing });
        await tab.settle();
        hindrance = await work(tab, step);
      }
      return hindrance;
    }
  }
}

/** Takes one step, and does not wait for what follows from it. Gives what came of it, if that is worth saying. */
export async function perform(tab: Tab, step: Step): Promise<string | undefined> {
  if (step.action !== 'open') await tab.inTime(tab.page.evaluate(() => window.__phantomClock.beginStep()));
  return tab.inTime(move(tab, step), step.action === 'script' ? SCRIPT_TIMEOUTS : 2);
}
