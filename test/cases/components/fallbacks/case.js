const { shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

module.exports = {
  files: heavy('Skeleton', 'Apology', 'CrashReport', 'Promo'),
  split: deferred('interaction', 'Promo'),
  stays: ['Skeleton', 'Apology', 'CrashReport'],

  async drive(page, { cold }) {
    const withoutChunks = await cold(async () => {
      await page.click('#start');
      return shown(page, 'CrashReport');
    });
    await page.click('#promo');
    return { withoutChunks, atLast: await shown(page, 'Promo') };
  },
  expected: {
    withoutChunks: ['Skeleton', 'Apology', 'CrashReport'],
    atLast: ['Skeleton', 'Apology', 'CrashReport', 'Promo'],
  },
  errors: [/The widget broke/],
};
