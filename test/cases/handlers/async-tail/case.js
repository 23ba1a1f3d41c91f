module.exports = {
  routes: { '/order.json': '{ "id": 7 }', '/broken.json': '{' },
  split: ['handleOrder'],
  // Its first update stands inside the `try`, so no head can keep it.
  stays: ['handleRefund'],
  notInEntry: ['/order.json', 'ordered-as'],

  async drive(page, { cold, text, writes }) {
    await cold(() => page.click('#order'));
    await page.waitForSelector('#order:enabled');
    const ordered = await text('output');
    await cold(() => page.click('#refund'));
    await page.waitForSelector('text=Failed');
    return { ordered, refunded: await text('output'), writes: await writes() };
  },
  expected: { ordered: 'ordered-as 7', refunded: 'Failed with SyntaxError', writes: [] },

  async check(page, { goto, hold, release, settle, text }) {
    hold();
    await goto();
    await page.click('#order');
    await settle();
    expect(await page.isDisabled('#order')).toBe(true);
    await release();
    expect(await text('output')).toBe('ordered-as 7');
  },
};
