const { APP, HANDLER_MARKS, MARKS, SPLITS, expectSplit, mapFiles, moved, namesIn } = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, expectWorks } = createSuite();

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: 'es2020',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react',
    rootDir: 'src',
    types: [],
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
  },
  include: ['src'],
});
const FILES = {
  ...APP,
  'tsconfig.json': TSCONFIG,
  // The tests' prebuilt React has no file for this entry.
  'src/compiler-runtime.js': "import React from 'react';\nexport const { c } = React.__COMPILER_RUNTIME;\n",
};

let app;
beforeAll(async () => (app = await project(FILES)));

describe('beside ts-loader', () => {
  const configure = (config, { data, use, ts, plugin }) => {
    use(ts({ transpileOnly: true }), /loader|both/.test(data) ? 'phantom-loader' : []);
    if (/plugin|both/.test(data)) plugin();
    if (data === 'phantom()') config.plugins.push(require('phantom-loader/webpack')());
  };

  test('the loader alone splits, and writes no manifest', async () => {
    const output = await build(app, configure, { data: 'loader' });
    expectSplit(output);
    expect(output.manifest).toBeUndefined();
    await expectWorks(output);
  });

  test('the plugin, both together and phantom() give the same output', async () => {
    const output = await build(app, configure, { data: 'plugin' });
    expectSplit(output);
    expect(namesIn(output)).toEqual(SPLITS);
    await expectWorks(output);
    for (const data of ['both', 'phantom()']) {
      const other = await build(app, configure, { data });
      expect(other.manifest).toEqual(output.manifest);
      expect(other.read('main.js')).toBe(output.read('main.js'));
    }
  });

  const TYPES = { link: ['@types/react', '@types/react-dom'] };

  // With Rspack, ts-loader itself fails on a type error.
  test('type checking under Rspack shows no false error', async () => {
    const configure = (config, { use, ts, plugin }) => (use(ts()), plugin());
    expectSplit(await build(await project(FILES, TYPES), configure, { rspack: true }));
  });

  test.each(['plugin', 'loader'])('type checking shows the real error and no other, with the %s', async (data) => {
    const wrong = mapFiles(FILES, (text) => text.replace('const key: string', 'const key: string & { a: 1 }'));
    const output = await build(
      await project(wrong, TYPES),
      (config, { data, use, ts, plugin }) => {
        // Listed last, the loader would run first.
        use(ts(), data === 'loader' ? 'phantom-loader' : []);
        if (data === 'plugin') plugin();
        config.optimization.emitOnErrors = true;
      },
      { data },
    );
    expect(output.errors).toEqual([expect.stringMatching(/Toolbar\.tsx\(5,11\)[^]*TS2322/)]);
    expect(moved(output)).toEqual(MARKS);
  });
});

describe.each(['ts', 'babel', 'swc', 'esbuild'])('%s', (compiler) => {
  test.each([
    ['before', 'classic'],
    ['before', 'automatic'],
    ['after', 'classic'],
    ['after', 'automatic'],
  ])('with the loader %s it and the %s runtime', async (order, runtime) => {
    const output = await build(
      app,
      (config, { data: { compiler, order, runtime }, use, ...kit }) => {
        const compilerOptions = { jsx: runtime === 'classic' ? 'react' : 'react-jsx' };
        const loader = kit[compiler](compiler === 'ts' ? { transpileOnly: true, compilerOptions } : runtime);
        use(order === 'before' ? [loader, 'phantom-loader'] : ['phantom-loader', loader]);
      },
      { data: { compiler, order, runtime } },
    );
    expectSplit(output);
    await expectWorks(output);
  });
});

describe.each([
  ['React Compiler', { plugins: ['babel-plugin-react-compiler'] }, '$[0]'],
  ['Babel for ES5', { presets: [['@babel/preset-env', { targets: 'ie 11' }]] }, '_slicedToArray'],
])('%s', (_, options, trace) => {
  test.each(['plugin', 'before', 'after'])('%s', async (order) => {
    const output = await build(
      app,
      (config, { data: { order, options }, use, babel, plugin }) => {
        const loader = babel('automatic', options);
        use({ plugin: loader, before: [loader, 'phantom-loader'], after: ['phantom-loader', loader] }[order]);
        if (order === 'plugin') plugin();
        config.resolve.alias['react/compiler-runtime'] = `${config.context}/src/compiler-runtime.js`;
      },
      { data: { order, options } },
    );
    // React Compiler passes each handler through variables that it reassigns.
    if (options.plugins && order === 'after') expect(moved(output)).toEqual(MARKS.slice(2));
    else expectSplit(output);
    expect(output.read(output.filesOf('Promo body')[0])).toContain(trace);
    await expectWorks(output);
  });
});

describe('CommonJS output', () => {
  const configure = (config, { data, use, ts, add }) => {
    use(ts({ transpileOnly: true, compilerOptions: { module: 'commonjs' } }));
    add(data);
  };

  test.each(['loader', 'plugin'])('passes through the %s, with a reason', async (data) => {
    const output = await build(app, configure, { data });
    expect([...output.errors, ...output.warnings, ...output.chunkFiles]).toEqual([]);
    expect(output.read('main.js')).not.toContain('__phantom');
    expect(output.reasons).toContainEqual(expect.stringMatching(/App\.tsx passes through: the file is CommonJS/));
    if (data === 'plugin') expect(output.logs).toEqual([expect.stringMatching(/Left 5 in place.*CommonJS/)]);
  });

  test('from a compiler that runs after the plugin still works', async () => {
    const output = await build(app, (config, { use, babel, plugin }) => {
      use(babel('automatic', { presets: [['@babel/preset-env', { targets: 'chrome 100', modules: 'commonjs' }]] }));
      plugin();
    });
    expect(output.manifest.entries).toEqual([]);
    await expectWorks(output);
  });
});

test('the loader splits a file that only parses after an earlier loader', async () => {
  const files = mapFiles(APP, (text) => text.replace(/export default function (App|Toolbar)/, 'component $1'));
  const expand = "module.exports = (text) => text.replace(/^component /m, 'export default function ');";
  const output = await build(await project({ ...files, 'expand.js': expand }), (config, { use, esbuild }) =>
    use(esbuild(), 'phantom-loader', './expand.js'),
  );
  expect(output.warnings).toEqual([]);
  expect(moved(output)).toEqual(expect.arrayContaining([...HANDLER_MARKS, 'Promo body']));
  await expectWorks(output);
});
