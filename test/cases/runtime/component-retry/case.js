const { recordFailures, shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

module.exports = {
  files: heavy('Promo'),
  split: deferred('interaction', 'Promo'),
  init: recordFailures,

  async drive(page) {
    await page.click('#promo');
    return shown(page, 'Promo');
  },
  expected: ['Promo'],

  async check(page, { fail, filesOf, goto, requests }) {
    const [file] = filesOf('lazy(Promo)');
    for (const fault of [{ as: 503, times: 3 }, { as: 'html', times: 1 }]) {
      // A pointer left over the button would fetch its chunk ahead.
      await page.mouse.move(-1, -1);
      await goto();
      const start = requests.length;
      fail('lazy(Promo)', fault);
      await page.click('#promo');
      expect(await shown(page, 'Promo')).toEqual(['Promo']);
      expect(requests.slice(start)).toEqual(Array(fault.times + 1).fill(file));
      expect(await page.evaluate(() => window.failures)).toEqual([]);
    }
  },
};
