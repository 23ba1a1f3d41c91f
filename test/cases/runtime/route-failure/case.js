const { link, tour } = require('../../../support/route-steps');
const { recordFailures, shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

const app = {
  router: 'wouter',
  files: heavy('Home', 'Shop'),
  split: deferred('route', 'Home', 'Shop'),
  init: recordFailures,
  ...tour({ '/shop': ['Shop'] }),
};

/** Follows the link until `section` shows, and gives the number of times that the page loaded again. */
async function reloadsUntil(page, section) {
  let reloads = 0;
  page.on('request', (request) => request.isNavigationRequest() && reloads++);
  await link(page, '/shop').click();
  await page.waitForSelector(`#${section}`);
  return reloads;
}

module.exports = [
  {
    ...app,
    name: 'a reload finds the chunk after a deploy',
    async check(page, { fail, goto, restore }) {
      await goto();
      fail('lazy(Shop)', { as: 404 });
      page.on('request', (request) => request.isNavigationRequest() && restore());
      expect(await reloadsUntil(page, 'Shop')).toBe(1);
      expect(new URL(page.url()).pathname).toBe('/shop');
    },
  },
  {
    ...app,
    name: 'it waits for the line offline, and reloads only once online, before the error boundary',
    async check(page, { fail, goto }) {
      await goto();
      await page.context().setOffline(true);
      const reloads = reloadsUntil(page, 'Shop');
      await page.waitForFunction(() => window.failures.length);
      expect(await page.evaluate(() => window.failures)).toEqual([
        { cancelable: true, id: expect.stringContaining('Shop'), isError: true },
      ]);
      await page.context().setOffline(false);
      expect(await reloads).toBe(0);

      // A pointer left over the link would fetch its route ahead.
      await page.mouse.move(-1, -1);
      await goto();
      fail('lazy(Shop)', { as: 404 });
      expect(await reloadsUntil(page, 'Apology')).toBe(1);
      expect(await shown(page)).toEqual(['Apology']);
    },
  },
];
