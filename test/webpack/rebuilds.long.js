const fs = require('node:fs');
const path = require('node:path');
const { readFiles } = require('../support');
const { APP, MARKS, SPLITS, expectSplit, moved, namesIn, stateful } = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, watch, visit, expectWorks } = createSuite();

/** A child that its parent must now keep, since a provider is never deferred. */
const PROVIDER = {
  'src/Promo.tsx': `import React, { createContext } from 'react';
const Offer = createContext(0);
export default function Promo({ children }) {
  return <Offer.Provider value={1}><p title="__FILLER_3KB__">Promo body</p>{children}</Offer.Provider>;
}
`,
};
const WITH_ICON = '<!doctype html><head><link rel="icon" href="data:,"></head><div id="root"></div>';
const WITHOUT_PROMO = MARKS.filter((mark) => mark !== 'Promo body');

/** webpack distrusts what it has read of a file that is only moments old. */
function backdate({ root }) {
  const past = new Date(Date.now() - 60_000);
  const names = fs.readdirSync(path.join(root, 'src')).map((name) => `src/${name}`);
  for (const name of [...names, 'src', 'package.json', '.']) fs.utimesSync(path.join(root, name), past, past);
}

describe('a filesystem cache', () => {
  test.each(['plugin', 'loader'])('gives the same output in three processes, and re-plans: %s', async (data) => {
    const app = await project(APP);
    backdate(app);
    const configure = (config, { data, add }) => {
      config.cache = { type: 'filesystem', cacheDirectory: `${config.context}/.cache` };
      // Following each loader's own dependencies takes seconds, and has no bearing here.
      config.snapshot = { unmanagedPaths: [], managedPaths: [/^(.+?[\\/]node_modules[\\/])/] };
      add(data);
    };
    const run = (fresh) => build(app, configure, { data, fresh });
    const cold = await run(false);
    expectSplit(cold);
    expect(cold.built).toContain('App.tsx');
    for (const warm of [await run(true), await run(true)]) {
      expect(warm.built.filter((name) => name.includes('.tsx'))).toEqual([]);
      expect(readFiles(warm.outDir)).toEqual(readFiles(cold.outDir));
    }
    app.write(PROVIDER);
    const edited = await run(false);
    expect(moved(edited)).toEqual(WITHOUT_PROMO);
    expect(edited.built).not.toContain('Hero.tsx');
    app.write({ 'src/Promo.tsx': APP['src/Promo.tsx'] });
    expect(readFiles((await run(false)).outDir)).toEqual(readFiles(cold.outDir));
  });

  test.each(['plugin', 'loader'])('follows PHANTOM=off, and its removal: %s', async (setUp) => {
    const app = await project(APP);
    backdate(app);
    const configure = (config, { data, add }) => {
      process.env.PHANTOM = data.value;
      config.cache = { type: 'filesystem', cacheDirectory: `${config.context}/.cache` };
      config.snapshot = { unmanagedPaths: [], managedPaths: [/^(.+?[\\/]node_modules[\\/])/] };
      add(data.setUp);
    };
    const run = (value) => build(app, configure, { data: { setUp, value }, fresh: true });
    const whole = readFiles((await run('off')).outDir);
    expectSplit(await run(''));
    // A loader does not run for a cached module.
    if (setUp === 'plugin') expect(readFiles((await run('off')).outDir)).toEqual(whole);
  });

  test("of Rspack's gives the same output warm, and re-plans", async () => {
    const app = await project(APP);
    backdate(app);
    const configure = (config, { plugin }) => {
      config.cache = true;
      config.experiments = { cache: { type: 'persistent', storage: { type: 'filesystem', directory: '.cache' } } };
      plugin();
    };
    const run = () => build(app, configure, { rspack: true, fresh: true });
    const cold = await run();
    expectSplit(cold);
    expect(readFiles((await run()).outDir)).toEqual(readFiles(cold.outDir));
    app.write(PROVIDER);
    expect(moved(await run())).toEqual(WITHOUT_PROMO);
  });
});

test.each([
  ['the plugin', { setUp: 'plugin' }],
  ['the plugin and `module.unsafeCache`', { setUp: 'plugin', unsafeCache: true }],
  ['the loader', { setUp: 'loader' }],
  ["Rspack's plugin", { setUp: 'plugin', rspack: true }],
  ["Rspack's loader", { setUp: 'loader', rspack: true }],
])('watch mode follows edited, added and removed files with %s', async (_, data) => {
  const app = await project(APP);
  backdate(app);
  const { until, close } = watch(
    app,
    (config, { data, add }) => {
      Object.assign(config, { mode: 'development', devtool: false });
      if (data.unsafeCache) config.module.unsafeCache = true;
      add(data.setUp, { dev: true });
    },
    { data, rspack: data.rspack },
  );
  const untilMoved = (marks) =>
    until((output) => {
      expect([...output.errors, ...output.warnings]).toEqual([]);
      expect(moved(output, [...MARKS, 'stored-by', 'Tips body'])).toEqual(marks);
      if (data.setUp === 'plugin') expect(namesIn(output)).toHaveLength(marks.length);
      return output;
    });
  await untilMoved(MARKS);

  app.write(PROVIDER);
  await untilMoved(WITHOUT_PROMO);
  app.write({ 'src/Toolbar.tsx': APP['src/Toolbar.tsx'].replace('saved-by', 'stored-by') });
  await untilMoved([...WITHOUT_PROMO.slice(1), 'stored-by']);

  const withTips = `import Tips from './Tips';\n${APP['src/App.tsx'].replace('</main>', '{show && <Tips />}</main>')}`;
  app.write({ ...APP, 'src/App.tsx': withTips });
  await until(({ errors }) => expect(errors.join()).toContain('./Tips'));
  app.write({ 'src/Tips.tsx': stateful('Tips') });
  await untilMoved([...MARKS, 'Tips body']);

  fs.rmSync(path.join(app.root, 'src/Tips.tsx'));
  await until(({ errors }) => expect(errors.join()).toContain('./Tips'));
  app.write({ 'src/App.tsx': APP['src/App.tsx'] });
  const last = await untilMoved(MARKS);
  close();
  if (data.setUp === 'plugin') expect(namesIn(last)).toEqual(SPLITS);
  await expectWorks(last);
});

test.each([
  ['a watch in development mode, with the plugin', { setUp: 'plugin', mode: 'development' }],
  ['a watch in development mode, with the loader', { setUp: 'loader', mode: 'development' }],
  ["a watch in development mode, with Rspack's plugin", { setUp: 'both', mode: 'development', rspack: true }],
  ["a watch in development mode, with Rspack's loader", { setUp: 'loader', mode: 'development', rspack: true }],
  ['a dev server in production mode', { setUp: 'plugin', mode: 'production', serves: true }],
])('by default nothing is split or planned in %s', async (_, data) => {
  // A plan would stop at this file.
  const app = await project({ ...APP, 'phantom.observed.json': '<<<<<<< HEAD\n' });
  const { until, close } = watch(
    app,
    (config, { data, add }) => {
      Object.assign(config, { mode: data.mode, devtool: false, infrastructureLogging: { level: 'none' } });
      add(data.setUp);
    },
    { data, rspack: data.rspack, ...(data.serves && { mode: 'serve' }) },
  );
  const { errors, warnings, chunkFiles, logs, origin, manifest } = await until((output) => output);
  const written = origin ? await (await fetch(`${origin}/phantom.manifest.json`)).json() : manifest;
  close();
  expect([...errors, ...warnings, ...chunkFiles]).toEqual([]);
  if (data.setUp === 'loader') return;
  expect(written).toEqual({ version: 1, entries: [], stats: { totalModulesProcessed: 0, totalSegmentsExtracted: 0 } });
  expect(logs).toEqual([expect.stringContaining('unless the option `dev` is true')]);
});

test.each(['plugin', 'loader'])('Fast Refresh runs new code and keeps state, with the %s', async (data) => {
  const app = await project({ ...APP, 'index.html': WITH_ICON }, { reactBuild: 'development' });
  backdate(app);
  const { until, close } = watch(
    app,
    (config, { data, use, swc, add }) => {
      const ReactRefreshPlugin = require('@pmmmwh/react-refresh-webpack-plugin');
      const compiler = swc();
      compiler.options.jsc.transform.react.refresh = true;
      Object.assign(config, { mode: 'development', devtool: false, infrastructureLogging: { level: 'none' } });
      config.output.chunkFilename = '[name].js';
      config.plugins.push(new ReactRefreshPlugin({ overlay: false }));
      use(compiler);
      add(data, { dev: true });
    },
    { data, mode: 'serve' },
  );
  const server = await until((output) => output);
  expect([...server.errors, ...server.warnings]).toEqual([]);
  expect(server.chunkFiles).toHaveLength(3);

  await visit(server, async ({ page, click, text, writes, settle }) => {
    const shows = (words) => page.getByText(words).waitFor({ state: 'attached' });
    const save = async () => (await click('#save'), await settle(), writes());
    await click('#show');
    await click('#Promo button');
    await click('#Reviews button');
    expect(await save()).toEqual(['saved-by=ada']);
    for (const word of ['once', 'twice']) {
      app.write({
        'src/Toolbar.tsx': APP['src/Toolbar.tsx'].replace('saved-by', word).replace('>Save', `>Save ${word}`),
      });
      await shows(`Save ${word}`);
      expect(await save()).toEqual([`${word}=ada`]);
      for (const name of ['Promo', 'Reviews']) {
        app.write({ [`src/${name}.tsx`]: stateful(name, `${name} ${word}`) });
        await shows(`${name} ${word}`);
      }
      app.write({ 'src/App.tsx': APP['src/App.tsx'].replace('>Show', `>Show ${word}`) });
      await shows(`Show ${word}`);
      await settle();
      expect([await text('#Promo'), await text('#Reviews')]).toEqual([`Promo ${word} 1`, `Reviews ${word} 1`]);
    }
  });
  close();
});

test.each([
  ["webpack's plugin", { setUp: 'plugin' }],
  ["Rspack's plugin", { setUp: 'plugin', rspack: true }],
  ["Rspack's loader", { setUp: 'loader', rspack: true }],
])('a watch with %s fails on a conflict in phantom.observed.json, until that is mended', async (_, data) => {
  const app = await project({ ...APP, 'phantom.observed.json': '{\n>>>>>>> main\n}' });
  backdate(app);
  const { until, close } = watch(app, (config, { data, add }) => add(data.setUp), { data, rspack: data.rspack });
  await until(({ errors }) => expect(errors.join()).toContain('phantom.observed.json:2: it holds a conflict marker'));
  app.write({ 'phantom.observed.json': '{ "version": 1, "splits": {} }' });
  await until(expectSplit);
  close();
});
