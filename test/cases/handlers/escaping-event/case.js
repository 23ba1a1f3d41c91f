module.exports = {
  split: ['trackFirst', 'trackAlias', 'trackLast'],
  maySplit: ['submitTracked'],
  stays: ['onValid'],
  notInEntry: ['after-tracking'],

  async drive(page, { cold, writes }) {
    await cold(async () => {
      for (const target of ['#first', '#last', '#alias', '#tracked', '#wrapped button']) await page.click(target);
    });
    return {
      path: new URL(page.url()).pathname,
      ticked: await page.locator(':checked').count(),
      problem: await page.getAttribute('#wrapped', 'data-problem'),
      writes: (await writes()).sort(),
    };
  },
  expected: {
    path: '/',
    ticked: 0,
    problem: 'none',
    writes: ['alias=ran', 'first=after-tracking', 'last=ran', 'tracked=ran', 'valid=Oslo'],
  },
};
