const { shown } = require('../../../support/steps');
const { deferred } = require('../../../support/stock');

module.exports = {
  react: [16.6, 17, 18, 19],
  reactBuild: 'development',
  split: [...deferred('viewport', 'Reviews'), ...deferred('interaction', 'Promo')],
  stays: ['Tracker'],
  notInEntry: ['Votes:', 'Half price'],

  async drive(page, { cold, text }) {
    await cold(() => page.click('#more'));
    await page.waitForSelector('[data-visitor]');
    await page.click('#Reviews button');
    await page.click('#more');
    return { sections: await shown(page, 'Promo'), reviews: await text('#Reviews') };
  },
  expected: { sections: ['Reviews', 'Promo'], reviews: 'Votes: 1, label: 2' },

  async check(page, { errors, fail, goto, requested }) {
    await goto();
    expect(requested('lazy(Reviews)')).toBe(false);
    expect(errors).toEqual([]);
    fail('lazy(Reviews)', { times: 1 });
    await page.evaluate(() => scrollTo(0, 2000));
    expect(await shown(page, 'Reviews')).toEqual(['Reviews']);
  },
};
