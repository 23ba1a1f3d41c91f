const twice = (write) => [write, write];

const clicks = {
  split: ['save', 'nextPage', 'like', 'pay', 'pickFirst', 'notify', 'disableLast', 'pickLast'],
  notInEntry: ['saved-once', 'paid-once'],

  async drive(page, { cold, text, writes }) {
    await cold(async () => {
      for (const button of await page.locator('button').all()) await button.dblclick({ force: true });
    });
    const counts = [await text('#counts'), await text('#picks')];
    return { counts, notice: await text('#notice'), writes: (await writes()).sort() };
  },
  expected: {
    counts: ['page 3, 2 likes', '4 picks'],
    notice: 'Noted',
    writes: [
      ...twice('like=ran'), ...twice('notify=ran'), 'page=1', 'page=2', 'pay=paid-once',
      ...twice('pick-first=ran'), ...twice('pick-last=ran'), 'save=saved-once', 'send=ran',
    ],
  },
};

const afterALongWait = {
  ...clicks,
  name: 'when the chunk outlasts the hold',
  init() {
    const { setTimeout } = window;
    window.setTimeout = (run, delay, ...rest) => setTimeout(run, delay === 10_000 ? 0 : delay, ...rest);
  },
};

module.exports = [{ name: 'when the chunk comes soon', ...clicks }, afterALongWait];
