const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { APP, HANDLER_MARKS, MARKS, SPLITS, expectSplit, moved, namesIn, stateful } = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, expectWorks } = createSuite();

const withOptions = (config, { data, plugin }) => plugin(data);

let app, output;
beforeAll(async () => {
  app = await project(APP);
  output = await build(app, withOptions);
});

describe('the manifest', () => {
  test('lists each split, sorted, with the chunk that holds it', () => {
    const handler = (name, mark) => ({
      segmentId: expect.stringMatching(/^seg_[\da-f]{12}$/),
      sourceFile: '/src/Toolbar.tsx',
      virtualId: expect.stringMatching(/^phantom:seg_[\da-f]{12}\.chunk\.js$/),
      name,
      kind: 'handler',
      files: output.filesOf(mark),
    });
    const lazy = (name, more) => ({
      segmentId: `lazy_${name}`,
      sourceFile: '/src/App.tsx',
      virtualId: `./${name}`,
      name: `lazy(${name})`,
      kind: 'lazy',
      files: output.filesOf(`${name} body`),
      ...more,
    });
    const { entries, ...rest } = output.manifest;
    expect(rest).toEqual({ version: 1, stats: { totalModulesProcessed: 7, totalSegmentsExtracted: 5 } });
    expect(entries.slice(0, 3)).toEqual([
      lazy('Faq', { strategy: 'viewport', group: 'group_0' }),
      lazy('Promo', { strategy: 'interaction' }),
      lazy('Reviews', { strategy: 'viewport', group: 'group_0' }),
    ]);
    const handlers = [handler('handleSave', 'saved-by'), handler('handleLeave', '#left-by-')];
    expect(entries.slice(3)).toEqual(expect.arrayContaining(handlers));
    expect(entries[3].segmentId < entries[4].segmentId).toBe(true);
  });

  test('goes where `manifestPath` says, with the profiles beside it', async () => {
    const folder = path.join(app.root, 'meta');
    const relative = await build(app, withOptions, { data: { manifestPath: 'meta/splits.json' } });
    const absolute = await build(app, withOptions, { data: { manifestPath: path.join(folder, 'splits.json') } });
    expect(absolute.warnings).toEqual([]);
    for (const place of [path.join(relative.outDir, 'meta'), folder])
      expect(fs.readdirSync(place).sort()).toEqual(['phantom.profiles.json', 'phantom.size.json', 'splits.json']);
    const none = await build(app, withOptions, { data: { manifestPath: false } });
    expect(fs.readdirSync(none.outDir).filter((name) => name.endsWith('.json'))).toEqual([]);
  });
});

test('profiles are found through an alias and a chain of barrels', async () => {
  const { 'src/Promo.tsx': promo, ...rest } = APP;
  const aliased = await project({
    ...rest,
    'src/App.tsx': APP['src/App.tsx'].replace("Promo from './Promo'", "{ Offer as Promo } from '@/ui'"),
    'src/ui/index.ts': "export * from './offers';\n",
    'src/ui/offers/index.ts': "export { default as Offer } from './Promo';\n",
    'src/ui/offers/Promo.tsx': `import './promo.css';\n${promo}`,
    'src/ui/offers/promo.css': '#Promo { color: red }',
  });
  const built = await build(aliased, (config, { plugin }) => {
    config.resolve.alias['@'] = `${config.context}/src`;
    plugin();
  });
  expectSplit(built);
  const { profiles } = JSON.parse(built.read('phantom.profiles.json'));
  const profile = profiles.find(({ name }) => name === 'Promo');
  expect(profile).toMatchObject({ sourceFile: '/src/ui/offers/Promo.tsx', state: true, handlers: true });
  expect(profile).toMatchObject({ effects: false, provider: false, stylesheets: ['/src/ui/offers/promo.css'] });
  expect(profile.weight).toBeGreaterThan(3000);
  expect(profiles.find(({ name }) => name === 'Hero')).toMatchObject({ state: false, handlers: false });
});

test('the summary has a line on the splits and one on the first view, and `silent` drops it', async () => {
  expect(output.logs.map((log) => log.split('\n'))).toEqual([
    ['Moved 0 routes, 3 components and 2 handlers into 3 chunks, from 7 modules.', expect.stringMatching(/^First view of \/: \d+\.\d kB/)],
  ]);
  expect((await build(app, withOptions, { data: { silent: true } })).logs).toEqual([]);
});

describe('hooks', () => {
  test('change decisions and amend the manifest', async () => {
    const built = await build(app, (config, { plugin, hook }) => {
      const changes = { Faq: { strategy: 'static' }, Reviews: { strategy: 'idle' }, Hero: { strategy: 'idle' } };
      plugin();
      hook('decisions', (decisions) => decisions.map((decision) => ({ ...decision, ...changes[decision.name] })));
      hook('manifest', (manifest) => ({ ...manifest, release: 7 }));
    });
    expect(moved(built)).toEqual(MARKS.filter((mark) => mark !== 'Faq body'));
    expect(namesIn(built)).toEqual(SPLITS.filter((name) => name !== 'lazy(Faq)'));
    expect(built.manifest.entries).toContainEqual(expect.objectContaining({ name: 'lazy(Reviews)', strategy: 'idle' }));
    expect(built.manifest.release).toBe(7);
    await expectWorks(built);
  });

  test.each(['decisions', 'manifest'])('a `%s` tap that throws gives a warning and changes nothing', async (data) => {
    const configure = (config, { data, plugin, hook }) => {
      plugin();
      hook(data, (value) => {
        (Array.isArray(value) ? value : value.entries).length = 0;
        throw new Error('out of paper');
      });
    };
    const built = await build(app, configure, { data });
    expect(built.warnings).toEqual([`Phantom ignored the \`${data}\` hook, which failed: out of paper`]);
    expect(built.manifest).toEqual(output.manifest);
  });
});

describe('options', () => {
  test.each([
    ['main.js', 'the build has a file of that name'],
    ['reports/', 'it is a folder'],
    [__dirname, 'EISDIR'],
  ])('a report that has no place is not written, with a warning (%#)', async (reportPath, cause) => {
    const built = await build(app, withOptions, { data: { reportPath } });
    expect(built.warnings).toEqual([expect.stringContaining(`${reportPath}, which \`reportPath\` asks for: ${cause}`)]);
    expect(built.read('main.js')).toBe(output.read('main.js'));
  });

  test('a path that names nothing gives a warning', async () => {
    const data = { exclude: ['src/Promo', 'src/Faq.tsx', 'react'], assumePure: 'src/*.tsx' };
    const { warnings } = await build(app, withOptions, { data });
    expect(warnings.map((text) => /for (.*?`)\./.exec(text)[1])).toEqual([
      "'src/Promo' in `exclude`",
      "'src/*.tsx' in `assumePure`",
    ]);
  });

  test('a mix-up of the exports is named', () => {
    const loader = require('../../dist/lib/entries/index.cjs');
    expect(() => new loader()).toThrow('itself is the loader');
    expect(() => new loader.PhantomPlugin().apply({ root: '.' }, {})).toThrow("use 'phantom-loader/vite'");
    expect(() => loader.routeFiles('phantom.manifest.json', '/')).toThrow('parsed contents');
  });

  test.each([
    [{ treshold: 1 }, /unknown property 'treshold'/],
    [{ confidenceThreshold: 2 }, /options\.confidenceThreshold should be .*<= 1/],
    [{ preload: 'always' }, /options\.preload should be one of/],
    [{ exclude: 3 }, /options\.exclude should be/],
  ])('%j is an error that names it', async (options, message) => {
    const configure = (config, { data, add }) => add(...data);
    await expect(build(app, configure, { data: ['plugin', options] })).rejects.toThrow(message);
    expect((await build(app, configure, { data: ['loader', options] })).errors[0]).toMatch(message);
  });

  test.each([
    [{ enableHandlers: false }, MARKS.slice(2)],
    [{ confidenceThreshold: 1 }, MARKS.slice(2)],
    [{ enableLazy: false }, HANDLER_MARKS],
    [{ minSize: 100_000 }, HANDLER_MARKS],
    [{ exclude: ['src/Toolbar.tsx', 'src/Promo.tsx'] }, ['Reviews body', 'Faq body']],
  ])('%j applies, from the loader or the plugin', async (options, marks) => {
    const configure = (config, { data: [setUp, options], add, plugin }) => {
      add(setUp === 'plugin' ? setUp : 'loader', options);
      if (setUp === 'both') plugin();
    };
    for (const setUp of ['plugin', 'loader', 'both'])
      expect(moved(await build(app, configure, { data: [setUp, options] }))).toEqual(marks);
  });
});

describe('source maps lead to the original line from stub and chunk', () => {
  function originOf(built, file, text) {
    const lines = built.read(file).split('\n');
    const line = lines.findIndex((content) => content.includes(text));
    const map = JSON.parse(built.read(`${file}.map`));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(text));
    const content = map.sourcesContent[map.sources.indexOf(originalSource)];
    return [/\w+\.tsx/.exec(originalSource)[0], originalLine + 1, content === APP['src/Toolbar.tsx']];
  }

  test.each(
    [
      ...['ts', 'babel', 'swc', 'esbuild'].flatMap((name) => [
        [name, 'plugin'],
        [name, 'loader'],
      ]),
      ['swc', 'plugin', true],
    ].map(([name, setUp, rspack = false]) => [name, setUp, rspack]),
  )('%s with the %s, Rspack %s', async (name, setUp, rspack) => {
    const configure = (config, { data: [name, setUp], use, add, ...kit }) => {
      const compilerOptions = { jsx: 'react', module: 'esnext', target: 'es2020', sourceMap: true, rootDir: 'src' };
      config.devtool = 'source-map';
      config.externals = /^react/;
      config.externalsType = 'window';
      use(name === 'ts' ? kit.ts({ transpileOnly: true, compilerOptions }) : kit[name]());
      add(setUp);
    };
    app.write({ 'tsconfig.json': '{ "include": ["src"] }' });
    const built = await build(app, configure, { data: [name, setUp], rspack });
    const [chunk] = built.filesOf('saved-by');
    const [stub] = /seg_\w+['"], user\)/.exec(built.read('main.js'));
    expect(originOf(built, chunk, 'localStorage.setItem')).toEqual(['Toolbar.tsx', 6, true]);
    expect(originOf(built, chunk, 'window.location.href')).toEqual(['Toolbar.tsx', 9, true]);
    expect(originOf(built, 'main.js', stub)).toEqual(['Toolbar.tsx', 5, true]);
    expect(originOf(built, 'main.js', 'function handleLeave')).toEqual(['Toolbar.tsx', 8, true]);
  });
});

describe('chunks', () => {
  const NAMED = {
    'src/main.tsx': `${APP['src/main.tsx']}window.help = () => import(/* webpackChunkName: "help" */ './Help');\n`,
    'src/Help.tsx': stateful('Help'),
  };

  test("keep the user's cache groups and magic comments", async () => {
    const inApp = `${APP['src/App.tsx']}export const terms = () => import(/* webpackChunkName: "terms" */ './Terms');\n`;
    const files = { ...APP, ...NAMED, 'src/App.tsx': inApp, 'src/Terms.tsx': stateful('Terms') };
    const built = await build(await project(files), (config, { plugin }) => {
      const group = (name, test) => ({ name, test, chunks: 'all', enforce: true });
      const cacheGroups = { vendor: group('vendor', /node_modules/), offers: group('offers', /Promo/) };
      Object.assign(config.optimization, { runtimeChunk: 'single', splitChunks: { cacheGroups } });
      plugin();
    });
    expectSplit(built);
    expect(built.entryFiles.sort()).toEqual(['main.js', 'runtime.js', 'vendor.js']);
    expect(['Help body', 'Terms body', 'lazy(Promo)'].map((name) => built.filesOf(name)[0].split('.')[0])).toEqual([
      'help',
      'terms',
      'offers',
    ]);
    await expectWorks(built);
  });

  test('work with `splitChunks: false`', async () => {
    const configure = (config, { plugin }) => ((config.optimization.splitChunks = false), plugin());
    expectSplit(await build(app, configure));
  });

  test('keep their content hashes when an unrelated file changes', async () => {
    const changing = await project({ ...APP, ...NAMED });
    // webpack's ids of three digits may collide, and one module then takes another.
    const withLongIds = (config, { bundler, plugin }) => {
      config.optimization.moduleIds = false;
      config.plugins.push(new bundler.ids.DeterministicModuleIdsPlugin({ maxLength: 7 }));
      plugin();
    };
    const before = await build(changing, withLongIds);
    changing.write({
      'src/Help.tsx': APP['src/Toolbar.tsx'].replaceAll('-by', '-for'),
      'src/Hero.tsx': `// A new first line.\n${APP['src/Hero.tsx'].replace('1000', '1200')}`,
    });
    const after = await build(changing, withLongIds);
    expect(after.manifest.entries).toHaveLength(7);
    expect(after.manifest.entries).toEqual(expect.arrayContaining(before.manifest.entries));
  });
});
