const { goIdle, manualIdle } = require('../../../support/steps');
const { aboveTheFold, deferred } = require('../../../support/stock');

const app = {
  files: aboveTheFold,
  split: deferred('idle', 'Analytics'),
  notInEntry: ['counted'],

  routes: { '/counted': '' },

  async drive(page) {
    await page.waitForFunction(() => performance.getEntriesByType('resource').some(({ name }) => /counted/.test(name)));
    return page.locator('[data-phantom]').count();
  },
  expected: 0,
};

module.exports = [
  {
    ...app,
    name: 'in requestIdleCallback',
    async check(page, { goto, requested, settle }) {
      await page.addInitScript(manualIdle);
      await goto();
      expect(requested('lazy(Analytics)')).toBe(false);
      expect(await page.locator('[data-phantom]').count()).toBe(0);
      await goIdle(page, settle);
      expect(requested('lazy(Analytics)')).toBe(true);
    },
  },
  {
    ...app,
    name: 'on a timer where that is missing',
    init() {
      delete window.requestIdleCallback;
      delete window.cancelIdleCallback;
    },
  },
];
