const fs = require('node:fs');
const path = require('node:path');
const { APP, HANDLER_MARKS, SPLITS, expectSplit, mapFiles, moved, namesIn } = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, visit, expectWorks } = createSuite();

const add = (config, { data, add }) => add(data);
const renameFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [change(name), text]));
const withoutTypes = (text) => text.replace(/: \{ user: string \}|: string|<number>|!(?=\))/g, '');

/** Moves a project's files into a folder of its own, below the same node_modules. */
async function projectIn(folder, files) {
  const outer = await project(renameFiles(files, (name) => `${folder}/${name}`));
  fs.copyFileSync(path.join(outer.root, 'index.html'), path.join(outer.root, folder, 'index.html'));
  return { root: path.join(outer.root, folder), entry: 'src/main.tsx' };
}

const SAVED = {
  'a byte-order mark, CRLF and emoji': mapFiles(APP, (text) =>
    `\ufeff// 👻👩‍👩‍👧\n${text.replace('const key', '/* 💾 */ const key')}`.replaceAll('\n', '\r\n'),
  ),
  'JSX in .js, with Flow comments': renameFiles(
    mapFiles(
      APP,
      (text) => `// @flow\n/*:: type Id = string; */\n${withoutTypes(text).replace('key =', 'key /*: Id */ =')}`,
    ),
    (name) => name.replace('.tsx', '.js'),
  ),
  'decorators, `import type` and import attributes': {
    ...mapFiles(
      APP,
      (text) => `import type { ReactNode } from 'react';
import { type Id } from './types';
import settings from './settings.json' with { type: 'json' };
${text}
function sealed(value: unknown) { return value; }
function unused(node: ReactNode, id: Id) { @sealed class Store { @sealed size: number = settings.size } return Store; }
`,
    ),
    'src/types.ts': 'export type Id = string;\n',
    'src/settings.json': '{ "size": 1 }',
  },
};

describe.each(['plugin', 'loader'])('the %s', (data) => {
  test.each(Object.keys(SAVED))('splits files with %s as it does clean ones', async (name) => {
    const output = await build(await project(SAVED[name]), add, { data });
    expectSplit(output);
    if (data === 'plugin') expect(namesIn(output)).toEqual(SPLITS);
    await expectWorks(output);
  });

  describe.each([false, true])('with Rspack %s', (rspack) => {
    test('splits a project whose path has a space, `#`, `!` and non-ASCII letters', async () => {
      const app = await projectIn('my apps #1! größe 日本', APP);
      // webpack refuses a `!` in a path that is configured, and accepts one in its working folder.
      const configure = (config, { data, add }) => {
        process.chdir(config.context);
        delete config.context;
        add(data);
      };
      const output = await build(app, configure, { data, rspack, outDir: '../dist' });
      expectSplit(output);
      await expectWorks(output);
    });

    test('keeps odd file names and strings as text', async () => {
      const [toolbar, promo] = ["Tool #bar 'é' `${x}` $&", 'Pro"mo*/ alert(1) /*'];
      const words = '*/ </script> \u2028 ${x} $& \\ __phantom_slot';
      const { 'src/Toolbar.tsx': toolbarText, 'src/Promo.tsx': promoText, ...rest } = APP;
      const app = await project({
        ...rest,
        'src/App.tsx': APP['src/App.tsx']
          .replace("'./Toolbar'", () => JSON.stringify(`./${toolbar}`))
          .replace("'./Promo'", () => JSON.stringify(`./${promo}`)),
        [`src/${toolbar}.tsx`]: toolbarText.replace('(key, user)', () => `(key, ${JSON.stringify(words)})`),
        [`src/${promo}.tsx`]: promoText,
      });
      const output = await build(app, add, { data, rspack });
      expectSplit(output);
      await visit(output, async ({ click, settle, text, writes }) => {
        await click('#save');
        await click('#show');
        await settle();
        expect(await writes()).toEqual([`saved-by=${words}`]);
        expect(await text('#Promo')).toContain('Promo body');
      });
    });

    test('follows an alias and a barrel into a folder with `!`', async () => {
      const { 'src/Promo.tsx': promo, ...rest } = APP;
      const app = await project({
        ...rest,
        'src/App.tsx': APP['src/App.tsx'].replace("Promo from './Promo'", "{ Promo } from 'offers'"),
        'src/new!/index.ts': "export { default as Promo } from './Promo';\n",
        'src/new!/Promo.tsx': promo,
      });
      const configure = (config, { data, add }) => {
        config.resolve.alias.offers = `${config.context}/src/new!`;
        add(data);
      };
      const output = await build(app, configure, { data, rspack });
      expectSplit(output);
      await expectWorks(output);
    });

    test('leaves source that is imported as text as it was saved', async () => {
      const app = await project({
        ...APP,
        'text-loader.js': 'module.exports = (text) => `export default ${JSON.stringify(text)}`;',
        'src/main.tsx': `import inline from '!!../text-loader.js!./Toolbar.tsx';
import query from './Toolbar.tsx?raw';
${APP['src/main.tsx']}window.texts = [inline, query];`,
      });
      const configure = (config, { data, add }) => {
        add(data);
        for (const rule of config.module.rules) rule.resourceQuery = { not: /raw/ };
        config.module.rules.push({ resourceQuery: /raw/, type: 'asset/source' });
      };
      await visit(await build(app, configure, { data, rspack }), async ({ page }) =>
        expect(await page.evaluate('texts')).toEqual([APP['src/Toolbar.tsx'], APP['src/Toolbar.tsx']]),
      );
    });
  });

  test('warns once of a file that it cannot parse, and splits the rest', async () => {
    const app = await project({
      ...APP,
      'src/Hero.tsx': APP['src/Hero.tsx'].replace('>Hero<', ">{'Hero' |> String}<"),
      'pipes.js': "module.exports = (text) => text.replace(' |> String', '');",
    });
    const configure = (config, { data, use, esbuild, plugin }) => {
      use(esbuild(), './pipes.js', data === 'loader' ? 'phantom-loader' : []);
      if (data === 'plugin') plugin();
    };
    const output = await build(app, configure, { data });
    expect(output.errors).toEqual([]);
    expect(output.warnings).toEqual([expect.stringMatching(/Phantom left src\/Hero\.tsx:4:\d+ unsplit: Unexpected/)]);
    expect(moved(output)).toEqual(expect.arrayContaining([...HANDLER_MARKS, 'Promo body']));
    await expectWorks(output);
  });
});

test('a loader that writes the rest of its chain into a request still builds', async () => {
  const app = await project({
    ...APP,
    'forward.js': `exports.pitch = function (rest) {
  return 'export { default } from ' + JSON.stringify('!!' + this.utils.contextify(this.context, rest));
};`,
  });
  const output = await build(app, (config, { plugin }) => {
    config.module.rules.unshift({ test: /App\.tsx$/, resourceQuery: /^$/, loader: './forward.js' });
    plugin();
  });
  expectSplit(output);
  await expectWorks(output);
});

test('the manifest does not depend on the folder or on line endings', async () => {
  const crlf = mapFiles(APP, (text) => text.replaceAll('\n', '\r\n').replace('__FILLER_3KB__', 'x'.repeat(3072)));
  const lf = mapFiles(crlf, (text) => text.replaceAll('\r\n', '\n'));
  const here = await build(await projectIn('a', lf), add, { data: 'plugin' });
  const there = await build(await projectIn('größe', crlf), add, { data: 'plugin' });
  expect(namesIn(here)).toEqual(SPLITS);
  for (const file of ['phantom.manifest.json', 'phantom.profiles.json', 'phantom.size.json'])
    expect(there.read(file)).toBe(here.read(file));
});

test('paths with Windows separators give the same requests and manifest paths', () => {
  jest.isolateModules(() => {
    jest.doMock('node:path', () => path.win32);
    const { isPackageFile, projectPath, relativeRequest } = require('../../dist/lib/common/paths');
    const { matchesFile } = require('../../dist/lib/options');
    jest.dontMock('node:path');
    const file = 'C:\\my app\\src\\pages\\Home.tsx';
    expect(projectPath('C:\\my app', file)).toBe('/src/pages/Home.tsx');
    expect(relativeRequest(file, 'C:\\my app\\src\\ui\\Card.tsx')).toBe('../ui/Card.tsx');
    expect(relativeRequest(file, 'D:\\ui\\Card.tsx')).toBe('D:\\ui\\Card.tsx');
    expect([file, 'C:\\my app\\node_modules\\a\\b.js'].map(isPackageFile)).toEqual([false, true]);
    for (const condition of ['src/pages', 'src\\pages\\', /src\/pages/])
      expect(matchesFile(condition, file, 'C:\\my app')).toBe(true);
    expect(matchesFile('src/page', file, 'C:\\my app')).toBe(false);
  });
});
