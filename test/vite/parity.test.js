const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { REPO, launch, openPage, serve, writeFiles } = require('../support');
const { createBuilders } = require('../support/builders');
const { loadCase, projectFiles } = require('../support/case-folders');
const { createProject } = require('../support/project');

const env = { ...process.env, NODE_ENV: 'production' };
const node = (args, cwd = REPO) => promisify(execFile)(process.execPath, args, { cwd, env });
const builders = createBuilders();
let scratch;

beforeAll(() => {
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-vite-'));
});

afterAll(() => {
  builders.close();
  fs.rmSync(scratch, { recursive: true, force: true });
});

/** The manifest and the profiles, without the names that each bundler gives its files. */
function decisionsIn(outDir) {
  const read = (name) => JSON.parse(fs.readFileSync(path.join(outDir, name), 'utf8'));
  const { entries, ...rest } = read('phantom.manifest.json');
  const { profiles } = read('phantom.profiles.json');
  expect([entries.length, profiles.length]).not.toContain(0);
  return { ...rest, profiles, entries: entries.map((entry) => ({ ...entry, files: entry.files.length > 0 })) };
}

test.each(['components/checkout-page', 'modules/barrel', 'modules/stylesheet-order', 'routes/nested-and-guarded'])(
  "%s has webpack's manifest and profiles",
  async (folder) => {
    const [spec] = loadCase(folder);
    const project = await createProject(projectFiles(folder, spec), spec);
    const build = async (bundler) =>
      decisionsIn((await builders.build({ bundler, project, folder, index: 0, half: 'split' })).outDir);
    try {
      expect(await build('vite')).toEqual(await build('webpack'));
    } finally {
      project.remove();
    }
  },
);

test("the example shop has webpack's manifest and profiles, and working routes", async () => {
  const [byVite, byWebpack] = ['vite', 'webpack'].map((name) => path.join(scratch, name));
  await node(['node_modules/vite/bin/vite.js', 'build', 'examples/shop', '--outDir', byVite]);
  const script = `const config = require('./examples/shop/webpack.config')();
    config.output.path = process.argv[1];
    config.optimization.minimize = false;
    require('./test/support').runWebpack(config);`;
  await node(['-e', script, byWebpack]);
  expect(decisionsIn(byVite)).toEqual(decisionsIn(byWebpack));

  const [browser, server] = [await launch(), await serve(byVite)];
  try {
    const { page, goto, settle, text, errors } = await openPage(browser, server);
    await goto('/');
    const home = await text('h1');
    await page.click('a[href="/checkout"]');
    await settle();
    expect(await text('h1')).not.toBe(home);
    expect(errors).toEqual([]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

describe.each([
  ['phantom-loader/vite', 'webpack'],
  ['phantom-loader/webpack', 'vite'],
  ['phantom-loader', 'vite'],
])('%s', (entry, other) => {
  const isOther = RegExp(`node_modules[\\\\/]${other}[\\\\/]`);

  test(`loads by require and by import, without ${other}`, async () => {
    const script = `const required = require('${entry}');
      import('${entry}').then((imported) => console.log(JSON.stringify({
        isSame: typeof imported.default === 'function' && imported.default === required.default,
        loaded: Object.keys(require.cache),
      })));`;
    // Vite is ESM, which leaves no trace in the cache, so the import itself is refused.
    const hooks = `export const resolve = (id, context, next) => { if (id === '${other}') throw Error(id); return next(id, context); };`;
    writeFiles(scratch, { 'hooks.mjs': hooks });
    const guard = `require('node:module').register(require('node:url').pathToFileURL(process.argv[1]));`;
    const { isSame, loaded } = JSON.parse((await node(['-e', guard + script, path.join(scratch, 'hooks.mjs')])).stdout);
    expect({ isSame, loaded: loaded.filter((file) => isOther.test(file)) }).toEqual({ isSame: true, loaded: [] });
  });

  test(`has types that do not import ${other}'s`, () => {
    const { preProcessFile } = require('typescript');
    const conditions = require('../../package.json').exports[entry.replace('phantom-loader', '.')];
    const files = new Set(Object.values(conditions).map(({ types }) => path.join(REPO, types)));
    const packages = new Set();
    for (const file of files) {
      for (const { fileName } of preProcessFile(fs.readFileSync(file, 'utf8')).importedFiles) {
        const stem = path.resolve(path.dirname(file), fileName);
        const candidates = [stem.replace(/\.([cm]?)js$/, '.d.$1ts'), `${stem}.d.ts`, path.join(stem, 'index.d.ts')];
        if (fileName.startsWith('.'))
          files.add(candidates.find((name) => /\.d\.[cm]?ts$/.test(name) && fs.existsSync(name)));
        else packages.add(fileName);
      }
    }
    expect([packages.has('vite'), packages.has('webpack')]).toEqual([other !== 'vite', other !== 'webpack']);
  });
});
