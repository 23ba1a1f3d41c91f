const { Network } = require('../../dist/lib/verify/browser/network');

const TIMEOUT = 15_000;

/** Runs in the page, before its scripts. */
function instrument(saveData) {
  Object.defineProperty(navigator, 'connection', {
    configurable: true,
    value: Object.assign(new EventTarget(), { saveData, effectiveType: '4g' }),
  });

  const probe = (window.__probe = { writes: [], scripts: new Set(), pauses: 0 });
  const { setItem } = Storage.prototype;
  Storage.prototype.setItem = function (key, value) {
    if (this === localStorage) probe.writes.push(`${key}=${value}`);
    setItem.call(this, key, value);
  };

  // The runtime pauses until React has committed: on a short timer, or until the page is idle.
  const isResolver = (callback) => String(callback).includes('[native code]') && !callback.name;
  for (const [name, isShort] of [['setTimeout', (delay) => !(delay > 50)], ['requestIdleCallback', (options) => options?.timeout]]) {
    const schedule = window[name];
    window[name] = (callback, limit, ...rest) => {
      if (!isResolver(callback) || !isShort(limit)) return schedule(callback, limit, ...rest);
      probe.pauses++;
      return schedule(() => callback(void probe.pauses--), limit);
    };
  }

  // A script runs some time after its request ends, and only its own events tell when.
  const done = new WeakSet();
  for (const type of ['load', 'error']) {
    document.addEventListener(type, ({ target }) => done.add(target) && probe.scripts.delete(target), true);
  }
  new MutationObserver((records) => {
    for (const node of records.flatMap((record) => [...record.addedNodes])) {
      if (node.localName === 'script' && node.src && !node.noModule && !done.has(node)) probe.scripts.add(node);
    }
  }).observe(document, { childList: true, subtree: true });
}

/** Runs in the page: lets it paint and run its tasks, then gives what it is still waiting for. */
async function nextFrames() {
  const wasPausing = window.__probe?.pauses;
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(() => resolve()))));
  const scripts = [...(window.__probe?.scripts ?? [])].filter((script) => script.isConnected);
  // React 19 holds back what replaces a Suspense fallback for up to 300 ms, on a timer that only its root shows.
  const container = document.getElementById('root');
  const [, fiber] = Object.entries(container ?? {}).find(([key]) => key.startsWith('__reactContainer')) ?? [];
  const root = fiber?.stateNode;
  const revealing = root?.onUncaughtError && root.timeoutHandle !== -1;
  return [...scripts.map((script) => script.src), ...(revealing ? ['#reveal'] : []), ...(wasPausing || window.__probe?.pauses ? ['#pause'] : [])];
}

/** Runs in the page: Phantom begins to fetch ahead when the browser reports a paint, which may be frames after it. */
async function paintReported() {
  if (!document.body?.innerText.trim()) return;
  await new Promise((resolve) => {
    new PerformanceObserver(() => resolve()).observe({ type: 'paint', buffered: true });
    setTimeout(() => resolve(), 3000);
  });
}

/** Readies a blank page for a server, which needs only an `origin`. Gives its errors and the means to wait for it. */
async function attach(page, server, { saveData = true, init } = {}) {
  page.setDefaultTimeout(TIMEOUT);
  const scripts = [await page.addInitScript(instrument, saveData)];
  // A method's source is not an expression, so `init() {}` needs its object around it.
  if (init) scripts.push(await page.addInitScript(/^init\b/.test(init) ? `({ ${init} }).init()` : init));

  const errors = [];
  const report = (text) => errors.push(text.replaceAll(server.origin, '').replace(/\n +at .*/g, ''));
  page.on('pageerror', (error) => report(error.message));
  page.on('console', (message) => message.type() === 'error' && report(message.text()));

  const network = new Network(page, { streamAfter: Infinity });

  async function settle() {
    const deadline = Date.now() + TIMEOUT;
    for (;;) {
      const before = network.activity;
      const running = await page.evaluate(nextFrames).catch((error) => {
        if (page.isClosed() || !/context was destroyed|navigat/i.test(error.message)) throw error;
        return [page.url()];
      });
      const urls = [...running, ...network.pending()];
      const awaited = urls.filter((url) => !server.isHeld?.(url));
      if (network.activity === before && awaited.length === 0) return;
      if (Date.now() > deadline) throw new Error(`The page did not settle. It is waiting for: ${awaited.join(', ')}`);
    }
  }

  return {
    page,
    errors,
    settle,
    async goto(url) {
      // A held chunk can keep the load event from firing.
      await page.goto(new URL(url, server.origin).href, { waitUntil: 'domcontentloaded' });
      await settle();
      if (saveData) return;
      await page.evaluate(paintReported);
      await settle();
    },
    text: (selector = 'body') => page.locator(selector).innerText(),
    writes: () => page.evaluate(() => window.__probe.writes.splice(0)),
    async detach() {
      await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' });
      await Promise.all(scripts.map((script) => script.dispose()));
    },
  };
}

/** `attach`, on a page in a browser context of its own. */
async function openPage(browser, server, { viewport, ...settings } = {}) {
  const context = await browser.newContext({ viewport, baseURL: server.origin });
  return { ...(await attach(await context.newPage(), server, settings)), close: () => context.close() };
}

module.exports = { attach, openPage };
