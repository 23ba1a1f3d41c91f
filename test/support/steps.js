// Steps that several component and runtime cases take in the browser.

/** The ids of the visible sections, once the one named `last`, if any, is among them. */
async function shown(page, last) {
  if (last) await page.waitForSelector(`#${last}`);
  return page.$$eval('section[id]', (sections) =>
    sections.filter((section) => section.checkVisibility({ visibilityProperty: true })).map((section) => section.id));
}

/** Presses a key, which mounts everything that is pending, and gives the visible sections. */
async function shownAfterInput(page, settle) {
  await page.keyboard.press('a');
  await settle();
  return shown(page);
}

/** Starts to record each set of sections that the page holds. Gives a function that reads the record. */
async function recordCommits(page) {
  await page.evaluate(() => {
    const record = (window.commits = []);
    const note = () => {
      const ids = [...document.querySelectorAll('section[id]')].map((section) => section.id).join(' ');
      if (ids !== record.at(-1)) record.push(ids);
    };
    note();
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
  return () => page.evaluate(() => window.commits);
}

/** An `init` under which the page is idle only during `goIdle`. */
function manualIdle() {
  const waiting = new Map();
  let last = 0;
  const { requestIdleCallback } = window;
  window.requestIdleCallback = (callback, options) =>
    options?.timeout ? requestIdleCallback(callback, options) : waiting.set(++last, callback) && last;
  window.cancelIdleCallback = (id) => waiting.delete(id);
  window.runIdleCallbacks = () => {
    const callbacks = [...waiting.values()];
    waiting.clear();
    callbacks.forEach((callback) => callback({ didTimeout: false, timeRemaining: () => 50 }));
    return callbacks.length;
  };
}

/** Runs idle callbacks until the page asks for no more. */
async function goIdle(page, settle) {
  do await settle();
  while (await page.evaluate(() => window.runIdleCallbacks()));
}

/** An `init` that keeps what each `phantom:error` says in `window.failures`. */
function recordFailures() {
  window.failures = [];
  window.addEventListener('phantom:error', ({ cancelable, detail }) => {
    window.failures.push({ cancelable, id: detail.id, isError: detail.error instanceof Error });
  });
}

/** An `init` that keeps the elements of the server's HTML in `window.serverNodes`. */
function recordServerNodes() {
  document.addEventListener('readystatechange', () => {
    window.serverNodes ??= [...document.querySelectorAll('#root *')];
  });
}

const keptServerNodes = (page) =>
  page.evaluate(() => window.serverNodes.length > 0 && window.serverNodes.every((node) => node.isConnected));

module.exports = {
  goIdle, keptServerNodes, manualIdle, recordCommits, recordFailures, recordServerNodes, shown, shownAfterInput,
};
