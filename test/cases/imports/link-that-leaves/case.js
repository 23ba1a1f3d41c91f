const { heavyPackage, source } = require('../../../support/inline');

// The `await` ends at once in the unsplit app, well before the page does.
module.exports = {
  files: {
    ...heavyPackage('sheet'),
    'audit.js': "import { run } from 'sheet';\nexport const label = 'Sign out';\nexport async function audit() {\n  const user = await 'ann';\n  sessionStorage.audit = run(user);\n}",
    'App.jsx': source([], `import { audit, label } from './audit';
export default () => <a href="/bye.html" onClick={() => { audit(); }}>{label}</a>;`),
  },
  routes: { '/bye.html': '<h1>Bye</h1>' },
  split: [],
  inEntry: ['sheet-ran'],

  async drive(page, { cold }) {
    await cold(() => page.click('a'));
    await page.waitForSelector('h1');
    return page.evaluate(() => sessionStorage.audit);
  },
  expected: 'sheet-ran ann',
};
