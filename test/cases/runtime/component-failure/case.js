const { recordFailures, shown } = require('../../../support/steps');
const { aboveTheFold, deferred, heavy } = require('../../../support/stock');

async function nextFailures(page) {
  await page.waitForFunction(() => window.failures.length > 0);
  return page.evaluate(() => window.failures.splice(0));
}

module.exports = {
  files: { ...aboveTheFold, ...heavy('Reviews', 'Promo') },
  split: [...deferred('viewport', 'Reviews'), ...deferred('interaction', 'Promo')],
  saveData: false,

  async drive(page) {
    await page.click('#promo');
    await shown(page, 'Reviews');
    return shown(page, 'Promo');
  },
  expected: ['Reviews', 'Promo'],

  async check(page, { fail, goto, requested, restore }) {
    // Promo fails too, but it is only being fetched ahead, so nobody hears of it. A key asks for Reviews.
    const onlyReviews = [{ cancelable: true, id: expect.stringContaining('Reviews'), isError: true }];
    await page.addInitScript(recordFailures);
    fail();
    await goto();
    await page.keyboard.press('Shift');
    expect(await nextFailures(page)).toEqual(onlyReviews);
    expect(requested('lazy(Promo)')).toBe(true);

    await page.locator('input').pressSequentially('hi');
    expect(await nextFailures(page)).toEqual(onlyReviews);
    expect(await shown(page)).toEqual([]);

    restore();
    await page.evaluate(() => window.dispatchEvent(new Event('online')));
    expect(await shown(page, 'Reviews')).toEqual(['Reviews']);
    await page.click('#promo');
    expect(await shown(page, 'Promo')).toEqual(['Reviews', 'Promo']);
    expect(await page.inputValue('input')).toBe('hi');
  },
};
