const { collectErrors } = require('../../dist/lib/verify/browser/errors');
const { Network } = require('../../dist/lib/verify/browser/network');
const { SIZES } = require('../../dist/lib/verify/journeys/steps');
const { installProbe } = require('../../dist/lib/verify/page/probe');

const QUIET_TIMEOUT_MS = 30000;

/** Calls `use` with a blank tab that has an empty cache and can reach nothing but `site`. */
async function withTab(browser, site, { saveData = false, expectedText }, use) {
  const context = await browser.newContext({
    viewport: SIZES.desktop,
    proxy: { server: site.origin, bypass: `<-loopback>,${new URL(site.origin).host}` },
    extraHTTPHeaders: saveData ? { 'Save-Data': 'on' } : {},
    serviceWorkers: 'block',
  });
  try {
    const page = await context.newPage();
    await page.addInitScript(installProbe, { saveData, expectedText });
    site.takeRequests();
    const network = new Network(page);
    const quietFor = async (ms) => {
      if (!(await network.quietFor(ms, QUIET_TIMEOUT_MS))) throw new Error(`The network never went quiet on ${page.url()}.`);
    };
    return await use({ page, errors: collectErrors(page, site.origin), quietFor });
  } finally {
    await context.close();
  }
}

module.exports = { withTab };
