// The page in `apps/next/app/office`: one of each kind of cold code, beside twins that the first view shows.
const { heavy } = require('../../support/stock');

/** Each has a filler of its own, since under Turbopack `phantom size` knows a file by its strings. */
const FILES = Object.fromEntries(
  Object.entries(heavy('Billing', 'Board', 'Books', 'Door', 'Edit', 'List', 'Overview')).map(([name, text], index) => [
    name,
    text.replace('12KB', `${13 + index}KB`),
  ]),
);

/** What each button shows. The dialog is last, since it covers the page. */
const OPENED = {
  Books: 'Books body 0',
  Board: 'Board body 0',
  Archive: 'stamp pack orders',
  Checkout: 'Checkout body /api/orders',
  Dashboard: 'Dashboard body round round',
  Billing: 'Billing body 0',
  Edit: 'Edit body 0',
};
const COLD = ['Books body', 'Board body', 'pack code', 'AxiosError', 'chartjs-size-monitor', 'Billing body', 'Edit body'];
const FIRST = ['Door body', 'List body', 'stamp code', 'Overview body'];

/** Opens each part, and gives what it showed and which code the first view had. */
async function tour({ page, text, errors, firstView, close }) {
  const shown = {};
  for (const name of Object.keys(OPENED)) {
    await page.getByText(`Open ${name}`).click();
    shown[name] = await text(`#${name}`);
  }
  await page.reload();
  const signedIn = await text('#Books');
  await close();
  return { shown, signedIn, errors, code: [...FIRST, ...COLD].filter((mark) => firstView.code.includes(mark)) };
}

async function expectSameOffice(unsplit, split) {
  const right = { shown: OPENED, signedIn: OPENED.Books, errors: [] };
  expect(await tour(unsplit)).toEqual({ ...right, code: [...FIRST, ...COLD] });
  expect(await tour(split)).toEqual({ ...right, code: FIRST });
}

module.exports = { FILES, expectSameOffice };
