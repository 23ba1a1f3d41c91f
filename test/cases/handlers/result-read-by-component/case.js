module.exports = {
  split: ['returnsNothing', 'getsNoEvent', 'resultIgnored'],
  stays: ['refuseToggle', 'checkForm', 'recordStep'],
  notInEntry: ['through-a-component', 'on-an-element'],

  async drive(page, { cold, text, writes }) {
    await cold(async () => {
      await page.click('#next');
      await page.fill('input', 'Oslo');
      for (const id of ['#next', '#toggle', '#component', '#eventless', '#element']) await page.click(id);
    });
    return { step: await text('#next'), toggle: await text('#toggle'), writes: await writes() };
  },
  expected: {
    step: 'Step 2',
    toggle: 'Off',
    writes: ['step=1', 'toggle=refused', 'button=through-a-component', 'eventless=ran', 'element=on-an-element'],
  },
};
