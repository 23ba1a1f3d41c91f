export interface Shift {
  value: number;
  atMs: number;
  sources: string[];
}

export interface Probe {
  isInView(rect: DOMRect): boolean;
  /** `except`: nodes whose text is left out. */
  textInView(except?: Set<Node>): string[];
  pageText(): string[];
  /** The page, and each pane in it that scrolls. */
  scrollers(): Element[];
  /** Scrolls each of them to the end, a screen at a time, and back. */
  scrollThrough(): Promise<void>;
  shifts: Shift[];
  /** When all of `expectedText` was first in view, or null after `timeout`. */
  whenComplete(timeout: number): Promise<number | null>;
  inlineScripts(): string[];
}

export interface ProbeSettings {
  saveData: boolean;
  expectedText?: string[];
}

interface LayoutShift extends PerformanceEntry {
  value: number;
  sources: { node: Node | null; previousRect: DOMRect; currentRect: DOMRect }[];
}

declare global {
  interface Window {
    __phantomProbe: Probe;
  }
}

/** Reads what a page shows. It runs in the page before any of its scripts, so it can refer to nothing outside itself. */
export function installProbe({ saveData, expectedText }: ProbeSettings): void {
  const RECHECK_MS = 100;
  const MAX_SCREENS = 200;
  const [nextFrame, later] = [requestAnimationFrame.bind(window), setTimeout.bind(window)];
  const frame = (): Promise<number> => new Promise(nextFrame);

  const { connection } = navigator as { connection?: object };
  // The browser's own estimate of the line follows the machine's load, and 2G counts as Save-Data.
  if (connection)
    Object.defineProperties(connection, { saveData: { value: saveData }, effectiveType: { value: '4g' } });

  const isInView = ({ top, right, bottom, left, width, height }: DOMRect): boolean =>
    width > 0 && height > 0 && bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;

  function textInView(except?: Set<Node>): string[] {
    const texts = [];
    const range = document.createRange();
    const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      const parent = node.parentElement as Element;
      const text = node.data.replace(/\s+/g, ' ').trim();
      if (!text || except?.has(parent)) continue;
      range.selectNodeContents(node);
      if ([...range.getClientRects()].some(isInView) && getComputedStyle(parent).visibility === 'visible')
        texts.push(text);
    }
    return texts;
  }

  // More text may be in view for a while, until an image arrives and pushes it down.
  function hasAll(expected: string[]): boolean {
    const present = textInView();
    return expected.every((text) => {
      const index = present.indexOf(text);
      if (index >= 0) present.splice(index, 1);
      return index >= 0;
    });
  }

  async function timeOfCompleteText(expected: string[]): Promise<number> {
    let checkedAt = -Infinity;
    const observer = new MutationObserver(() => (checkedAt = -Infinity));
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    for (;;) {
      await frame();
      if (!document.body || performance.now() - checkedAt < RECHECK_MS) continue;
      if (hasAll(expected)) break;
      checkedAt = performance.now();
    }
    observer.disconnect();
    return performance.now();
  }

  function scrollers(): Element[] {
    const page = document.scrollingElement ?? document.documentElement;
    const scrolls = (element: Element): boolean =>
      element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
    return [...new Set([page, ...[...document.querySelectorAll('body, body *')].filter(scrolls)])];
  }

  async function scrollThrough(): Promise<void> {
    for (const element of scrollers()) {
      const step = Math.min(element.clientHeight || innerHeight, innerHeight);
      const startedAt = element.scrollTop;
      for (let top = 0; top < element.scrollHeight && top < step * MAX_SCREENS; top += step) {
        element.scrollTo({ top, behavior: 'instant' });
        await frame();
        await frame();
      }
      element.scrollTo({ top: startedAt, behavior: 'instant' });
    }
  }

  function describeSource({ node, previousRect: from, currentRect: to }: LayoutShift['sources'][0]): string {
    const element = node instanceof Element ? node : node?.parentElement;
    const name = element ? [element.localName, ...[...element.classList].slice(0, 3)].join('.') : '(removed)';
    const box = ({ x, y, width, height }: DOMRect): string =>
      `${[x, y].map(Math.round)} ${[width, height].map(Math.round).join('x')}`;
    return `${name}: ${box(from)} to ${box(to)}`;
  }

  const shifts: Shift[] = [];
  new PerformanceObserver((list) => {
    for (const { value, startTime, sources } of list.getEntries() as LayoutShift[])
      shifts.push({ value, atMs: startTime, sources: sources.map(describeSource) });
  }).observe({ type: 'layout-shift', buffered: true });

  performance.setResourceTimingBufferSize(5000);
  addEventListener('phantom:error', () => console.error('phantom:error was fired'));
  const completeAt = expectedText ? timeOfCompleteText(expectedText) : null;

  window.__phantomProbe = {
    isInView,
    textInView,
    scrollers,
    scrollThrough,
    shifts,
    whenComplete: (timeout) => Promise.race([completeAt, new Promise<null>((end) => later(() => end(null), timeout))]),
    pageText: () =>
      (document.body?.innerText ?? '')
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    inlineScripts: () =>
      [...document.scripts]
        .filter(({ src, type }) => !src && /^$|javascript|module/.test(type))
        .map(({ text }) => text),
  };
}
