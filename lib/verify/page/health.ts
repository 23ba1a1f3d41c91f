export interface Health {
  /** `static`: nothing that React rendered. `error`: nothing but an error boundary's fallback. */
  shows: 'app' | 'static' | 'error' | 'nothing';
  asksToSignIn: boolean;
}

/** What we read of React's internals. */
interface Fiber {
  return: Fiber | null;
  type?: { getDerivedStateFromError?: unknown };
  stateNode?: { componentDidCatch?: unknown; state?: Record<string, unknown> };
}

/** Whether a page shows the app at all. This runs in the page. */
export function readHealth(): Health {
  const CONTENT = 'img, svg, canvas, video, iframe, embed, object, input, select, textarea, button';
  const SIGN_IN = 'input:is([type=password], [autocomplete~=username], [autocomplete~=one-time-code])';
  const isVisible = (element: Element): boolean => element.checkVisibility() && element.getClientRects().length > 0;
  const hasContent = (element: Element): boolean =>
    element.matches(CONTENT) ||
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim()) ||
    getComputedStyle(element).backgroundImage.includes('url(');

  function isFallback(fiber: Fiber): boolean {
    for (let at: Fiber | null = fiber; at; at = at.return) {
      const { componentDidCatch, state } = at.stateNode ?? {};
      if (!componentDidCatch && !at.type?.getDerivedStateFromError) continue;
      const hasFailed = ([name, value]: [string, unknown]): boolean =>
        value instanceof Error || (value === true && /error|fail|catch|crash/i.test(name));
      if (Object.entries(state ?? {}).some(hasFailed)) return true;
    }
    return false;
  }

  const below = (root: ParentNode): Element[] =>
    [...root.querySelectorAll('*')].flatMap((one) => (one.shadowRoot ? [one, ...below(one.shadowRoot)] : one));

  function shows(): Health['shows'] {
    let found: Health['shows'] = 'nothing';
    for (const element of document.body ? [document.body, ...below(document.body)] : []) {
      if (!hasContent(element) || !isVisible(element)) continue;
      const fiber = Object.entries(element).find(([key]) => /^__react(Fiber|InternalInstance)\$/.test(key))?.[1];
      if (fiber && !isFallback(fiber)) return 'app';
      if (found !== 'error') found = fiber ? 'error' : 'static';
    }
    return found;
  }

  return { shows: shows(), asksToSignIn: [...document.querySelectorAll(SIGN_IN)].some(isVisible) };
}
