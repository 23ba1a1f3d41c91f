const fs = require('node:fs');
const { gzipSync } = require('node:zlib');
const { withTab } = require('./tab');

const FIRST_VIEW_QUIET_MS = 1000;
const SCROLL_QUIET_MS = 300;
const MAX_RETAKES = 6;
const MAX_SCROLLS = 5;

// Charts animate from script, which Playwright cannot fast-forward.
async function stillScreenshot(page) {
  let previous = await page.screenshot({ animations: 'disabled' });
  for (let retake = 0; retake < MAX_RETAKES; retake++) {
    await page.waitForTimeout(150);
    const current = await page.screenshot({ animations: 'disabled' });
    if (current.equals(previous)) break;
    previous = current;
  }
  return previous;
}

// A section that mounts on scrolling makes the page longer, so the end has to be found again.
async function textAfterScrolling({ page, quietFor }) {
  const read = () => page.evaluate(() => window.__phantomProbe.pageText());
  let text = await read();
  for (let pass = 0; pass < MAX_SCROLLS; pass++) {
    const before = text;
    await page.evaluate(() => window.__phantomProbe.scrollThrough());
    await quietFor(SCROLL_QUIET_MS);
    text = await read();
    if (text.join('\n') === before.join('\n')) break;
  }
  return text;
}

/** Visits a route with Save-Data on and no throttling: what its first view fetches, and what the page shows. */
function inspectRoute(browser, site, route, screenshots) {
  return withTab(browser, site, { saveData: true }, async (tab) => {
    const { page, errors, quietFor } = tab;
    await page.goto(site.origin + route);
    await quietFor(FIRST_VIEW_QUIET_MS);
    const view = await stillScreenshot(page);
    const textInView = await page.evaluate(() => window.__phantomProbe.textInView());
    const requests = site.takeRequests();

    const inline = await page.evaluate(() => window.__phantomProbe.inlineScripts());
    const scripts = [
      ...requests.filter(({ isScript }) => isScript).map(({ url, bytes }) => ({ url, bytes })),
      ...inline.map((text) => ({ url: '(inline)', bytes: gzipSync(text).length })),
    ];

    const pageText = await textAfterScrolling(tab);
    fs.writeFileSync(screenshots.view, view);
    await page.screenshot({ path: screenshots.page, fullPage: true, animations: 'disabled' });
    return {
      scripts,
      requests: requests.length,
      scriptRequests: scripts.length - inline.length,
      textInView,
      pageText,
      errors: [...errors],
    };
  });
}

module.exports = { inspectRoute };
