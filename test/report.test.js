const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { gzipSync } = require('node:zlib');
const { PhantomPlugin } = require('phantom-loader');
const { ProvidePlugin } = require('webpack');
const { createProject, describeStats, launch, runWebpack, webpackConfig } = require('./support');
const { viteProjects } = require('./support/bundlers/vite-cli');
const { storePage, storeWithRoutes } = require('./support/store-app');

const MARKUP = `<img src=x onerror=alert(1)>&amp;'$&`;
const createVite = viteProjects();
const projects = [];
let browser;
let outDir;
let entryFiles;

async function buildWithWebpack(files, settings, options) {
  const project = projects[projects.push(await createProject(files, settings)) - 1];
  const config = webpackConfig(project, settings);
  config.plugins.push(new PhantomPlugin({ reportPath: 'meta/report.html', silent: true, ...options }));
  return { outDir: config.output.path, root: project.root, ...describeStats(await runWebpack(config)) };
}

beforeAll(async () => {
  browser = await launch();
  ({ outDir, entryFiles } = await buildWithWebpack(storeWithRoutes, { router: 7, minify: true }));
});
afterAll(() => Promise.all([browser?.close(), ...projects.map(({ remove }) => remove())]));

/** From the disk and offline. `events` has every error, dialog and further request. */
async function open(file, settings) {
  const page = await browser.newPage({ offline: true, ...settings });
  const url = pathToFileURL(file).href;
  const events = [];
  page.on('request', (request) => request.url() !== url && events.push(request.url()));
  for (const type of ['console', 'pageerror', 'dialog']) page.on(type, (event) => events.push(`${type}: ${event}`));
  await page.goto(url);
  const texts = (selector) => page.locator(selector).allInnerTexts();
  const rows = async (selector) => (await texts(selector)).map((text) => text.replace(/\s+/g, ' ').trim());
  return { page, events, texts, rows };
}

const openReport = (settings) => open(path.join(outDir, 'meta/report.html'), settings);

async function expectTrueToOutput(folder, report, initial) {
  const { entries } = JSON.parse(fs.readFileSync(path.join(folder, 'phantom.manifest.json'), 'utf8'));
  const filesOf = (...names) => entries.filter(({ name }) => names.includes(name)).flatMap(({ files }) => files);
  const read = (file) => fs.readFileSync(path.join(folder, file));
  const size = (files, pack = gzipSync) => {
    const bytes = [...new Set(files)].reduce((sum, file) => sum + pack(read(file)).length, 0);
    return `${(bytes / 1000).toFixed(1)} kB`;
  };
  const { page, events, texts, rows } = await open(path.join(folder, report));

  expect((await texts('dd b'))[1]).toBe(size(initial));
  expect(await texts('.route .path')).toEqual(['/', '/account', '/account/orders', '/tea/:id']);
  const always = [...initial, ...String(read('index.html')).match(/(assets\/)?phantom-preload[\w.]+/)].filter((name) => /js$/.test(name));
  expect(await texts('.route summary b')).toEqual([
    size(always),
    size([...always, ...filesOf('lazy(Account)', 'lazy(Profile)')]),
    size([...always, ...filesOf('lazy(Account)', 'lazy(Orders)')]),
    size([...always, ...filesOf('lazy(ProductPage)')]),
  ]);
  const later = size(filesOf('lazy(Reviews)', 'lazy(Faq)', 'lazy(Promo)', 'handleBuy'));
  expect(await texts('.route summary > :last-child')).toEqual(['', '', '', `+${later}`]);
  expect(await texts('#entry li')).toContainEqual(expect.stringMatching(/^app code <?\d+%$/));

  const joined = Buffer.concat([...new Set([...initial, ...entries.flatMap(({ files }) => files)])].map(read));
  const [saved, unsplit] = (await texts('dd'))[3].match(/[\d.]+(?= kB)/g).map(Number);
  expect(unsplit / (gzipSync(joined).length / 1000)).toBeCloseTo(1, 1);
  expect(saved).toBeCloseTo(unsplit - parseFloat((await texts('dd b'))[2]), 0);
  expect(await rows('.strategies li')).toContainEqual(expect.stringMatching(/^route A page\./));

  const splits = await rows('#splits tbody tr');
  const promo = filesOf('lazy(Promo)');
  expect(splits).toHaveLength(entries.length);
  expect(splits).toContainEqual(
    expect.stringContaining(
      `Promo src/ProductPage.jsx:26 interaction ${size(promo)} ${size(promo, Buffer.from)} 1 it is conditional`,
    ),
  );
  expect(splits).toContainEqual(expect.stringMatching(/^handleBuy .* handler .*Browser API: window referenced/));
  expect(await rows('#missed tbody tr')).toEqual([
    expect.stringMatching(/^Editor src\/ProductPage.jsx:28 12\.\d KB .*ref.* use the ref inside the component$/),
    expect.stringMatching(/^Zoom src\/ProductPage.jsx:27 3\.\d KB /),
  ]);
  expect(events).toEqual([]);
  await page.close();
}

test("shows webpack's emitted sizes, by route and by split, and the missed savings", () =>
  expectTrueToOutput(outDir, 'meta/report.html', entryFiles));

test("shows Vite's", async () => {
  const plugins = "phantom({ reportPath: 'report.html' }), react()";
  const built = await (await createVite(storeWithRoutes, { router: 7, plugins })).build();
  const initial = String(built.files['index.html']).match(/assets\/[\w.-]+\.js/g);
  await expectTrueToOutput(
    built.outDir,
    'report.html',
    initial.filter((file) => !file.includes('phantom-preload')),
  );
});

test('is filtered and opened by keyboard', async () => {
  const { page, texts } = await openReport();
  await page.keyboard.press('/');
  await page.keyboard.type('VIEWPORT faq');
  expect(await texts('#splits tbody tr:visible th b')).toEqual(['Faq']);
  expect(await texts('#splits h2, #missed h2, output')).toEqual([
    '2 matches',
    'Splits 1 of 8',
    'Missed savings 0 of 2',
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await texts('.route[open] .path')).toEqual(['/tea/:id']);
  expect((await texts('.route[open] li b')).sort()).toEqual(['Faq', 'ProductPage', 'Promo', 'Reviews', 'handleBuy']);
  await page.keyboard.press('/');
  await page.keyboard.press('Escape');
  expect(await texts('#splits tbody tr:visible')).toHaveLength(8);
  await page.close();
});

/** Runs in the page: the lowest contrast of any text with what is behind it, and the page's own brightness. */
function measureContrast() {
  const luminance = (color) =>
    color
      .match(/[\d.]+/g)
      .slice(0, 3)
      .map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index], 0);
  const behind = (node) => {
    const color = getComputedStyle(node).backgroundColor;
    return color === 'rgba(0, 0, 0, 0)' ? behind(node.parentElement) : luminance(color);
  };
  const ratios = [...document.querySelectorAll('body *')].map((node) => {
    const pair = [luminance(getComputedStyle(node).color), behind(node)].map((value) => value + 0.05);
    return node.textContent.trim() ? Math.max(...pair) / Math.min(...pair) : Infinity;
  });
  const overflows = document.documentElement.scrollWidth > innerWidth;
  return { lowest: Math.min(...ratios), isDark: behind(document.body) < 0.5, overflows };
}

test.each(['light', 'dark'])('is legible in %s, on a narrow screen too', async (colorScheme) => {
  const { page } = await openReport({ colorScheme, viewport: { width: 380, height: 700 } });
  const { lowest, ...rest } = await page.evaluate(measureContrast);
  expect(lowest).toBeGreaterThan(4.5);
  expect(rest).toEqual({ isDark: colorScheme === 'dark', overflows: false });
  await page.close();
});

test("keeps names from the user's code as text, and holds no absolute path", async () => {
  const { 'src/ProductPage.jsx': page, 'src/App.jsx': app, ...rest } = storeWithRoutes;
  const built = await buildWithWebpack(
    {
      ...rest,
      [`src/${MARKUP}.jsx`]: page,
      'src/App.jsx': app
        .replace("'./ProductPage'", () => JSON.stringify(`./${MARKUP}`))
        .replace('tea/:id', '</script><b>'),
    },
    { router: 7 },
  );
  const file = path.join(built.outDir, 'meta/report.html');
  const report = await open(file);
  expect(await report.texts('.route .path')).toContain('/</script><b>');
  expect(await report.texts('#missed .place')).toContain(`src/${MARKUP}.jsx:28`);
  expect(await report.page.locator('img').count()).toBe(0);
  expect(report.events).toEqual([]);
  expect(fs.readFileSync(file, 'utf8')).not.toContain(built.root);
  await report.page.close();
});

test('accounts for what is heavy, also where only the bundler adds it', async () => {
  const heavyPackage = (name) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, main: 'index.js' }),
    [`node_modules/${name}/index.js`]: "module.exports = '__FILLER_30KB__';",
  });
  const app = "import table from 'table';\nexport default () => table + shim;";
  const project = await createProject({ ...heavyPackage('table'), ...heavyPackage('shim'), 'src/App.jsx': app });
  projects.push(project);
  const config = webpackConfig(project);
  config.plugins.push(new ProvidePlugin({ shim: 'shim' }), new PhantomPlugin({ reportPath: 'report.html', silent: true }));
  await runWebpack(config);
  const { page, rows } = await open(path.join(config.output.path, 'report.html'));
  expect((await rows('#heavy tbody tr')).sort()).toEqual([
    expect.stringMatching(/^shim \/ 1[5-7].\d kB no import in the app's source leads to it/),
    expect.stringMatching(/^table \/ src\/main.jsx:3 › src\/App.jsx:1 › table 1[5-7].\d kB the first view uses table/),
  ]);
  expect(await rows('#missed .body')).toEqual([expect.stringMatching(/^No one component/)]);
  await page.close();
});

test('is written outside the output folder for an app with no route and no split', async () => {
  const reportPath = path.join(projects[0].root, 'elsewhere/report.html');
  await buildWithWebpack(storePage, {}, { reportPath, manifestPath: false, enableLazy: false, enableHandlers: false });
  const { page, texts, rows } = await open(reportPath);
  expect(await rows('.route summary')).toEqual([expect.stringMatching(/^\/ .* kB 100%$/)]);
  expect(await texts('#splits .body')).toEqual(['Nothing was split.']);
  expect((await rows('#missed tbody tr'))[0]).toMatch(/enableLazy is off turn enableLazy on$/);
  await page.close();
});
