const { shown } = require('../../../support/steps');
const { aboveTheFold, deferred, heavy } = require('../../../support/stock');

const scrolledToFaq = (page) =>
  page.waitForFunction(() => Math.abs(document.getElementById('Faq')?.getBoundingClientRect().top) < 2);

module.exports = {
  files: { ...aboveTheFold, ...heavy('Reviews', 'Faq') },
  split: deferred('viewport', 'Reviews', 'Faq'),

  async drive(page, { cold }) {
    await cold(() => page.click('a'));
    await scrolledToFaq(page);
    return shown(page);
  },
  expected: ['Reviews', 'Faq'],

  async check(page, { goto, hold, release }) {
    hold();
    await goto('/#Faq');
    await release('lazy(Faq)');
    await release();
    await scrolledToFaq(page);

    await goto('/?again');
    expect(await shown(page)).toEqual([]);
    await page.evaluate(() => (location.hash = 'Faq'));
    await scrolledToFaq(page);
  },
};
