const { link, preloads } = require('../../../support/route-steps');
const { shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

module.exports = {
  router: 7,
  files: heavy('Home', 'Apology'),
  split: deferred('route', 'Home', 'Product'),
  maySplit: ['lazy(Help)'],
  stays: ['Apology'],
  notInEntry: ['Buy one of', 'No such product'],
  once: ['No such product'],

  async drive(page, { hold, release, text }) {
    hold();
    await link(page, '/product/7').click();
    await release();
    const loaded = await text('#Product');
    await page.click('#Product button');
    await page.getByText('Buy one of 4').waitFor();
    await link(page, '/product/0').click();
    const missing = await shown(page, 'Apology');
    await link(page, '/help').click();
    return { loaded, missing, help: await text('#Help') };
  },
  expected: { loaded: 'Buy one of 5', missing: ['Apology'], help: 'Help desk' },
  check: preloads({ '/product/7': ['Product'], '/': ['Home'] }),
};
