// What needs no Next installed. `npm run test:frameworks` builds real apps.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const withPhantom = require('../dist/lib/entries/next.cjs');
const { PhantomPlugin, routeFiles } = require('../dist/lib/entries/index.cjs');
const { createFileHost } = require('../dist/lib/hosts/file-host');
const { nextEntries } = require('../dist/lib/next/entries');
const { pathOfPage } = require('../dist/lib/next/routes');
const { Planner } = require('../dist/lib/next/turbopack/planner');
const { resolveOptions } = require('../dist/lib/options');
const { toPages } = require('../dist/lib/output/pages');
const { writeFiles } = require('./support');

const roots = [];
afterAll(() => roots.forEach((root) => fs.rmSync(root, { recursive: true })));

function folderWith(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-next-')));
  roots.push(root);
  writeFiles(root, files);
  return root;
}

describe('withPhantom', () => {
  const pluginsFor = (config, isServer) => config.webpack({ plugins: [] }, { isServer }).plugins;
  const own = {
    basePath: '/shop',
    webpack: (config) => ({ ...config, plugins: ['own'] }),
    turbopack: { root: '/', rules: { '*.svg': { as: '*.js' } } },
  };

  test.each([
    ['an object', () => withPhantom(own)],
    ['a promise', () => withPhantom(Promise.resolve(own))],
    ['a function', () => withPhantom((phase, { defaultConfig }) => defaultConfig[phase])('build', { defaultConfig: { build: own } })],
    ['an async function', () => withPhantom(async () => own)()],
  ])('keeps what %s gives, and adds to the client alone', async (_name, wrap) => {
    const config = await wrap();
    expect(config).toMatchObject({ basePath: '/shop', turbopack: own.turbopack });
    expect(Object.keys(config.turbopack.rules)).toHaveLength(2);
    expect(pluginsFor(config, false).slice(0, 2)).toEqual(['own', expect.any(PhantomPlugin)]);
    expect(pluginsFor(config, true)).toEqual(['own']);
    expect(Object.keys(own.turbopack.rules)).toEqual(['*.svg']);
  });

  test('applied twice, it gives Turbopack one loader', () => {
    const once = withPhantom(own);
    expect(withPhantom(once).turbopack).toEqual(once.turbopack);
  });

  test('Turbopack runs the loader in development only with `dev: true`', () => {
    const conditionsOf = (options) => Object.values(withPhantom({}, options).turbopack.rules)[0].condition.all;
    expect(conditionsOf({})).toContain('production');
    expect(conditionsOf({ dev: true })).not.toContain('production');
  });

  test("gives Turbopack the same rule in each run, so that its cache holds", () => {
    expect(withPhantom(own).turbopack).toEqual(withPhantom(own).turbopack);
  });

  test('puts no option where Next would write it down', () => {
    expect(JSON.stringify(withPhantom({}, { cerebrasApiKey: 'csk-key' }))).not.toContain('csk-key');
  });

  test('`ssr: true` leaves the configuration as it is', () => {
    expect(withPhantom(own, { ssr: true })).toBe(own);
  });

  test('names bad input', () => {
    expect(() => withPhantom({}, { typo: 1 })).toThrow("unknown property 'typo'");
    expect(() => withPhantom('next.config.js')).toThrow("takes Next's configuration");
  });
});

test('the entries are the pages, and the client components that server components lead to', async () => {
  const root = folderWith({
    'src/app/(shop)/page.tsx': "import List from '../../List'; export default List;",
    'src/app/error.tsx': "/* Licence */\n'use strict';\n\"use client\";\nexport default () => null;",
    'src/app/guide/page.mdx': "import Quiz from '../../Quiz'\n\n# It's a guide\n\n<Quiz />",
    'src/app/_drafts/page.tsx': "'use client';",
    'src/app/feed/route.ts': "import '../../Unused';",
    'src/List.tsx': "// 'use client' is not needed\nimport Cart from './Cart'; export default () => <Cart />;",
    'src/Cart.tsx': "'use client';\nimport Row from './Row'; export default () => <Row />;",
    'src/Row.tsx': "'use client';\nexport default () => null;",
    'src/Quiz.tsx': "'use client';",
    'src/Unused.tsx': "'use client';",
    ...Object.fromEntries(['_app', '_document', 'about', 'api/orders'].map((name) => [`src/pages/${name}.tsx`, ''])),
  });
  const entries = await nextEntries(createFileHost(root), { pageExtensions: ['tsx', 'ts', 'mdx'] });
  expect(entries.map((files) => files.map((file) => path.parse(file).name))).toEqual([
    ['Cart'],
    ['Quiz'],
    ['error'],
    ['_app'],
    ['_app', 'about'],
  ]);
});

test('a URL gets the files of the most specific page', () => {
  const names = ['app/(shop)/page', 'app/tea/[tea-id]/page', 'app/tea/new/page', 'app/[[...rest]]/page', 'pages/old/index',
    'pages/re-index', 'app/@modal/(.)tea/page', 'app/tea/layout', 'pages/_app', 'app/_not-found/page'];
  const routes = names.filter(pathOfPage).map((name) => ({ path: pathOfPage(name), files: [name] }));
  const manifest = { entries: [], pages: toPages(routes, '/base') };
  const urls = ['/', '/tea/7', '/tea/new', '/tea/7/more', '/old', '/re-index'];
  expect(routes).toHaveLength(urls.length);
  expect(urls.flatMap((url) => routeFiles(manifest, `/base${url}`))).toEqual(names.slice(0, urls.length));
});

test("in development, an edit that changes another file's splits makes Turbopack ask again", async () => {
  const dialog = `export default () => <p>${'x'.repeat(30_000)}</p>;`;
  const root = folderWith({
    'pages/index.jsx': `import { useState } from 'react'; import Dialog from 'dialog';
      export default function Page() {
        const [isOpen, setOpen] = useState(false);
        return <main><button onClick={() => setOpen(true)} />{isOpen && <Dialog />}</main>;
      }`,
    'Dialog.jsx': dialog,
  });
  const [page, child] = ['pages/index.jsx', 'Dialog.jsx'].map((name) => path.join(root, name));
  const planner = new Planner(root, { resolveAlias: { dialog: { browser: './Dialog.jsx' } } }, resolveOptions(), true);
  const { edits, stamp } = await planner.answer(page);
  expect(edits).toBeDefined();
  const before = fs.readFileSync(stamp, 'utf8');
  fs.writeFileSync(child, `'use no phantom';\n${dialog}`);
  fs.utimesSync(child, 1, 1);
  await planner.answer(child);
  expect(fs.readFileSync(stamp, 'utf8')).not.toBe(before);
  expect((await planner.answer(page)).edits).toBeUndefined();
});

test('a conflict in phantom.observed.json reaches the loader that must fail the build', async () => {
  const root = folderWith({ 'pages/index.jsx': 'export default () => <p />;', 'phantom.observed.json': '\n=======\n' });
  const answer = await new Planner(root, {}, resolveOptions(), false).answer(path.join(root, 'pages/index.jsx'));
  expect(JSON.parse(JSON.stringify(answer)).fatal).toMatchObject({ file: path.join(root, 'phantom.observed.json'), line: 2 });
});
