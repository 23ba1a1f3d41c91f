module.exports = {
  split: ['save', 'publish'],
  maySplit: ['onClick'],
  errors: [/^Cannot publish from \/$/],

  async drive(page, { cold, writes }) {
    await cold(async () => {
      for (const text of ['one', 'bad', 'two']) {
        await page.fill('input', text);
        await page.click('#save');
        await page.click('#publish');
      }
    });
    const coldCalls = await writes();
    await page.fill('input', 'warm');
    const duringTheEvent = await page.locator('#save').evaluate((button) => {
      let saved;
      window.bubbled = () => (saved = localStorage.getItem('save'));
      button.click();
      return saved;
    });
    return { coldCalls, duringTheEvent };
  },
  expected: {
    coldCalls: ['save=one', 'publish=one', 'save=bad', 'save=two', 'publish=two'],
    duringTheEvent: 'warm',
  },

  async check(page, { goto, hold, release, requests, filesOf, writes }) {
    hold();
    await goto();
    await page.click('#save', { clickCount: 3 });
    await release();
    expect(await writes()).toHaveLength(3);
    expect(requests.filter((file) => filesOf('save').includes(file))).toEqual(filesOf('save'));
  },
};
