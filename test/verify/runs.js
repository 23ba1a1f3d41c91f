// `npm run test:verify`: whole runs of the command. Each takes several builds and many visits.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { launch, openPage, readFiles, serve } = require('../support');
const { BUILD, START, STATIC, build, createApp, names, startListener, verify, verifyJson } = require('./support');

jest.setTimeout(600_000);

const projects = [];
const create = async (...args) => projects[projects.push(await createApp(...args)) - 1];
afterAll(() => projects.forEach((project) => project.remove()));

const at = ({ root }, name) => path.join(root, name);
const linesOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split('\n') : []);

/** Such as `.urls[].url: string`. */
function fieldsOf(value, place = '') {
  if (Array.isArray(value)) return [`${place}: array`, ...value.flatMap((item) => fieldsOf(item, `${place}[]`))];
  if (typeof value !== 'object') return [`${place}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${place}.${key}`));
}

/** An orphan that has ended may wait a while to be reaped. */
function isRunning(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}

test.concurrent('a sound app under Vite: its URLs, its gains, and what was not reached', async () => {
  const project = await create('shop', { router: 7, build: { bundler: 'vite' } });
  const result = await verifyJson(project, STATIC);
  expect(result).toMatchObject({ code: 0, ok: true, differences: [] });
  expect(names(result.verified)).toEqual(['Account', 'Home', 'Tea', 'handleSave']);
  expect(result.notReached).toEqual([{ name: 'handleRemember', kind: 'handler', file: 'src/Account.jsx', line: 8 }]);
  expect(result.urls.map(({ url }) => url)).toEqual(['/', '/account', '/tea/green']);
  for (const { unsplit, split } of result.urls) {
    expect(unsplit.js - split.js).toBeGreaterThan(20_000);
    expect(split.time).toBeGreaterThan(0);
  }
});

test.concurrent('a difference names its split, and the text of the app stays text', async () => {
  const project = await create('offer', { build: { options: { assumePure: 'src/offer.js' } } });
  const { code, stdout } = await verify(project, [...STATIC, '--report', 'out/report.html']);
  expect(code).toBe(1);
  expect(stdout.match(/Caused by.*/g)).toEqual(['Caused by the component Terms (src/App.jsx:11)']);
  expect(stdout).toMatch(/1\. open \/\n.*text in view\n +unsplit: <img src=x.* \\u001b\[31m half price\n +split: +full price/s);
  expect(stdout).not.toContain('\x1b');

  // webpack does not clean its folder, so the other builds' files would still be there.
  const left = readFiles(at(project, 'dist'));
  fs.rmSync(at(project, 'dist'), { recursive: true });
  await build(project);
  expect(left).toEqual(readFiles(at(project, 'dist')));

  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.setContent(fs.readFileSync(at(project, 'out/report.html'), 'utf8'));
    const card = page.locator('section', { hasText: 'Caused by' }).first();
    expect(await card.innerText()).toContain('<img src=x onerror=alert(1)>');
    expect(await card.locator('img').evaluateAll((all) => all.map((img) => img.naturalWidth))).toEqual([1280, 1280]);
  } finally {
    await browser.close();
  }
});

test.concurrent('--write measures, clears one doubt and keeps another, and the next build goes by that', async () => {
  const project = await create('landing', { build: { bundler: 'vite' } });
  expect(await verifyJson(project, [...STATIC, '--write'])).toMatchObject({ code: 0, observed: { file: 'phantom.observed.json' } });
  const stored = path.join(__dirname, 'version-1/phantom.observed.json');
  expect(fs.readFileSync(at(project, 'phantom.observed.json'), 'utf8')).toBe(fs.readFileSync(stored, 'utf8'));

  const [browser, site] = await Promise.all([launch(), serve(at(project, 'dist'))]);
  try {
    for (const [width, story] of [[1280, 640], [390, 195]]) {
      const { page, goto } = await openPage(browser, site, { viewport: { width, height: 720 } });
      await goto('/');
      const heights = await page.locator('[data-phantom]').evaluateAll((all) => all.map((node) => node.offsetHeight));
      expect(heights).toEqual([story, 1500]);
    }
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
});

test.concurrent('--write finds what no first view runs, behind fetched data', async () => {
  const project = await create('feed');
  expect((await verify(project, [...STATIC, '--write'])).code).not.toBe(1);
  const { splits } = JSON.parse(fs.readFileSync(at(project, 'phantom.observed.json'), 'utf8'));
  expect(Object.entries(splits).map(([key, { verdict }]) => [key, verdict])).toEqual([
    ['/src/App.jsx#Chart', 'below'],
    ['/src/App.jsx#Empty', 'first view'],
  ]);
  await build(project);
  const { entries } = JSON.parse(fs.readFileSync(at(project, 'dist/phantom.manifest.json'), 'utf8'));
  expect(entries.map(({ name }) => name)).toEqual(['lazy(Chart)']);
});

test.concurrent('a split that blanks the page is named alone, and stays after --write', async () => {
  const project = await create('offer', { build: { options: { assumePure: 'src/offer.js' } } });
  const hero = fs.readFileSync(at(project, 'src/Hero.jsx'), 'utf8');
  project.write({ 'src/Hero.jsx': hero.replace("window.offer ?? 'full price'", 'window.offer.length') });
  const result = await verifyJson(project, [...STATIC, '--write']);
  const { code, differences } = result;
  // As version 0.1.0 printed it for this app with a working page. A blank one has no time.
  const fields = [...fieldsOf(result), '.urls[].split.time: number'];
  expect(fieldsOf(require('./version-1/verify.json')).filter((field) => !fields.includes(field))).toEqual([]);
  expect(code).toBe(1);
  expect([...new Set(differences.map(({ cause }) => cause.name))]).toEqual(['Terms']);
  expect(differences[0].findings.map(({ aspect }) => aspect)).toContain('console errors');
  const { entries } = JSON.parse(fs.readFileSync(at(project, 'dist/phantom.manifest.json')));
  expect(names(entries)).toEqual(['lazy(Reviews)']);
});

test.concurrent('clocks, random values, animations and live data are no difference', async () => {
  let visitors = 0;
  const api = await startListener((request, response) => response.end(`${visitors++}`));
  try {
    const page = `<!doctype html><script>API = '${api.origin}'</script><body><div id="root"></div></body>`;
    const result = await verifyJson(await create('lively', { files: { 'index.html': page } }), STATIC);
    expect(result).toMatchObject({ code: 0, differences: [], verified: [{ name: 'Reviews' }] });
    expect(visitors).toBeGreaterThan(1);
  } finally {
    await api.close();
  }
});

test.concurrent("with the app's own server, a script signs in and its journey runs both ways", async () => {
  const script = `
    import { appendFileSync } from 'node:fs';
    export default async (page) => {
      await page.route('**/api/login', (route) => route.continue());
      await page.goto('/');
      await page.evaluate(() => Promise.all(['login', 'order'].map((to) => fetch('/api/' + to, { method: 'POST' }))));
    };
    export async function readTea(page) {
      await page.getByRole('link').click();
      appendFileSync('journeys.log', (await page.getByRole('heading').innerText()) + '\\n');
    }`;
  const project = await create('shop', { router: 7, files: { 'journeys.mjs': script } });
  const result = await verifyJson(project, ['--build', BUILD, '--start', START, '--script', 'journeys.mjs']);
  expect(result).toMatchObject({ code: 0, notReached: [], unsent: ['POST /api/order'] });
  expect(names(result.verified)).toContain('handleRemember');
  expect(linesOf(at(project, 'journeys.log')).slice(0, 4)).toEqual(['Tea', 'Tea', 'Tea', 'Tea']);
  expect(new Set(linesOf(at(project, 'writes.log')))).toEqual(new Set(['POST /api/login']));
  expect(linesOf(at(project, 'servers.log')).filter(isRunning)).toEqual([]);
  expect(JSON.parse(fs.readFileSync(at(project, 'dist/phantom.manifest.json'))).entries).toHaveLength(5);
  expect(fs.readFileSync(at(project, 'dist/index.html'), 'utf8')).toContain('phantom-preload');
});

const FAILING_BOUNDARY = `import { Component } from 'react';
  import { createRoot } from 'react-dom/client';
  import App from './App';
  const Client = () => window.env.key;
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() { return this.state.error ? <h1>Sorry</h1> : this.props.children; }
  }
  createRoot(document.getElementById('root')).render(<Boundary><Client /><App /></Boundary>);`;

test.concurrent.each([
  ['never settles', (main) => `const poll = () => fetch('/').then(poll);\npoll();\n${main}`, /the step "open \/" \(\w+\) fails: the page never settles/],
  ['crashes', (main) => `window.env.key;\n${main}`, /\/ crashes with "TypeError/],
  ['shows only its error boundary', () => FAILING_BOUNDARY, /\/ shows only an error, and logs "TypeError/],
])('an app that %s without Phantom gives exit code 2', async (name, change, message) => {
  const project = await create('offer', { build: { bundler: 'vite' } });
  project.write({ 'src/main.jsx': change(fs.readFileSync(at(project, 'src/main.jsx'), 'utf8')) });
  const { code, stderr } = await verify(project, [...STATIC, ...(name === 'never settles' ? ['--timeout', '2'] : [])]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.concurrent('a sign-in wall gives exit code 3, though the sign-in page is verified', async () => {
  const files = {
    'src/App.jsx': `import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
      import Login from './Login';
      import Orders from './Orders';
      const Guard = ({ children }) => (localStorage.user ? children : <Navigate to="/login" />);
      export default () => <BrowserRouter><Routes>
        <Route path="/" element={<Guard><Orders /></Guard>} /><Route path="/login" element={<Login />} />
      </Routes></BrowserRouter>;`,
    'src/Login.jsx': 'export default () => <input type="password" data-weight="__FILLER_30KB__" />;',
    'src/Orders.jsx': 'export default () => <p data-weight="__FILLER_60KB__">Orders</p>;',
  };
  const result = await verifyJson(await create(undefined, { files, router: 7, build: { bundler: 'vite' } }), STATIC);
  expect(result).toMatchObject({ code: 3, outcome: 'unchecked', verified: [{ name: 'Login' }], notReached: [{ name: 'Orders' }] });
  expect(result.shortfall).toMatch(/^\/ asks to sign in.*--script/);
  expect(result.percent).toBeCloseTo(33, -0.5);
});

test.concurrent('Ctrl-C leaves no process and no temporary file', async () => {
  const project = await create('shop', { router: 7, files: { 'tmp/.keep': '' } });
  const running = verify(project, ['--build', BUILD, '--start', START], { env: { TMPDIR: at(project, 'tmp') } });
  while (!fs.readdirSync(at(project, 'tmp'), { recursive: true }).some((name) => name.endsWith('.png'))) await sleep(100);
  const { stdout } = spawnSync('ps', ['-o', 'pid=', '--ppid', running.child.pid], { encoding: 'utf8' });
  const children = [...stdout.match(/\d+/g), ...linesOf(at(project, 'servers.log'))];
  expect(children.filter(isRunning).length).toBeGreaterThan(1);
  running.child.kill('SIGINT');
  expect(await running).toMatchObject({ code: 130, stdout: '', stderr: expect.stringContaining('Stopped') });
  expect(children.filter(isRunning)).toEqual([]);
  expect(fs.readdirSync(at(project, 'tmp')).filter((name) => /^(phantom|playwright)/.test(name))).toEqual([]);
});

test.concurrent('a run that is out of time says so, and passes nothing', async () => {
  const project = await create('shop', { router: 7, build: { bundler: 'vite' } });
  const { code, stdout } = await verify(project, [...STATIC, '--budget', '0.1']);
  expect([code, stdout]).toEqual([3, expect.stringContaining('no split was verified. Raise --budget')]);
});
