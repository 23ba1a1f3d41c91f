const { shown } = require('../../../support/steps');
const { aboveTheFold, deferred, heavy } = require('../../../support/stock');

const lefts = (page) => page.$$eval('i', (nodes) => nodes.map((node) => node.offsetLeft - node.parentNode.offsetLeft));

module.exports = {
  files: { ...aboveTheFold, ...heavy('Reviews', 'Chart', 'Faq') },
  split: deferred('viewport', 'Reviews', 'Chart', 'Faq'),

  async drive(page) {
    await page.evaluate(() => document.querySelector('.row').scrollIntoView());
    for (const name of ['Reviews', 'Chart', 'Faq']) await shown(page, name);
    return lefts(page);
  },

  async check(page, { goto, hold }) {
    hold();
    await goto();
    // The gap is there, and the neighbour is in the second cell.
    expect(await lefts(page)).toEqual([20, 632]);
    expect(await page.locator('main > * > [data-phantom]').count()).toBe(3);
  },
};
