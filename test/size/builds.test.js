// `phantom size` against a browser, and its advice against the change, under each bundler.
const fs = require('node:fs');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { PhantomPlugin } = require('phantom-loader');
const { createProject, launch, openPage, runWebpack, serve, webpackConfig } = require('../support');
const { viteProjects } = require('../support/bundlers/vite-cli');
const { packageOf, size } = require('./support');

const page = (name) => `export default function ${name}() {\n  return <p title="__FILLER_12KB__">${name}</p>;\n}\n`;
const data = (kilobytes) => `export default '__FILLER_${kilobytes}KB__';\n`;

const APP = `import { lazy, Suspense, useEffect } from 'react';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { Failure } from 'requests';
import Home from './Home';
import Tea from './Tea';

const Shop = lazy(() => import('./Shop'));
const language = navigator.language.slice(0, 2);
const router = createBrowserRouter([
  { path: '/', element: <Home /> },
  { path: '/tea/:id', element: <Tea /> },
  { path: '/shop', element: <Suspense><Shop /></Suspense> },
  { path: '/help', lazy: async () => ({ Component: (await import('./Help')).default }) },
]);
addEventListener('error', ({ error }) => console.log(error instanceof Failure));

async function startUp() {
  window.started = [await import('metrics'), await import(\`./words/\${language}.js\`)];
}

export default function App() {
  useEffect(() => void startUp(), []);
  const print = () => import('./printer').then(console.log);
  return <><button onClick={print}>Print</button><RouterProvider router={router} /></>;
}
`;
const FILES = {
  ...packageOf('requests', { 'index.js': "export class Failure { text = '__FILLER_40KB__'; }" }),
  ...packageOf('metrics', { 'index.js': data(16) }),
  ...Object.fromEntries(['Home', 'Tea', 'Shop', 'Help'].map((name) => [`src/${name}.jsx`, page(name)])),
  'src/printer.js': data(20),
  'src/words/de.js': data(14),
  'src/words/en.js': data(10),
  'src/App.jsx': APP,
};
const ADVISED = APP.replace(/import \{ Failure.*\n/, '').replace('error instanceof Failure', "error.name === 'Failure'");

const createVite = viteProjects();
const projects = [];
let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => Promise.all([browser?.close(), ...projects.map(({ remove }) => remove())]));

async function compile(files, options, adapt, run = runWebpack) {
  const project = projects[projects.push(await createProject(files, { router: 7 })) - 1];
  const config = webpackConfig(project, { minify: true });
  adapt?.(config);
  config.plugins.push(new PhantomPlugin({ silent: true, ...options }));
  await run(config);
  return { outDir: config.output.path, root: project.root };
}

function forRspack(config) {
  const jsc = { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic' } }, target: 'es2022' };
  config.module = { rules: [{ test: /\.jsx$/, loader: 'builtin:swc-loader', options: { jsc } }] };
  config.optimization = {};
  config.plugins = [new (require('@rspack/core').HtmlRspackPlugin)({ template: 'index.html' })];
}

const runRspack = (config) =>
  new Promise((resolve, reject) =>
    require('@rspack/core')(config, (error, stats) => (error || stats.hasErrors() ? reject(error ?? new Error(stats.toString())) : resolve())),
  );

const BUILDS = {
  webpack: (files, options) => compile(files, options),
  Rspack: (files, options) => compile(files, options, forRspack, runRspack),
  async Vite(files, options = {}) {
    const project = await createVite(files, { router: 7, plugins: `phantom(${JSON.stringify(options)}), react()` });
    return { ...(await project.build()), root: project.root };
  },
};

const json = async ({ outDir }, ...args) => JSON.parse((await size(outDir, '.', '--json', ...args)).stdout);

async function fetchedAt(outDir, url, state) {
  const server = await serve(outDir);
  const tab = await openPage(browser, server, { init: state === 'signedIn' ? "localStorage.user = 'Ada'" : undefined });
  try {
    await tab.goto(url);
    await tab.page.waitForFunction(() => window.started && document.querySelector('p'));
    await tab.settle();
    const files = [...new Set(server.requests)].filter((file) => file.endsWith('.js')).sort();
    return { files, js: files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(path.join(outDir, file))).length, 0) };
  } finally {
    await Promise.all([tab.close(), server.close()]);
  }
}

async function expectAsFetched(built, urls) {
  for (const row of urls)
    expect({ url: row.url, js: row.js, files: row.files.map(({ file }) => file).sort() }).toEqual({
      url: row.url,
      ...(await fetchedAt(built.outDir, row.url.replace(':id', '1'), row.state)),
    });
}

test.each(Object.keys(BUILDS))('%s: each URL is what a browser fetches, and the top advice saves what it says', async (bundler) => {
  const built = await BUILDS[bundler](FILES);
  const before = await json(built);
  expect(before.urls.map(({ url }) => url)).toEqual(['/', '/help', '/shop', '/tea/:id']);
  await expectAsFetched(built, before.urls);
  const [top, next] = before.urls[0].heavy;
  expect([top, next]).toMatchObject([
    { name: 'requests', code: 'only-instanceof', chain: ['src/main.jsx:3', 'src/App.jsx:3', 'requests'] },
    { name: 'metrics', code: 'start-up-import' },
  ]);
  expect(fs.readFileSync(path.join(built.outDir, 'phantom.size.json'), 'utf8')).not.toContain(built.root);
  if (built.stdout) expect(built.stdout).toContain(`First view of /: ${(before.urls[0].js / 1000).toFixed(1)} kB`);

  const base = path.join(built.root, 'base.json');
  fs.writeFileSync(base, JSON.stringify(before));
  const [home] = (await json(await BUILDS[bundler]({ ...FILES, 'src/App.jsx': ADVISED }), '--base', base)).urls;
  expect(Math.abs(top.js / (home.base - home.js) - 1)).toBeLessThan(0.2);
  expect(home.changes[0]).toMatchObject({ name: 'requests', via: 'src/App.jsx:3' });
});

test('a build in which nothing is split is weighed too, from a manifest outside its folder', async () => {
  const built = await BUILDS.webpack(FILES, { enableLazy: false, enableHandlers: false, manifestPath: '../meta/splits.json' });
  const { urls } = JSON.parse((await size(built.root, 'meta/splits.json', '--json')).stdout);
  await expectAsFetched(built, urls.slice(0, 3));
  expect(urls[0].heavy).toContainEqual(
    expect.objectContaining({ name: 'src/Tea.jsx', reason: expect.stringContaining("only by another route's `Tea`") }),
  );
});

test("behind a guard, the app's own lazy routes are given for both states", async () => {
  const app = `import { lazy, Suspense } from 'react';
import { BrowserRouter, Route, Routes } from 'react-router';
import { Guard, Guest } from './guards';

const Desk = lazy(() => import('./Desk'));
const Login = lazy(() => import('./Login'));

window.started = true;
export default () => (
  <BrowserRouter><Suspense><Routes>
    <Route element={<Guard />}><Route path="/" element={<Desk />} /></Route>
    <Route path="/login" element={<Guest><Login /></Guest>} />
  </Routes></Suspense></BrowserRouter>
);`;
  const guards = `import { Navigate, Outlet } from 'react-router';
const user = localStorage.getItem('user');
export const Guard = () => (user ? <Outlet /> : <Navigate to="/login" />);
export const Guest = ({ children }) => <div>{children}</div>;`;
  const built = await BUILDS.webpack({ 'src/App.jsx': app, 'src/guards.jsx': guards, 'src/Desk.jsx': page('Desk'), 'src/Login.jsx': page('Login') });
  const { urls } = await json(built);
  expect(urls.map(({ url, state }) => [url, state])).toEqual([['/', 'signedOut'], ['/', 'signedIn'], ['/login', undefined]]);
  await expectAsFetched(built, urls);
});

test('a package that two routes share comes through the import of each', async () => {
  const user = (name) => `import metrics from 'metrics';\nexport default () => <p title="__FILLER_12KB__">${name}{metrics}</p>;`;
  const { urls } = await json(await BUILDS.webpack({ ...FILES, 'src/App.jsx': APP.replace("await import('metrics'), ", ''), 'src/Home.jsx': user('Home'), 'src/Tea.jsx': user('Tea') }));
  const vias = urls.flatMap(({ url, contents }) => contents.filter(({ name }) => name === 'metrics').map(({ via }) => [url, via]));
  expect(vias).toEqual([['/', 'src/Home.jsx:1'], ['/tea/:id', 'src/Tea.jsx:1']]);
});

test("TanStack Router's own splitting is counted, layouts included", async () => {
  // The parts that its plugin would cut from each route's file, under the same ids.
  const plugins = `phantom(), react(), { name: 'parts', enforce: 'pre', load: (id) => id.includes('?tsr-split') ? 'export const part = ' + JSON.stringify(id.split('/').pop()) : null }`;
  const route = (file, id) => `export const Route = createFileRoute('${id}')({ component: lazyRouteComponent(() => import('./${file}?tsr-split=component')) });`;
  const routes = { 'index.js': '/', 'layout.js': '/_shop', 'cart.js': '/_shop/cart', 'tea.js': '/_shop/tea/$id' };
  const project = await createVite(
    {
      ...Object.fromEntries(Object.entries(routes).map(([file, id]) => [`src/${file}`, route(file, id)])),
      'src/main.jsx': Object.keys(routes).map((file) => `import './${file}';`).join('\n'),
    },
    { plugins },
  );
  const built = await project.build();
  const partsIn = ({ files }) => files.flatMap(({ file }) => /"(\w+)\.js\?tsr|`(\w+)\.js\?tsr/.exec(built.files[file])?.slice(1).filter(Boolean) ?? []).sort();
  expect((await json(built)).urls.map((row) => [row.url, partsIn(row)])).toEqual([
    ['/', ['index']],
    ['/cart', ['cart', 'layout']],
    ['/tea/$id', ['layout', 'tea']],
  ]);
});
