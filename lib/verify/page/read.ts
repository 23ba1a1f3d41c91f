export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Reading {
  url: string;
  title: string;
  textInView: string[];
  text: string[];
  fields: string[];
  focus: string;
  storage: string[];
  /** How far the page and each pane are scrolled. */
  scroll: string[];
  /** The sum of those. */
  offset: number;
  /** The height of all that scrolls. */
  extent: number;
  shift: number;
  /** What no screenshot can hold still. */
  masks: Box[];
}

/** The state of a page that has settled. It takes the layout shifts since the last call. This runs in the page. */
export function readPage(): Reading {
  const { __phantomProbe: probe, __phantomControls: controls } = window;
  const { restless } = window.__phantomStillness;
  const nameOf = (element: Element): string => `${element.localName} "${controls.labelOf(element)}"`;
  const isInView = (element: Element): boolean => probe.isInView(element.getBoundingClientRect());

  function stored(name: 'localStorage' | 'sessionStorage'): string[] {
    try {
      return Object.entries(window[name]).map(([key, value]) => `${name} ${key} = ${value}`);
    } catch {
      // An error page has no storage.
      return [];
    }
  }

  const scrollers = probe.scrollers();
  const { activeElement } = document;
  return {
    url: location.pathname + location.search + location.hash,
    title: document.title,
    textInView: probe.textInView(restless),
    text: probe.pageText(),
    fields: [...document.querySelectorAll<HTMLInputElement>('input, select, textarea')]
      .filter(isInView)
      .map((field) => `${nameOf(field)} = ${/checkbox|radio/.test(field.type) ? field.checked : field.value}`),
    focus: activeElement && activeElement !== document.body ? nameOf(activeElement) : 'the page',
    storage: [...stored('localStorage'), ...stored('sessionStorage')].sort(),
    scroll: scrollers
      .filter(({ scrollTop }) => scrollTop)
      .map(({ localName, scrollTop }) => `${localName} at ${Math.round(scrollTop)} px`),
    offset: scrollers.reduce((sum, { scrollTop }) => sum + Math.round(scrollTop), 0),
    extent: scrollers.reduce((sum, { scrollHeight }) => sum + scrollHeight, 0),
    shift: probe.shifts
      .splice(0)
      .filter(({ atMs }) => !window.__phantomImages.resizedAt(atMs))
      .reduce((sum, { value }) => sum + value, 0),
    masks: [...restless, ...document.querySelectorAll('video, img[src*=".gif"], img[src^="data:image/gif"]')]
      .filter(isInView)
      .map((element) => element.getBoundingClientRect().toJSON() as Box),
  };
}
