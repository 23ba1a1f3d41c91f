const { execFileSync } = require('node:child_process');
const { pathToFileURL } = require('node:url');
const { launch, openPage, serve } = require('../support');
const { viteProjects } = require('../support/bundlers/vite-cli');
const { underSrc } = require('../support/bundlers/vite-steps');
const { heavy } = require('../support/stock');

const create = viteProjects();
const browsers = [];

beforeAll(async () => {
  // Recent versions of Chromium forget a failed import. With this flag they remember it, as other browsers do.
  browsers.push(await launch({ args: ['--disable-blink-features=ModuleMapDoNotCacheFailedFetch'] }), await launch());
});
afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

const panel = (name, imports = '', inside = '') => `import { useState } from 'react';
import { nextTicket } from './tickets';
${imports}
export default function ${name}() {
  const [ticket] = useState(nextTicket);
  const [isOpen, setOpen] = useState(false);
  return (
    <div data-weight="__FILLER_12KB__">
      <button id="${name}" onClick={() => setOpen(!isOpen)}>{ticket}</button>
      ${inside}
    </div>
  );
}
`;

const FILES = underSrc({
  'App.jsx': `import { useState } from 'react';
import Costs from './Costs';
import Sales from './Sales';

export default function App() {
  const [step, setStep] = useState(0);
  return (
    <main>
      <button id="next" onClick={() => setStep(step + 1)}>Next</button>
      {step > 0 && <Sales />}
      {step > 1 && <Costs />}
    </main>
  );
}
`,
  'Sales.jsx': panel(
    'Sales',
    "import Detail from './Detail';\nimport { unit } from './unit';",
    '{unit()}{isOpen && <Detail />}',
  ),
  'Costs.jsx': panel('Costs'),
  // Its chunk imports from that of Sales, so the bundler wraps the import of Sales in a choice of export.
  'Detail.jsx': panel('Detail', "import { unit } from './unit';", '{unit()}'),
  'unit.js': 'export const unit = () => navigator.language;\n',
  'tickets.js': 'let last = 0;\nexport const nextTicket = () => `ticket ${++last}`;\n',
});

function listen() {
  window.heard = [];
  addEventListener('phantom:error', () => window.heard.push('phantom:error'));
  addEventListener('vite:preloadError', (event) => {
    window.heard.push(event.payload instanceof Error && event.type);
    if (location.hash === '#cancel') event.preventDefault();
  });
}

async function remembersFailures(page, server) {
  await page.goto(`${server.origin}/`);
  const before = server.requests.length;
  for (let round = 0; round < 2; round++) await page.evaluate("import('/missing.js').catch(() => {})");
  return server.requests.slice(before).filter((file) => file === 'missing.js').length === 1;
}

test.each([
  ['Vite 8', 8, '{}'],
  ['Vite 5', 5, '{}'],
  ['chunkImportMap', 8, '{ chunkImportMap: true }'],
])('%s: a failed chunk, or a failed chunk that it imports, loads on a retry', async (_name, vite, build) => {
  const project = await create(FILES, { vite, config: `html: { cspNonce: 'n0nce' }, build: ${build}` });
  const { outDir, manifest, holding } = await project.build();
  const chunkFiles = manifest.entries.flatMap(({ files }) => files);
  const [[own], [shared]] = [holding('navigator.language'), holding('ticket ')];
  expect(manifest.entries.find(({ name }) => name === 'lazy(Sales)').files).toEqual([own, shared].sort());
  const headers = { 'content-security-policy': "script-src 'self' 'nonce-n0nce'" };
  const server = await serve(outDir, { chunkFiles, headers, delay: 0 });

  try {
    for (const browser of browsers) {
      const { page, text, close } = await openPage(browser, server, { init: listen });
      const remembers = await remembersFailures(page, server);
      for (const [file, fault, url] of [
        [own, { times: 2 }, '/'],
        [shared, { times: 2 }, '/'],
        [shared, { times: 2, as: 'html' }, '/?again#cancel'],
      ]) {
        server.fail([file], fault);
        // A hover would begin a fetch that nothing waits for yet.
        await page.mouse.move(600, 600);
        const before = server.requests.length;
        await page.goto(url);
        await page.dispatchEvent('#next', 'click');
        await page.click('#Sales');
        await page.waitForSelector('#Detail');
        await page.click('#next');
        // A second copy of the shared module would count from 1 again.
        expect([await text('#Sales'), await text('#Detail'), await text('#Costs')]).toEqual(
          [1, 2, 3].map((number) => `ticket ${number}`),
        );
        expect(server.requests.slice(before).filter((name) => name === file)).toHaveLength(fault.times + 1);
        expect(await page.evaluate(() => [...new Set(window.heard)])).toEqual(['vite:preloadError']);
        const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
        expect(urls.some((name) => name.includes('?retry='))).toBe(remembers);
      }
      await close();
    }
  } finally {
    await server.close();
  }
});

describe("with Vite's documented listener, which reloads, and a linked route whose chunk is gone", () => {
  const ROUTED = underSrc({
    ...heavy('Home', 'Orders'),
    'App.jsx': `import { Link, Route } from 'wouter';
import Home from './Home';
import Orders from './Orders';

addEventListener('vite:preloadError', () => location.reload());

export default function App() {
  return (
    <main>
      <input id="note" /><Link href="/orders">Orders</Link>
      <Route path="/" component={Home} /><Route path="/orders" component={Orders} />
    </main>
  );
}
`,
  });

  test('a fetch ahead reloads nothing, and a wait does not reload for ever', async () => {
    const { outDir, holding } = await (await create(ROUTED, { router: 'wouter' })).build();
    const [gone] = holding('Orders body');
    const server = await serve(outDir, { chunkFiles: [gone], delay: 0 });
    server.fail([gone], { as: 404 });
    const { page, goto, close } = await openPage(browsers[1], server, { saveData: false, init: listen });
    let loads = 0;
    page.on('request', (request) => request.isNavigationRequest() && loads++);
    try {
      await goto('/');
      await page.fill('#note', 'by Friday');
      await page.hover('a');
      while (server.requests.filter((file) => file === gone).length < 4) await page.waitForTimeout(50);
      expect([loads, await page.inputValue('#note'), await page.evaluate(() => window.heard)]).toEqual([1, 'by Friday', []]);
      expect(await page.getAttribute(`link[href$="${gone}"]`, 'fetchpriority')).toBe('low');

      // The listener reloads once, and Phantom's own reload follows.
      await page.goto('/orders', { waitUntil: 'commit' });
      while (loads < 4) await page.waitForTimeout(50);
      await page.waitForSelector('#note');
      expect([loads, await page.evaluate(() => window.heard)]).toEqual([4, ['phantom:error']]);
    } finally {
      await close();
      await server.close();
    }
  });
});

test("an import error whose text is constant, as Safari's is, comes to name its file", async () => {
  const script = `const { __phantom_retry } = await import(${JSON.stringify(pathToFileURL(require.resolve('../../dist/vite-adapter/retry.mjs')))});
    const load = () => Promise.reject(new TypeError('Importing a module script failed.'));
    for (const file of ['a.js', 'b.js'])
      await __phantom_retry('http://localhost/', [file], false, false, (attempt) => attempt(load)).catch((error) => console.log(error.message));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(printed.match(/\w\.js/g)).toEqual(['a.js', 'b.js']);
});
