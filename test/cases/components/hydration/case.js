const { keptServerNodes, recordServerNodes, shown } = require('../../../support/steps');
const { aboveTheFold, deferred, heavy, stateful } = require('../../../support/stock');

module.exports = {
  react: [18, 19],
  reactBuild: 'development',
  hydrate: true,
  files: { ...aboveTheFold, ...stateful('Faq'), ...heavy('Promo') },
  split: deferred('interaction', 'Promo'),
  stays: ['Reviews', 'Faq'],
  notInEntry: ['Promo body'],
  init: recordServerNodes,

  async drive(page, { cold, text }) {
    const beforeChunks = await cold(async () => {
      await page.click('#Reviews button');
      return shown(page);
    });
    await page.waitForFunction(() => document.querySelectorAll('[data-client-id]').length === 3);
    const idsAgree = await page.$$eval('input', (inputs) => inputs.map((input) => input.id === input.dataset.clientId));
    await page.click('#promo');
    const atLast = await shown(page, 'Promo');
    return { beforeChunks, idsAgree, atLast, button: await text('#Reviews button'), kept: await keptServerNodes(page) };
  },
  expected: {
    beforeChunks: ['Reviews', 'Faq'],
    idsAgree: [true, true, true],
    atLast: ['Reviews', 'Faq', 'Promo'],
    button: 'Helpful: 1',
    kept: true,
  },
};
