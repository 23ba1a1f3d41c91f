const fs = require('node:fs');
const path = require('node:path');
const { launch, openPage } = require('../support');
const { pageFor, viteProjects } = require('../support/bundlers/vite-cli');
const { underSrc } = require('../support/bundlers/vite-steps');
const { stateful } = require('../support/stock');

const create = viteProjects();
let browser;

beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

const FILES = {
  ...underSrc({
    // In a package of its own, so that the plan names what it imports by path.
    'kit/package.json': '{ "name": "kit" }',
    'kit/Promo.jsx': `import 'tickets';\n${stateful('Promo')['Promo.jsx']}`,
    'kit/index.js': "export { default as Promo } from './Promo';\n",
    'App.jsx': `import { useState } from 'react';
import { Promo } from './kit';
import { stamp } from './stamp';

export default function App() {
  const [show, setShow] = useState(false);
  const save = () => localStorage.setItem('saved', stamp('save-1'));
  const clear = () => localStorage.setItem('saved', 'cleared');
  return (
    <main>
      <button id="show" onClick={() => setShow(true)}>Show</button>
      <button id="save" onClick={save}>save-1</button>
      <button id="clear" onClick={clear}>clear</button>
      {show && <Promo />}
    </main>
  );
}
`,
    'stamp.js': 'export const stamp = (text) => `${text} stamp-1`;\n',
  }),
  'node_modules/tickets/package.json': '{ "name": "tickets", "version": "1.0.0", "main": "index.js" }',
  'node_modules/tickets/index.js': 'exports.copies = window.copies = (window.copies || 0) + 1;\n',
};

async function openDev(files, settings, url = '/') {
  const project = await create(files, { realReact: true, plugins: 'phantom({ dev: true }), react()', ...settings });
  const server = await project.dev();
  const tab = await openPage(browser, server);
  const requests = [];
  tab.page.on('request', (request) => requests.push(request.url()));
  await tab.page.goto(url);
  await tab.page.waitForSelector('#show', { timeout: 60_000 });
  await tab.page.evaluate(() => (window.isSamePage = true));

  /** Saves a change, and waits until the page has taken it. */
  async function edit(name, from, to, outcome = /^\[vite\] hot updated/) {
    const text = fs.readFileSync(path.join(project.root, name), 'utf8');
    expect(text).toContain(from);
    const updated = tab.page.waitForEvent('console', (message) => outcome.test(message.text()));
    project.write({ [name]: text.replaceAll(from, to) });
    await updated;
    await tab.settle();
  }

  async function saved() {
    await tab.page.evaluate(() => localStorage.clear());
    await tab.page.click('#save');
    return (await tab.page.waitForFunction(() => localStorage.saved)).jsonValue();
  }

  const requested = (pattern) => requests.some((url) => pattern.test(url));
  return { ...tab, project, server, edit, saved, requested };
}

describe.each([
  [8, 'default'],
  [8, 'swc'],
  [5, 'default'],
  [5, 'swc'],
])('Vite %i with the %s React plugin', (vite, plugin) => {
  test('splits, and Fast Refresh keeps state through edits in a row', async () => {
    const { page, text, errors, edit, saved, requested, server, close } = await openDev(FILES, { vite, plugin });
    expect(await page.evaluate(() => window.copies)).toBe(1);
    expect([requested(/Promo\.jsx/), requested(/phantom=handlers/)]).toEqual([false, false]);
    await page.click('#show');
    await page.click('#Promo button');
    expect(await saved()).toBe('save-1 stamp-1');
    expect([requested(/Promo\.jsx/), requested(/phantom=handlers/)]).toEqual([true, true]);

    for (const round of [2, 3]) {
      await edit('src/App.jsx', `save-${round - 1}`, `save-${round}`);
      await page.waitForSelector(`text=save-${round}`);
      expect(await saved()).toBe(`save-${round} stamp-1`);
    }
    for (const [from, to] of [
      ['body', 'second'],
      ['second', 'third'],
    ]) {
      await edit('src/kit/Promo.jsx', from, to);
      await page.waitForSelector(`text=Promo ${to}`);
    }
    // The segments that the edits have outdated imported this file too.
    await edit('src/stamp.js', 'stamp-1', 'stamp-2');
    expect(await saved()).toBe('save-3 stamp-2');
    await edit('src/App.jsx', 'save-3', 'save-1');
    await page.waitForSelector('text=save-1');
    expect(await saved()).toBe('save-1 stamp-2');

    expect(await text('#Promo')).toBe('Promo third 1');
    expect(await page.evaluate(() => [window.isSamePage, window.copies])).toEqual([true, 1]);
    expect(errors).toEqual([]);
    expect(server.output()).not.toMatch(/page reload|new dependencies|error/i);
    await close();
  });
});

describe.each([8, 5])('Vite %i', (vite) => {
  test('follows edits that change the plan, on a page that is no input', async () => {
    const files = { ...FILES, 'index.html': '<p>No script</p>', 'shop/index.html': pageFor('src/main.jsx') };
    const settings = { vite, config: "base: '/base/'" };
    const { page, text, edit, requested, project, close } = await openDev(files, settings, '/base/shop/');
    expect(requested(/Promo\.jsx/)).toBe(false);

    // The host must now import the stylesheet, although only the component that it has not loaded was edited.
    project.write({ 'src/kit/promo.css': '#show { color: rgb(1, 2, 3) }' });
    await edit('src/kit/Promo.jsx', 'import {', "import './promo.css';\nimport {");
    await page.waitForFunction(() => getComputedStyle(document.querySelector('#show')).color === 'rgb(1, 2, 3)');
    expect(requested(/Promo\.jsx/)).toBe(false);

    await page.click('#show');
    await page.click('#Promo button');
    await edit('src/kit/Promo.jsx', 'return (', 'return ((', /Failed to reload/);
    await edit('src/kit/Promo.jsx', 'return ((', 'return (');
    expect(await text('#Promo')).toBe('Promo body 1');
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    await close();
  });
});
