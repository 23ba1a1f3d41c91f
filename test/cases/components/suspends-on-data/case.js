const { shown } = require('../../../support/steps');
const { deferred } = require('../../../support/stock');

module.exports = {
  react: [18, 19],
  split: deferred('interaction', 'Prices'),
  notInEntry: ['Today:'],

  init() {
    const prices = (window.prices = {});
    prices.promise = new Promise((resolve) => (prices.deliver = (value) => resolve((prices.value = value))));
  },
  async drive(page, { text }) {
    await page.click('button');
    const waiting = await shown(page, 'Spinner');
    await page.evaluate(() => window.prices.deliver(12));
    return { waiting, delivered: await shown(page, 'Prices'), text: await text('#Prices') };
  },
  expected: { waiting: ['Spinner'], delivered: ['Prices'], text: 'Today: 12 euros' },
};
