const fs = require('node:fs');
const { heavyPackage, source } = require('../../../support/inline');

const app = (name, text, split) => ({
  name,
  files: { ...heavyPackage('sheets'), 'App.jsx': source([], `import { run } from 'sheets';\n${text}`) },
  routes: { '/rows.json': '"rows"' },
  split,
  async drive(page, { cold }) {
    const download = page.waitForEvent('download');
    await cold(() => page.click('#export'));
    return fs.readFileSync(await (await download).path(), 'utf8');
  },
  expected: 'sheets-ran rows',
});

module.exports = [
  app('a link whose click sets its address', `const urlOf = (text) => URL.createObjectURL(new Blob([text]));
export default function App() {
  const [href, setHref] = useState('#');
  return <a id="export" download="rows.txt" href={href} onClick={() => setHref(urlOf(run('rows')))}>Export</a>;
}`, []),

  app('a link that the app clicks and revokes', `function save(text) {
  const link = document.body.appendChild(document.createElement('a'));
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = 'rows.txt';
  link.click();
  URL.revokeObjectURL(link.href);
  link.remove();
}
export default function App() {
  async function exportRows() {
    const rows = await (await fetch('/rows.json')).json();
    save(run(rows));
  }
  return <button id="export" onClick={exportRows}>Export</button>;
}`, ['exportRows']),
];
