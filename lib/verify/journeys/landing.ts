// After a reload, or at a URL with a fragment, the browser seeks a place while the page is still being built. Where it
// ends is a race in the unsplit app too. So a step notes whether it came near, and then goes to the place itself.
import { pageOf } from './places';
import type { Move } from './steps';
import type { Tab } from './tab';

/** Runs in the page. */
function returnTo(top: number): string[] {
  const isNear = Math.abs(scrollY - top) <= Math.min(innerHeight, top / 2);
  scrollTo({ top, behavior: 'instant' });
  return isNear ? [] : ['the page is not where it was before the reload'];
}

/** Runs in the page. */
function goToFragment(): string[] {
  const target = document.getElementById(location.hash.slice(1));
  const { top = Infinity } = target?.getBoundingClientRect() ?? {};
  target?.scrollIntoView({ behavior: 'instant' });
  return Math.abs(top) < innerHeight ? [] : [`the page is not at ${location.hash}`];
}

/** Before a step: gives what to do once it has settled, which tells how it missed its place. */
export async function prepareLanding(tab: Tab, step: Move): Promise<(() => Promise<string[]>) | undefined> {
  const { page } = tab;
  const top = step.action === 'reload' ? await page.evaluate(() => scrollY) : undefined;
  if (top === undefined && (step.action !== 'open' || pageOf(step.url) === step.url)) return undefined;
  return async () => {
    const missed = await (top === undefined ? page.evaluate(goToFragment) : page.evaluate(returnTo, top));
    await tab.settle();
    return missed;
  };
}
