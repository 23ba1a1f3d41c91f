const { timeOnSlowLine } = require('../../dist/lib/verify/browser/slow-line');
const { withTab } = require('./tab');

const TEXT_TIMEOUT_MS = 30000;
const SETTLE_QUIET_MS = 500;

/** Runs in the page. */
function readTimeline() {
  const resources = performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.startsWith(`${location.origin}/`))
    .map(({ name, startTime, responseEnd, encodedBodySize }) => ({
      url: name.slice(location.origin.length),
      bytes: encodedBodySize,
      startMs: startTime,
      endMs: responseEnd,
    }));
  return { shifts: window.__phantomProbe.shifts, resources };
}

/**
 * One cold visit on a slow line. `timeMs` is when all of `expectedText` is in view, or null if it never is. Layout
 * shifts count until the network is quiet.
 */
function timeRoute(browser, site, route, expectedText) {
  return withTab(browser, site, { expectedText }, async ({ page, errors, quietFor }) => {
    const timeMs = await timeOnSlowLine(page, site.origin + route, TEXT_TIMEOUT_MS);
    await quietFor(SETTLE_QUIET_MS);
    return { timeMs, ...(await page.evaluate(readTimeline)), errors: [...errors] };
  });
}

module.exports = { timeRoute };
