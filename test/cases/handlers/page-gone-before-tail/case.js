module.exports = {
  routes: { '/out': '<h1>Gone</h1>' },
  split: ['plainButton', 'preventedSubmit', 'resetForm'],
  stays: ['followLink', 'insideLink', 'submitForm', 'clickSubmit', 'sometimesPrevented'],
  notInEntry: ['plain-button', 'prevented-submit'],

  async drive(page, { cold }) {
    await cold(async () => {
      await page.fill('input', 'Oslo');
      for (const id of ['#reset', '#plain', '#prevented']) await page.click(id);
    });
    for (const id of ['#link', '#submit', '#sometimes']) {
      await cold(() => page.click(id));
      await page.waitForSelector('h1');
    }
    return page.evaluate(() => ({ ...localStorage }));
  },
  expected: {
    reset: 'Oslo', plain: 'plain-button', prevented: 'prevented-submit',
    link: 'ran', inside: 'ran', submit: 'ran', button: 'ran', sometimes: 'ran',
  },
};
