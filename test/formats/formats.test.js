const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { PhantomPlugin, routeFiles } = require('phantom-loader');
const { bin } = require('../../package.json');
const { REPO, createProject, runWebpack, webpackConfig } = require('../support');
const { answer, startService } = require('../support/model-service');
const { storeWithRoutes } = require('../support/store-app');

const CACHE = 'phantom.manifest.lazy-cache.json';

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const stored = (name) => readJson(__dirname, 'version-1', name);

/** Such as `.entries[].files[]: string`. */
function fieldsOf(value, at = '') {
  if (Array.isArray(value)) return [`${at}: array`, ...value.flatMap((item) => fieldsOf(item, `${at}[]`))];
  if (value === null || typeof value !== 'object') return [`${at}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${at}.${key}`));
}

function expectEveryField(written, name) {
  const fields = new Set(fieldsOf(written));
  const missing = [...new Set(fieldsOf(stored(name)))].filter((field) => !fields.has(field));
  expect({ version: written.version, missing }).toEqual({ version: 1, missing: [] });
}

let project;

async function build(options) {
  const config = webpackConfig(project);
  config.plugins.push(new PhantomPlugin({ silent: true, ...options }));
  await runWebpack(config);
  return (name) => readJson(config.output.path, name);
}

beforeAll(async () => {
  project = await createProject({ ...storeWithRoutes, 'src/Bad.jsx': 'let a = ;' }, { router: 7 });
});
afterAll(() => project?.remove());

test('a build writes every field of the manifest and the profiles', async () => {
  const read = await build();
  for (const name of ['phantom.manifest.json', 'phantom.profiles.json']) expectEveryField(read(name), name);
});

test('routeFiles reads the stored manifest', () => {
  const manifest = stored('phantom.manifest.json');
  const files = manifest.entries.filter(({ name }) => /Account|Orders/.test(name)).flatMap((entry) => entry.files);
  expect(files).toHaveLength(2);
  expect(routeFiles(manifest, '/account/orders').sort()).toEqual(files.sort());
});

test('analyze --json writes every field', () => {
  const args = [path.join(REPO, bin.phantom), 'analyze', 'src/App.jsx', 'src/ProductPage.jsx', 'src/Bad.jsx', '--json'];
  expectEveryField(JSON.parse(spawnSync(process.execPath, args, { cwd: project.root }).stdout), 'analyze.json');
});

test('size --json writes every field, and takes the stored answer as its base', async () => {
  await build();
  const base = path.join(__dirname, 'version-1', 'size.json');
  const args = [path.join(REPO, bin.phantom), 'size', 'dist', '--json', '--budget', '1MB', '--base', base];
  const written = JSON.parse(spawnSync(process.execPath, args, { cwd: project.root }).stdout);
  expectEveryField(written, 'size.json');
  expect(written.urls.map(({ url, base: js }) => [url, js])).toEqual(stored('size.json').urls.map(({ url, js }) => [url, js]));
});

test('refinement writes every field of its cache, and follows the stored answer without asking', async () => {
  const service = await startService(answer({ id: '/src/ProductPage.jsx#Faq', strategy: 'immediate', group: null }));
  try {
    await build(service.options);
    const written = readJson(project.root, CACHE);
    expectEveryField(written, CACHE);

    // The key is a hash of the question, which may change while the format does not.
    const old = stored(CACHE);
    old.answers[0].key = written.answers[0].key;
    project.write({ [CACHE]: JSON.stringify(old) });
    const { entries } = (await build(service.options))('phantom.manifest.json');
    expect(entries.filter(({ strategy }) => strategy === 'immediate').map(({ name }) => name)).toEqual(['lazy(Reviews)']);
    expect(service.requests).toHaveLength(1);
  } finally {
    await service.close();
  }
});
