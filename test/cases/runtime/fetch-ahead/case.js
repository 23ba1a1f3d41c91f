const { manualIdle, shown } = require('../../../support/steps');
const { aboveTheFold, deferred, heavy } = require('../../../support/stock');

const NAMES = ['lazy(Reviews)', 'lazy(Promo)', 'handleSave'];

async function afterPaint(page, { goto, requested, settle }) {
  await goto();
  await settle();
  return { fetched: NAMES.filter(requested), mounted: await shown(page) };
}

const app = {
  files: { ...aboveTheFold, ...heavy('Reviews', 'Promo') },
  split: [...deferred('viewport', 'Reviews'), ...deferred('interaction', 'Promo'), 'handleSave'],
  saveData: false,
  // The page is never idle.
  init: manualIdle,

  async drive(page, { settle, writes }) {
    await page.click('#promo');
    await page.click('#save');
    await settle();
    return { sections: await shown(page), writes: await writes() };
  },
  expected: { sections: ['Reviews', 'Promo'], writes: ['page=bookmarked'] },
};

module.exports = [
  {
    ...app,
    name: 'by default, unless the line is metered or slow',
    async check(page, tools) {
      const onLine = async (saveData, effectiveType) => {
        await page.addInitScript((line) => Object.assign(navigator.connection, line), { saveData, effectiveType });
        return afterPaint(page, tools);
      };
      expect(await onLine(true, '4g')).toEqual({ fetched: [], mounted: [] });
      expect(await onLine(false, '2g')).toEqual({ fetched: [], mounted: [] });
      expect(await onLine(false, '4g')).toEqual({ fetched: NAMES, mounted: ['Reviews'] });
    },
  },
  {
    ...app,
    name: "never with preload: 'intent'",
    options: { preload: 'intent' },
    async check(page, tools) {
      expect(await afterPaint(page, tools)).toEqual({ fetched: [], mounted: [] });
    },
  },
];
