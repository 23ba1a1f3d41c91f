export interface Stillness {
  /** Resolves once the page has stopped changing, but for what never does. */
  reached(ignoresScripts?: boolean): Promise<void>;
  /** The elements that never stop changing. */
  restless: Set<Element>;
}

declare global {
  interface Window {
    __phantomStillness: Stillness;
  }
}

/** Tells when a page is still, and ends its animations. This runs in the page, before its scripts and before the clock. */
export function installStillness(): void {
  const QUIET_MS = 50;
  /** What still moves after this long is taken to move for ever. */
  const PATIENCE_MS = 3000;
  const RECENT_MS = 500;
  const BYTES_PER_MS = 5000;
  const nextFrame = requestAnimationFrame.bind(window);
  const whenIdle = requestIdleCallback.bind(window);
  const restless = new Set<Element>();
  const changedAt = new Map<Element, number>();
  let activeAt = 0;

  function note(node: Node | null): void {
    const element = node instanceof Element ? node : node?.parentElement;
    if (element && restless.has(element)) return;
    activeAt = performance.now();
    if (element) changedAt.set(element, activeAt);
  }

  // A script runs some time after its request ends, and only its own events tell when.
  const scripts = new Set<HTMLScriptElement>();
  const ended = new WeakSet<EventTarget>();
  for (const type of ['load', 'error'])
    document.addEventListener(type, ({ target }) => target && ended.add(target), true);
  const isLoading = (script: HTMLScriptElement): boolean =>
    script.isConnected && !ended.has(script) && !script.noModule && /^$|javascript|module/.test(script.type);

  // No event tells when an `import()` has run, and the page is idle while another thread compiles it.
  let compiledAt = 0;
  new PerformanceObserver((list) => {
    for (const { name, decodedBodySize } of list.getEntries() as PerformanceResourceTiming[])
      if (/\.m?js(\?|$)/.test(name))
        compiledAt = Math.max(
          compiledAt,
          performance.now() + Math.min(QUIET_MS + decodedBodySize / BYTES_PER_MS, RECENT_MS),
        );
  }).observe({ type: 'resource' });

  new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      note(target);
      for (const node of addedNodes) if (node instanceof HTMLScriptElement && node.src) scripts.add(node);
    }
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  addEventListener('scroll', ({ target }) => note(target as Node), true);

  // Drawing changes no node. Each frame of a chart or a scene begins with one of these.
  for (const [{ prototype }, name] of [
    [CanvasRenderingContext2D, 'clearRect'],
    [CanvasRenderingContext2D, 'fillRect'],
    [WebGLRenderingContext, 'clear'],
    [WebGL2RenderingContext, 'clear'],
  ] as const) {
    const draw = Reflect.get(prototype, name) as (...args: unknown[]) => unknown;
    Reflect.set(prototype, name, function (this: { canvas: Node }, ...args: unknown[]) {
      note(this.canvas);
      return draw.apply(this, args);
    });
  }

  function endAnimations(): void {
    for (const animation of document.getAnimations()) {
      if (animation.playState !== 'running' || animation.timeline !== document.timeline) continue;
      // It hides a node until a chunk is here, and ends then.
      if (animation.id === 'phantom') continue;
      if (animation.playbackRate && Number.isFinite(animation.effect?.getComputedTiming().endTime)) {
        animation.finish();
        note(null);
      } else {
        animation.pause();
        animation.currentTime = 0;
      }
    }
    for (const svg of document.querySelectorAll('svg:has(animate, animateTransform, animateMotion)'))
      (svg as SVGSVGElement).setCurrentTime(60);
  }

  const noCaret = new CSSStyleSheet();
  noCaret.replaceSync('* { caret-color: transparent !important }');

  async function reached(ignoresScripts = false): Promise<void> {
    const since = performance.now();
    if (!document.adoptedStyleSheets.includes(noCaret)) document.adoptedStyleSheets.push(noCaret);
    for (let calmFrames = 0; calmFrames < 2 || performance.now() - activeAt < QUIET_MS;) {
      const before = activeAt;
      endAnimations();
      // React renders in slices that change nothing until the last, but leave no idle time.
      await new Promise((resolve) => whenIdle(resolve, { timeout: RECENT_MS }));
      await new Promise(nextFrame);
      const waits = performance.now() < compiledAt || (!ignoresScripts && [...scripts].some(isLoading));
      calmFrames = activeAt === before && !waits ? calmFrames + 1 : 0;
      if (performance.now() - since < PATIENCE_MS) continue;
      for (const [element, at] of changedAt)
        if (activeAt - at < RECENT_MS && at > since + RECENT_MS) restless.add(element);
      scripts.clear();
      break;
    }
    changedAt.clear();
  }

  window.__phantomStillness = { reached, restless };
}
