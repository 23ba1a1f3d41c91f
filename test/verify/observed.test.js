const fs = require('node:fs');
const path = require('node:path');
const { readFiles } = require('../support');
const { createFileHost } = require('../../dist/lib/hosts/file-host');
const { readObserved } = require('../../dist/lib/observed/file');
const { printObserved } = require('../../dist/lib/observed/print');
const { resolveOptions } = require('../../dist/lib/options');
const { Project } = require('../../dist/lib/pipeline/project');
const { build, createApp, phantom } = require('./support');

// As `phantom verify --write` wrote it for apps/landing. It stays as it is, since users have committed its like.
const STORED = readFiles(path.join(__dirname, 'version-1'))['phantom.observed.json'];
const HARMLESS = STORED.replace(/.*differed.*\n/, '');
const BY_ANALYSIS = { Badge: 'viewport', Gallery: 'static', Hero: 'static', Offer: 'static', Story: 'static' };
const BY_FILE = { ...BY_ANALYSIS, Badge: 'static', Gallery: 'viewport', Story: 'viewport' };

let project;
afterEach(() => project.remove());

const create = async (name, files, settings) => (project = await createApp(name, { files, ...settings }));
const append = (name) => fs.appendFileSync(path.join(project.root, name), '\n// edited\n');
const planOf = (options) => new Project(createFileHost(project.root), resolveOptions(options)).plan([path.join(project.root, project.entry)]);

async function decide(options) {
  const plan = await planOf(options);
  const inApp = plan.decisions.filter(({ kind, sourceFile }) => kind === 'component' && sourceFile === '/src/App.jsx');
  return { strategies: Object.fromEntries(inApp.map(({ name, strategy }) => [name, strategy])), warning: plan.verdicts.warning() };
}

test('a stored version 1 is followed, and is written again as it is', async () => {
  await create('landing', { 'phantom.observed.json': STORED });
  expect(await decide()).toEqual({ strategies: BY_FILE, warning: undefined });
  expect(printObserved(readObserved(path.join(project.root, 'phantom.observed.json')).observations)).toBe(STORED);
});

test('`analyze` and the report say which decisions came from it', async () => {
  await create('landing', { 'phantom.observed.json': STORED }, { build: { options: { reportPath: 'report.html' } } });
  const { components } = JSON.parse((await phantom(project, ['analyze', 'src/App.jsx', '--json'])).stdout).files[0];
  const observed = components.filter((decision) => decision.observed);
  expect(observed.map(({ name }) => name).sort()).toEqual(['Badge', 'Gallery', 'Offer', 'Story']);
  for (const { reasons } of observed) expect(reasons.at(-1)).toMatch(/^phantom.observed.json says/);

  append('src/Badge.jsx');
  const analyzed = await phantom(project, ['analyze', 'src']);
  expect(analyzed).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Phantom ignored what is stale.*#Badge".*\n$/) });
  const { stdout } = await build(project);
  expect(stdout.match(/warning: .*/g)).toEqual([expect.stringMatching(/stale in phantom.observed.json.*#Badge/)]);
  expect(readFiles(path.join(project.root, 'dist'))['report.html']).toContain('phantom.observed.json says that it is 640 px high');
});

test('the loader alone notices a new file under a warm cache, and warns once of each entry that it ignores', async () => {
  await create('landing', {}, { build: { loaderAlone: true, cache: true } });
  expect((await build(project)).stdout).toBe('');
  const splits = { '/src/App.jsx#Story': { verdict: 'below', source: 'older' }, '/src/App.jsx#Badge': { verdict: 'fine' } };
  project.write({ 'phantom.observed.json': JSON.stringify({ version: 1, splits }) });
  const { stdout } = await build(project);
  expect(stdout.match(/#\w+/g).sort()).toEqual(['#Badge', '#Story']);
});

test('`observedPath` moves it, and false ignores it', async () => {
  await create('landing', { 'config/seen.json': STORED, 'phantom.observed.json': '{' });
  expect(await decide({ observedPath: 'config/seen.json' })).toEqual({ strategies: BY_FILE, warning: undefined });
  expect(await decide({ observedPath: false })).toEqual({ strategies: BY_ANALYSIS, warning: undefined });
});

test.each([
  ['its own file', 'src/Story.jsx', { Story: 'static', Gallery: 'static' }],
  ['a sibling, which may now look for what was cleared', 'src/Hero.jsx', { Gallery: 'static' }],
  ['the entry above it', 'src/main.jsx', { Gallery: 'static' }],
])('a verdict falls with an edit to %s', async (_, file, changes) => {
  await create('landing', { 'phantom.observed.json': STORED });
  append(file);
  expect(await decide()).toEqual({ strategies: { ...BY_FILE, ...changes }, warning: expect.stringContaining('stale') });
});

test('line endings do not count', async () => {
  await create('landing', { 'phantom.observed.json': `\ufeff${STORED.replaceAll('\n', '\r\n')}` });
  for (const [name, text] of Object.entries(readFiles(path.join(project.root, 'src'))))
    project.write({ [`src/${name}`]: text.replaceAll('\n', '\r\n') });
  expect(await decide()).toEqual({ strategies: BY_FILE, warning: undefined });
});

test.each([
  ['no JSON, and no `differed` to lose', HARMLESS.replace('},', '}'), BY_ANALYSIS, 'it is not valid JSON (comma expected) at line 5'],
  ['a later version, and no `differed` to lose', HARMLESS.replace('"version": 1', '"version": 2'), BY_ANALYSIS, '"version": 1'],
  ['a height that is code', STORED.replace('640', '"0;alert(1)"'), { ...BY_FILE, Story: 'static' }, /damaged.*#Story/],
])('a file with %s falls back to the analysis', async (_, text, strategies, warning) => {
  await create('landing', { 'phantom.observed.json': text });
  expect(await decide()).toEqual({ strategies, warning: typeof warning === 'string' ? expect.stringContaining(warning) : expect.stringMatching(warning) });
});

const OFFER = '"/src/App.jsx#Offer"';

test.each([
  ['a trailing comma', STORED.replace('" }\n  }', '", },\n  },')],
  ['comments', `// Ours\n${STORED.replace(OFFER, `/* See the title */ ${OFFER}`)}`],
  ['UTF-16', Buffer.from(`\ufeff${STORED}`, 'utf16le')],
  ['no-break spaces', STORED.replaceAll('    ', '\u00a0\u00a0')],
  ['a `differed` that was typed by hand', STORED.replace(/"differed".*}/, '"Differed" }')],
  ["both sides' entries for one split", STORED.replace('" }\n  }', `" },\n${OFFER}: { "verdict": "cleared", "source": "" } }`)],
])('a file with %s loses no verdict', async (_, text) => {
  await create(undefined, { 'phantom.observed.json': text });
  const { observations, ...rest } = readObserved(path.join(project.root, 'phantom.observed.json'));
  expect(Object.values(observations).map(({ verdict }) => verdict)).toEqual(['first view', 'cleared', 'differed', 'below']);
  expect(rest).toEqual({ damaged: [] });
});

test.each([
  ['a conflict marker', STORED.replace(`    ${OFFER}`, `<<<<<<< HEAD\n    ${OFFER}`), '6: it holds a conflict marker'],
  ['a missing comma', STORED.replace('eff1c" },', 'eff1c" }'), '6: it is not valid JSON (comma expected)'],
  ['its end cut off', STORED.slice(0, STORED.indexOf('title on')), '6: it is not valid JSON'],
  ['a later version', STORED.replace('"version": 1', '"version": 2'), '2: it does not have `"version": 1`'],
  ['a mistyped verdict', STORED.replace('differed', 'diferred'), '6: it needs the form'],
  ['a mistyped field', STORED.replace('"verdict": "differed"', '"verdcit": "differed"'), '6: it needs the form'],
  ['a key that can name no split', STORED.replace(OFFER, '"Offer"'), '6: it needs the form'],
  ['an entry outside `splits`', STORED.replace('1,', `1, ${OFFER}: { "verdict": "differed" },`), '2: it needs the form'],
])('a file with %s stops the plan, at its line', async (_, text, message) => {
  await create('landing', { 'phantom.observed.json': text });
  await expect(planOf()).rejects.toThrow(`phantom.observed.json:${message}`);
});

test.each([
  ['webpack', {}],
  ['the loader alone', { loaderAlone: true }],
  ['Vite', { bundler: 'vite' }],
])('a conflict marker fails the build under %s', async (_, settings) => {
  await create('landing', { 'phantom.observed.json': `\n=======\n${STORED}` }, { build: settings });
  expect(await build(project)).toMatchObject({ code: 1, stderr: expect.stringContaining('phantom.observed.json:2: it holds a conflict') });
});

test('writing it again keeps its comments', async () => {
  const text = `// Ours\n${STORED.replace(OFFER, `// Breaks the title\n    ${OFFER}`)}`;
  await create(undefined, { 'phantom.observed.json': text });
  const { observations } = readObserved(path.join(project.root, 'phantom.observed.json'));
  expect(printObserved(observations, text)).toBe(text);
  expect(printObserved(observations, STORED.replace('38d5a" },', '38d5a" }, // Breaks the title'))).toBe(text.slice(8));
  expect(printObserved({}, text)).toMatch(/^\/\/ Ours\n\/\/ Breaks the title\n\{/);
});

test('a handler that differed stays inline after its file is edited', async () => {
  const splits = { '/src/Home.jsx#handleSave()': { verdict: 'differed', source: 'older' } };
  await create('shop', { 'phantom.observed.json': JSON.stringify({ version: 1, splits }) }, { router: 7 });
  const plan = await planOf();
  expect(plan.decisions.filter(({ extracted }) => extracted).map(({ name }) => name)).toEqual(['handleRemember']);
  expect(plan.verdicts.warning()).toBeUndefined();
});

test("a cleared doubt rests on its own page's source, and not on another route's", async () => {
  await create('shop', {}, { router: 7 });
  const digest = async () => {
    const plan = await planOf();
    const { app, sources } = plan.verdicts;
    return sources.page(app.analysed.find(({ file }) => file.endsWith('Home.jsx')));
  };
  const before = await digest();
  append('src/Tea.jsx');
  expect(await digest()).toBe(before);
  append('src/App.jsx');
  expect(await digest()).not.toBe(before);
});
