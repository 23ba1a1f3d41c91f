const { heavyThings } = require('../../dist/lib/advice');
const { explain } = require('../../dist/lib/report/heavy');
const { planOf } = require('./support/memory-project');

const text = (kilobytes) => JSON.stringify('x'.repeat(kilobytes * 1024));
const PACKAGES = {
  'node_modules/grid/index.js': "import core from 'grid-core';\nexport default () => core;",
  'node_modules/grid-core/index.js': `export default ${text(30)};`,
};
const HEAVY_PANEL = `import { useState } from 'react';\nexport default () => <p title={useState(${text(30)})} />;`;
const LOCALES = Array.from({ length: 50 }, (_, index) => `l${index}`);
const localeFiles = Object.fromEntries(LOCALES.map((name) => [`locales/${name}.json`, text(1)]));

const heavyIn = async (files) => heavyThings((await planOf({ ...files, ...PACKAGES })).loading).map(explain);

test('a package has the chain through files and packages, and its other importers', async () => {
  const user = "\nimport grid from 'grid';\nexport const rows = grid();";
  expect(await heavyIn({ 'main.js': "import './a';\nimport './b';", 'a.js': user, 'b.js': user })).toEqual([
    expect.objectContaining({
      name: 'grid-core',
      inEntry: true,
      chain: ['main.js:1', 'a.js:2', 'grid', 'grid-core'],
      reason: 'a.js uses `grid` as it loads',
    }),
  ]);
  const direct = "import core from 'grid-core';\nconsole.log(core);";
  const [core] = await heavyIn({ 'main.js': "import './a';\nimport './b';", 'a.js': direct, 'b.js': direct });
  expect(core.alsoImportedBy).toEqual(['b.js']);
});

describe('a heavy branch', () => {
  const files = {
    'App.jsx': `import { useState } from 'react';
import Panel from './Panel';

export default function App() {
  const [open, setOpen] = useState(false);
  return <div><button onClick={() => setOpen(true)} />{open && <Panel />}</div>;
}`,
    'Panel.jsx': HEAVY_PANEL,
  };

  test('is not listed once it is split', async () => {
    expect(await heavyIn(files)).toEqual([]);
  });

  test("that stays has its decision's reason", async () => {
    expect(await heavyIn({ ...files, 'App.jsx': `'use no phantom';\n${files['App.jsx']}` })).toEqual([
      expect.objectContaining({ name: 'Panel.jsx', kind: 'module', remedy: "remove 'use no phantom'" }),
    ]);
  });

  test('is listed if the `decisions` hook drops its split', async () => {
    const plan = await planOf(files);
    const dropped = plan.revise(plan.decisions.map((one) => (one.name === 'Panel' ? { ...one, strategy: 'static' } : one)));
    expect(heavyThings(dropped.loading).map(({ name }) => name)).toEqual(['Panel.jsx']);
  });
});

test("a route counts, whether Phantom's or the app's own lazy one", async () => {
  const things = await heavyIn({
    'App.jsx': `import { lazy } from 'react';
import { BrowserRouter, Route, Routes } from 'react-router';
import One from './One';

const Two = lazy(() => import('./Two'));

export default function App() {
  return (
    <BrowserRouter>
      <Routes><Route path="/one" element={<One />} /><Route path="/two" element={<Two />} /></Routes>
    </BrowserRouter>
  );
}`,
    'One.jsx': HEAVY_PANEL,
    'Two.jsx': HEAVY_PANEL,
  });
  expect(things.map(({ name, inEntry }) => [name, inEntry])).toEqual([['One.jsx', false], ['Two.jsx', false]]);
});

test.each([
  ['files', `${LOCALES.map((name) => `import ${name} from './locales/${name}.json';`).join('\n')}\nuse(${LOCALES});`],
  ['folder', "use(require.context('./locales', false, /json$/));"],
  ['folder', 'use(require(`./locales/${language}.json`));'],
  ['folder', "use(import.meta.glob('./locales/*.json', { eager: true }));"],
])('fifty small locales are one thing: %s, %#', async (kind, main) => {
  expect(await heavyIn({ 'main.js': main, ...localeFiles })).toEqual([
    expect.objectContaining({ name: 'locales/*', kind, reason: expect.stringMatching(/all 50$/) }),
  ]);
});

test.each([
  "use(require.context('./locales', false, /json$/, 'lazy'));",
  'use(import(`./locales/${language}.json`));',
  "use(import.meta.glob('./locales/*.json'));",
])('and nothing when they load on demand: %s', async (main) => {
  expect(await heavyIn({ 'main.js': main, ...localeFiles })).toEqual([]);
});
