module.exports = {
  split: ['assignLast', 'addToBasket', 'printReceipt', 'takeTicket', 'readLast'],
  notInEntry: ['after-assigning'],
  once: ['the-only-basket', 'the-only-receipts'],

  async drive(page, { cold, text, writes }) {
    await cold(async () => {
      for (const id of ['#read', '#assign', '#read', '#ticket']) await page.click(id);
      await page.dblclick('#add');
      await page.dblclick('#print');
      await page.fill('input', 'show');
    });
    await page.click('#ticket');
    return { shown: await text('output'), writes: (await writes()).sort() };
  },
  expected: {
    shown: 'assign 3 2',
    writes: [
      'assigned=after-assigning', 'basket=2', 'basket=3', 'last=assign', 'last=nothing', 'receipts=2', 'receipts=3',
      'ticket=1', 'ticket=3',
    ],
  },
};
