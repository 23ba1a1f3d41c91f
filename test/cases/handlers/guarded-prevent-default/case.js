module.exports = {
  split: ['handleEscape', 'handleDigit', 'neverPrevent', 'preventLast'],
  stays: ['onlyPrevent'],
  notInEntry: ['history.back()', 'refused-digit', 'ticked-freely'],

  init() {
    window.prevented = [];
    addEventListener('keydown', (e) => e.defaultPrevented && window.prevented.push(e.key));
  },

  async drive(page, { cold, writes }) {
    await cold(async () => {
      await page.evaluate(() => history.pushState(null, '', '#searching'));
      await page.locator('#search').pressSequentially('ab');
      await page.keyboard.press('Escape');
      await page.locator('#letters').pressSequentially('c1d2');
      for (const id of ['#locked', '#fixed', '#free']) await page.click(id);
    });
    await page.waitForFunction(() => location.hash === '');
    return {
      typed: [await page.inputValue('#search'), await page.inputValue('#letters')],
      prevented: await page.evaluate(() => window.prevented),
      ticked: await page.locator(':checked').evaluateAll((boxes) => boxes.map((box) => box.id)),
      writes: (await writes()).sort(),
    };
  },
  expected: {
    typed: ['ab', 'cd'],
    prevented: ['Escape', '1', '2'],
    ticked: ['free'],
    writes: ['free=ticked-freely', 'locked=yes', 'refused-digit=1', 'refused-digit=2'],
  },
};
