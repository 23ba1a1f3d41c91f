const fs = require('node:fs');
const path = require('node:path');
const { readFiles } = require('../support');
const {
  APP,
  HANDLER_MARKS,
  MARKS,
  ROUTED,
  SPLITS,
  expectSplit,
  mapFiles,
  moved,
  namesIn,
  stateful,
} = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, visit, expectWorks } = createSuite();

let app;
beforeAll(async () => (app = await project(APP)));

test.each(['plugin', 'loader', 'both'])('thread-loader, with %s', async (data) => {
  const output = await build(
    app,
    (config, { data, use, esbuild, plugin }) => {
      const pool = { loader: 'thread-loader', options: { workers: 1, poolTimeout: Infinity } };
      use(pool, data === 'plugin' ? [] : 'phantom-loader', esbuild());
      if (data !== 'loader') plugin();
    },
    { data },
  );
  expectSplit(output);
  if (data !== 'loader') expect(namesIn(output)).toEqual(SPLITS);
  await expectWorks(output);
});

describe('a server build', () => {
  let lazyApp;
  // A chunk puts module ids into the output.
  beforeAll(async () => {
    lazyApp = await project({ ...APP, 'src/main.tsx': "import('./App').then(console.log);\n" });
  });

  describe.each([
    ['`ssr: true`', { options: { ssr: true }, target: 'web' }],
    ['a server target', { target: 'node' }],
  ])('by %s', (_, settings) => {
    test.each(['plugin', 'loader', 'both'])('is byte-identical with %s', async (setUp) => {
      const configure = (config, { data, add }) => {
        Object.assign(config, { target: data.target, devtool: 'source-map', externals: /^react/ });
        add(data.setUp, data.options);
      };
      const without = await build(lazyApp, configure, { data: { ...settings, setUp: 'none' } });
      const output = await build(lazyApp, configure, { data: { ...settings, setUp } });
      expect([...output.errors, ...output.logs]).toEqual([]);
      expect(output.chunkFiles).toHaveLength(1);
      expect(readFiles(output.outDir)).toEqual(readFiles(without.outDir));
    });
  });

  test('shares a run, and one plugin, with a client build', async () => {
    const [client, server] = await build(app, (config, { plugin }) => {
      plugin();
      const output = { path: `${config.output.path}-server` };
      return [config, { ...config, target: 'node', entry: './src/App', output, plugins: config.plugins.slice(-1) }];
    });
    expectSplit(client);
    expect(namesIn(client)).toEqual(SPLITS);
    expect(Object.keys(readFiles(server.outDir))).toEqual(['main.js']);
    expect(server.read('main.js')).not.toContain('__phantom');
  });
});

describe('entries', () => {
  const SECOND = {
    'src/admin.tsx': APP['src/main.tsx'].replace('./App', './Admin'),
    'src/Admin.tsx': APP['src/App.tsx'].replaceAll('Promo', 'Audit'),
    'src/Audit.tsx': stateful('Audit'),
  };

  test.each(['object', 'function', 'EntryPlugin', 'dependOn'])('several, given by %s', async (data) => {
    const output = await build(
      await project({ ...APP, ...SECOND }),
      (config, { data, bundler, plugin }) => {
        const entry = { main: './src/main', admin: './src/admin' };
        const shared = { main: entry.main, admin: { import: entry.admin, dependOn: 'main' } };
        config.entry = { object: entry, function: async () => entry, EntryPlugin: entry.main, dependOn: shared }[data];
        config.plugins[0] = new config.plugins[0].constructor({ template: 'index.html', chunks: ['main'] });
        plugin();
        if (data === 'EntryPlugin') config.plugins.push(new bundler.EntryPlugin(config.context, entry.admin, 'admin'));
      },
      { data },
    );
    expect(moved(output, [...MARKS, 'Audit body'])).toEqual([...MARKS, 'Audit body']);
    expect(namesIn(output)).toContain('lazy(Audit)');
    await expectWorks(output);
  });

  test('what Module Federation exposes is planned', async () => {
    const output = await build(app, (config, { bundler, plugin }) => {
      config.entry = {};
      config.plugins.push(new bundler.container.ModuleFederationPlugin({ name: 'shop', exposes: ['./src/Toolbar'] }));
      plugin();
    });
    expect(namesIn(output)).toEqual(['handleLeave', 'handleSave']);
  });
});

test('a web worker keeps a setup that it shares with the page', async () => {
  const files = {
    ...APP,
    'node_modules/units/package.json': '{ "name": "units" }',
    'node_modules/units/index.js': `const known = ['__FILLER_12KB__'];
export default { register(unit) { known.push(unit); }, list: () => known.slice(1).join() };`,
    'src/setup.ts': "import units from 'units';\nunits.register('metre');\n",
    'src/work.ts': "import './setup';\nimport units from 'units';\nonmessage = () => postMessage(units.list());\n",
    'src/Promo.tsx': `import units from 'units';\n${stateful('Promo', 'Promo body {units.list()}')}`,
    'src/main.tsx': `import './setup';\n${APP['src/main.tsx']}
const worker = new Worker(new URL('./work.ts', import.meta.url));
worker.onmessage = ({ data }) => document.body.append(Object.assign(document.createElement('output'), { value: data }));
worker.postMessage(0);`,
  };
  const output = await build(await project(files), (config, { plugin }) => plugin());
  expect(namesIn(output)).toEqual(SPLITS);
  expect(output.read('main.js')).not.toContain('metre');
  await visit(output, async ({ click, text }) => {
    expect(await text('output')).toBe('metre');
    await click('#show');
    expect(await text('#Promo')).toContain('metre');
  });
});

describe('output.module', () => {
  const configure = (config, { plugin }) => {
    config.experiments = { outputModule: true };
    config.output.module = true;
    config.plugins[0] = new config.plugins[0].constructor({ template: 'index.html', scriptLoading: 'module' });
    plugin();
  };

  test('splits', async () => {
    const output = await build(app, configure);
    expectSplit(output);
    await expectWorks(output);
  });

  test('preloads the first route once', async () => {
    const output = await build(await project(ROUTED, { router: 'wouter' }), configure);
    const [file] = output.filesOf('lazy(Orders)');
    await visit(
      output,
      async ({ page, server, text }) => {
        expect(await text('#Orders')).toContain('Orders body');
        expect(await page.getAttribute('link[rel=modulepreload]', 'href')).toBe(`${server.origin}/${file}`);
        expect(server.requests.filter((request) => request === file)).toHaveLength(1);
      },
      '/orders',
    );
  });
});

describe('a workspace package behind a symlink', () => {
  async function workspace() {
    const { 'src/Toolbar.tsx': toolbar, 'src/Promo.tsx': promo, ...own } = APP;
    const created = await project({
      ...mapFiles(own, (text) => text.replace(/import (Toolbar|Promo) from .*/g, "import { $1 } from 'ui';")),
      'packages/ui/package.json': '{ "name": "ui", "exports": "./index.ts" }',
      'packages/ui/index.ts': ['Toolbar', 'Promo']
        .map((name) => `export { default as ${name} } from './${name}';`)
        .join('\n'),
      'packages/ui/Toolbar.tsx': toolbar,
      'packages/ui/Promo.tsx': promo,
    });
    fs.symlinkSync(path.join(created.root, 'packages/ui'), path.join(created.root, 'node_modules/ui'), 'junction');
    return created;
  }

  test.each(['plugin', 'loader'])("is split as the app's own source by the %s", async (data) => {
    const output = await build(await workspace(), (config, { data, add }) => add(data), { data });
    expectSplit(output);
    await expectWorks(output);
  });

  test('is a package when `resolve.symlinks` is off', async () => {
    const output = await build(await workspace(), (config, { plugin }) => {
      config.resolve.symlinks = false;
      for (const rule of config.module.rules) rule.exclude = /node_modules[\\/]react/;
      plugin();
    });
    expect(moved(output, [...HANDLER_MARKS, 'Faq body'])).toEqual(['Faq body']);
    await expectWorks(output);
  });
});

describe('Rspack', () => {
  test.each(['plugin', 'loader', 'both'])('splits with %s', async (data) => {
    const output = await build(app, (config, { data, add }) => add(data), { data, rspack: true });
    expectSplit(output);
    if (data !== 'loader') expect(namesIn(output)).toEqual(SPLITS);
    await expectWorks(output);
  });

  test("gives webpack's decisions, and preloads the first route beside the entry", async () => {
    const routed = await project(ROUTED, { router: 'wouter' });
    const output = await build(routed, (config, { plugin }) => plugin(), { rspack: true });
    const byWebpack = await build(routed, (config, { plugin }) => plugin());
    const decisions = ({ manifest }) => manifest.entries.map((entry) => ({ ...entry, files: entry.files.length }));
    expect(decisions(output)).toEqual(decisions(byWebpack));
    await visit(output, ({ text }) => expect(text('#Orders')).resolves.toContain('Orders body'), '/orders');
    fs.writeFileSync(path.join(output.outDir, 'main.js'), '');
    const requested = ({ server }) => expect(server.requests.filter((file) => output.chunkFiles.includes(file)));
    await visit(output, (tools) => requested(tools).toEqual(output.filesOf('lazy(Orders)')), '/orders');
  });
});
