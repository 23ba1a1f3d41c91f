const fs = require('node:fs');
const path = require('node:path');
const { REPO, writeFiles } = require('../support');
const { SPLITS, expectSplit, namesIn } = require('../webpack/support/app');
const { createSuite } = require('../webpack/support/suite');
const { createConsumer, run, temporaryFolders } = require('./consumer');
const lock = require('../../package-lock.json');
const manifest = require('../../package.json');

const suite = createSuite();
const temporaryFolder = temporaryFolders();
const oldest = (range) => `${/\d+\.\d+/.exec(range)[0]}.0`;
const [OLDEST_NODE, OLDEST_WEBPACK] = [manifest.engines.node, manifest.peerDependencies.webpack].map(oldest);
const tool = (name, args, cwd) => run(path.join(REPO, 'node_modules/.bin', name), args, cwd);

let tarball;
beforeAll(async () => {
  // From a copy, since packing would run `prepare`, and rebuild dist/ under the other tests.
  // Bundled packages are copied too: through a link, npm leaves out their dependencies.
  const copy = temporaryFolder();
  const bundled = Object.keys(lock.packages).filter((place) => lock.packages[place].inBundle);
  for (const name of ['dist', 'LICENSE', ...bundled])
    fs.cpSync(path.join(REPO, name), path.join(copy, name), { recursive: true });
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  tarball = path.join(copy, (await run('npm', ['pack', '--silent'], copy)).trim());
});

test('publint finds nothing', async () => {
  expect(await tool('publint', ['run', tarball, '--strict', '--level', 'warning'])).toContain('All good');
});

test('arethetypeswrong finds nothing, under every resolution', async () => {
  expect(await tool('attw', [tarball, '--no-definitely-typed', '--format', 'ascii'])).toContain('No problems found');
});

describe(`packed, on Node ${OLDEST_NODE} and webpack ${OLDEST_WEBPACK}`, () => {
  let consumer, node;
  beforeAll(async () => {
    consumer = await createConsumer(suite, [tarball, `webpack@${OLDEST_WEBPACK}`, `node@${OLDEST_NODE}`]);
    node = path.join(consumer.root, 'node_modules/node/bin/node');
  }, 300_000);

  test.each(['loader', 'plugin'])('the %s splits an app', async (setUp) => {
    const output = await consumer.build('phantom-loader', setUp, { node, webpack: 'webpack' });
    expect(output.versions).toEqual([`v${OLDEST_NODE}`, OLDEST_WEBPACK]);
    expectSplit(output);
    if (setUp === 'plugin') expect(namesIn(output)).toEqual(SPLITS);
    await suite.expectWorks(output);
  });

  test('the command line runs', async () => {
    const args = ['node_modules/.bin/phantom', 'analyze', 'src/Toolbar.tsx'];
    expect(await run(node, args, consumer.root)).toContain('Chunks extracted:');
  });

  test.each([
    ['require', (name) => `require('${name}')`],
    ['import', (name) => `await import('${name}')`],
  ])('each entry loads by %s, with neither React nor Vite installed', async (_, load) => {
    const script = `(async () => {
      const [main, webpack, vite, next, runtime] = [${['', '/webpack', '/vite', '/next', '/runtime'].map((entry) => load(`phantom-loader${entry}`))}];
      const functions = [main.default, main.pitch, main.routeFiles, vite.default, next.default, runtime.__phantom_lazy];
      const loader = require('phantom-loader');
      console.log(functions.every((value) => typeof value === 'function'), loader === main.default,
        webpack.default() instanceof main.PhantomPlugin, require('phantom-loader/webpack')() instanceof loader.PhantomPlugin);
    })()`;
    expect(await run(node, ['-e', script], consumer.root)).toBe('true true true true\n');
  });

  test('each entry has types that need no further package, from CommonJS and from a module', async () => {
    const source = `import loader, { PhantomPlugin, routeFiles, type Manifest, type PhantomOptions } from 'phantom-loader';
import phantom from 'phantom-loader/webpack';
import withPhantom from 'phantom-loader/next';
import { __phantom_lazy } from 'phantom-loader/runtime';
import type { Configuration } from 'webpack';

const options: PhantomOptions = { preload: 'intent' };
const plugin: PhantomPlugin = phantom(options);
export const config: Configuration = { plugins: [plugin, new PhantomPlugin()] };
export const basePath: string = withPhantom({ basePath: '/shop' }, options).basePath;
export const files = (manifest: Manifest): string[] => routeFiles(manifest, '/');
export const result: unknown = [loader.name, __phantom_lazy(async () => ({}), 'seg_1')];
// @ts-expect-error
phantom({ preload: 'always' });
`;
    writeFiles(consumer.root, { 'a.cts': source, 'b.mts': source });
    const args = '--noEmit --strict --module node16 --lib es2022,dom --types node a.cts b.mts'.split(' ');
    const report = await tool('tsc', args, consumer.root).catch((error) => error.message);
    // An old webpack's own declarations, and React's, are not ours to answer for.
    const errors = report.split('\n').filter((line) => /error TS/.test(line));
    expect(errors.filter((line) => !/^node_modules\/(?!phantom-loader)|module 'react'/.test(line))).toEqual([]);
  });
});

test('options are checked where --legacy-peer-deps has put ajv 6 at the top, as it does for ESLint', async () => {
  const root = temporaryFolder();
  writeFiles(root, { 'package.json': '{}' });
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--legacy-peer-deps', 'ajv@6', tarball], root);
  const script = "try { require('phantom-loader/vite')({ typo: 1 }); } catch (error) { console.log(error.message); }";
  expect(await run(process.execPath, ['-e', script], root)).toContain("unknown property 'typo'");
});

describe('under the name phantom-build', () => {
  test.each([
    ['packed', () => tarball],
    ['linked', () => REPO],
  ])('%s, it splits an app', async (how, source) => {
    const consumer = await createConsumer(suite, how === 'packed' ? [`phantom-build@file:${source()}`] : []);
    if (how === 'linked') {
      fs.mkdirSync(path.join(consumer.root, 'node_modules'), { recursive: true });
      fs.symlinkSync(source(), path.join(consumer.root, 'node_modules/phantom-build'), 'junction');
    }
    for (const setUp of ['loader', 'factory']) {
      const output = await consumer.build('phantom-build', setUp);
      expectSplit(output);
      await suite.expectWorks(output);
    }
  });
});
