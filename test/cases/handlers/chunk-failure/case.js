const shared = {
  split: ['save'],
  delay: 0,

  init() {
    window.failures = [];
    addEventListener('phantom:error', (event) => {
      window.failures.push({ cancelable: event.cancelable });
      if (location.hash === '#handled') event.preventDefault();
    });
  },

  async drive(page, { cold, writes }) {
    await cold(() => page.click('button'));
    return writes();
  },
  expected: ['cart=saved'],
};

/** What Chromium and Firefox log for a failed request. */
const BROWSERS_OWN = /^(Failed to load resource|Loading (module from|failed for))/;

/** Clicks while the chunk is unreachable, and again once it is back. Gives the errors that nothing caught. */
async function failThenRecover(page, { fail, restore, goto, settle, requests, filesOf, writes }, url) {
  const uncaught = [];
  page.on('pageerror', (error) => BROWSERS_OWN.test(error.message) || uncaught.push(error));
  page.on('console', (message) => {
    if (message.type() === 'error' && !BROWSERS_OWN.test(message.text())) uncaught.push(message);
  });
  fail('save');
  await goto(url);
  await page.locator('input').evaluate((input) => (input.value = 'typed'));
  await page.dispatchEvent('button', 'click');
  await page.waitForFunction(() => window.failures.length > 0);
  await settle();
  expect(await page.evaluate(() => window.failures)).toEqual([{ cancelable: true }]);
  expect(requests.filter((file) => filesOf('save').includes(file))).toHaveLength(4);
  expect(await writes()).toEqual([]);

  restore();
  await page.click('button');
  await page.waitForFunction(() => localStorage.cart);
  expect(await writes()).toEqual(['cart=saved']);
  expect(await page.inputValue('input')).toBe('typed');
  return uncaught;
}

module.exports = [
  {
    ...shared,
    name: 'reported, then tried again',
    async check(page, tools) {
      expect(await failThenRecover(page, tools, '/')).toHaveLength(1);
    },
  },
  {
    ...shared,
    name: 'phantom:error cancelled',
    async check(page, tools) {
      expect(await failThenRecover(page, tools, '/#handled')).toHaveLength(0);
    },
  },
];
