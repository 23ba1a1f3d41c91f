import { pageOf } from './places';
import type { Visit } from './visit';

const MAX_LOOKS = { desktop: 8, phone: 3 };

/** Runs in the page. */
function survey(): { screens: number; links: string[]; fragment?: string } {
  const links = [...document.links].filter((link) => link.origin === location.origin && !link.hasAttribute('download'));
  const inPage = links.filter(
    ({ pathname, hash }) => pathname === location.pathname && document.getElementById(hash.slice(1)),
  );
  const tallest = Math.max(...window.__phantomProbe.scrollers().map(({ scrollHeight }) => scrollHeight));
  return {
    screens: Math.ceil(tallest / innerHeight),
    links: links.map(({ href }) => href),
    fragment: inPage.at(-1)?.hash,
  };
}

/** Goes on from an open page as a reader would: scrolls through it, looks at its screens, and comes back to a place in it. */
export async function readPage(visit: Visit): Promise<void> {
  const { tab, url } = visit;
  if (!visit.hasScrolled) await visit.take({ action: 'scroll' });
  if (visit.hasEnded) return;
  const { screens, fragment } = await tab.inTime(tab.page.evaluate(survey));
  const stride = Math.max((screens - 1) / MAX_LOOKS[tab.size], 1);
  const looks = Array.from({ length: Math.round((screens - 1) / stride) }, (_, at) => Math.round((at + 1) * stride));
  const last = looks.splice(Math.floor(looks.length * 0.6), 1);
  for (const screen of [...looks, ...last]) await visit.take({ action: 'look', screen });
  // Opening a page costs as much as ten other steps.
  if (tab.size === 'phone') return;
  await visit.take({ action: 'reload' });
  if (fragment) await visit.take({ action: 'open', url: pageOf(url) + fragment });
}

export async function linksOf({ tab, hasEnded }: Visit): Promise<URL[]> {
  return hasEnded ? [] : (await tab.inTime(tab.page.evaluate(survey))).links.map((link) => new URL(link));
}
