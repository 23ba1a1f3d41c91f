// The causes, from a plan alone. builds.test.js checks the figures.
const { createHash } = require('node:crypto');
const { estimate } = require('../../dist/lib/advice/estimate');
const { planOf } = require('../analysis/support/memory-project');
const { packageOf } = require('./support');

const text = (seed, kilobytes = 30) =>
  JSON.stringify(createHash('shake256', { outputLength: kilobytes * 512 }).update(seed).digest('hex'));
const ICONS = ['Add', 'Cut', 'Save', 'Undo'];
const PACKAGES = {
  'node_modules/grid/index.js': "import core from 'grid-core';\nexport default () => core;",
  'node_modules/grid-core/index.js': `export default ${text('grid')};`,
  'node_modules/devtools/index.js': `export default process.env.NODE_ENV !== 'development' ? () => null : ${text('dev')};`,
  ...packageOf('icons', {
    'all.js': ICONS.map((name) => `export { default as ${name} } from './${name}.js';`).join('\n'),
    'index.js': "import * as all from './all.js';\nexport * from './all.js';\nexport { all };\nexport default all;",
    ...Object.fromEntries(ICONS.map((name) => [`${name}.js`, `export default ${text(name, 10)};`])),
  }),
  // Its folder's own package.json does not repeat `sideEffects`.
  ...packageOf('schema', {
    'index.js': "import * as all from './v2/all.js';\nexport * from './v2/all.js';\nexport default all;",
    'v2/package.json': '{ "type": "module" }',
    'v2/all.js': "export * from './string.js';\nexport * from './core.js';",
    'v2/string.js': "import * as core from './core.js';\nexport const string = () => core.check;",
    'v2/core.js': "export { default as check } from './check.js';\nexport { default as locales } from './locales.js';",
    'v2/check.js': 'export default 1;',
    'v2/locales.js': `export default ${text('locales')};`,
  }),
  'node_modules/tools/index.js': `module.exports = { pick: ${text('tools')} };`,
  'node_modules/tools/pick.js': 'module.exports = () => 1;',
};
const LOCALES = Array.from({ length: 20 }, (_, index) => `l${index}`);
const localeFiles = Object.fromEntries(LOCALES.map((name) => [`locales/${name}.json`, text(name, 1)]));
const MAIN = "import App from './App';\nrender(<App />);";
const NOTHING_SPLIT = { enableLazy: false, enableHandlers: false };

const heavyIn = async (files, options) => (await estimate((await planOf({ ...files, ...PACKAGES }, options)).loading)).heavy;
const inApp = (app, files, options = NOTHING_SPLIT) => heavyIn({ 'main.jsx': MAIN, 'App.jsx': app, ...files }, options);
const one = (facts) => [expect.objectContaining(facts)];

test('a package weighs what only it brings in, and has its chain and its other importers', async () => {
  const user = "\nimport grid from 'grid';\nconsole.log(grid());";
  const [grid, ...rest] = await heavyIn({ 'main.js': "import './a';\nimport './b';", 'a.js': user, 'b.js': user });
  expect(grid).toMatchObject({ name: 'grid', needed: true, chain: ['main.js:1', 'a.js:2', 'grid'], alsoImportedBy: ['b.js'] });
  expect([grid.reason, Math.round(grid.js / 4000), rest]).toEqual(['the first view uses `grid` (a.js:3)', 4, []]);
});

describe('a package that a module sets up as it loads', () => {
  const PANEL = "import Grid from 'grid';\nconst grid = new Grid();\nexport default () => <p>{grid.rows}</p>;";
  const app = (body) => `import { useState } from 'react';
import Panel from './Panel';
export default function App() {
  const [open, setOpen] = useState(false);
  return <div><button onClick={() => setOpen(true)} />${body}</div>;
}`;

  test('is blamed on the branch above it', async () => {
    expect(await inApp(app('{open && <Panel />}'), { 'Panel.jsx': PANEL })).toEqual(
      one({ name: 'grid', needed: false, reason: expect.stringContaining('only by the branch with `Panel` (App.jsx:5)') }),
    );
  });

  test('and is needed where there is none', async () => {
    expect(await inApp(app('<Panel />'), { 'Panel.jsx': PANEL })).toEqual(
      one({ name: 'grid', needed: true, reason: 'the first view uses `grid` (Panel.jsx:3)' }),
    );
  });

  test('or where the branch is the one that shows first', async () => {
    expect(await inApp(app('{!open && <Panel />}'), { 'Panel.jsx': PANEL }, {})).toEqual(one({ name: 'grid', needed: true }));
  });

  test('is not listed once it is split, unless the `decisions` hook drops the split', async () => {
    const plan = await planOf({ 'main.jsx': MAIN, 'App.jsx': app('{open && <Panel />}'), 'Panel.jsx': `export default () => <p title=${text('p')} />;` });
    const dropped = plan.revise(plan.decisions.map((each) => (each.name === 'Panel' ? { ...each, strategy: 'static' } : each)));
    const names = async ({ loading }) => (await estimate(loading)).heavy.map(({ name }) => name);
    expect([await names(plan), await names(dropped)]).toEqual([[], ['Panel.jsx']]);
  });
});

test.each([
  ['a handler', 'export default () => <a onClick={() => save()} />;', false],
  ['a method that a handler calls', 'const api = { keep: () => save() };\nexport default () => <a onClick={() => api.keep()} />;', false],
  ['a method that an effect calls', 'const api = { keep: () => save() };\nexport default () => useEffect(() => api.keep(), []);', true],
  ['a callback that is only a dependency', 'export default () => { const go = useCallback(() => save(), []); useEffect(() => {}, [go]); return <a onClick={go} />; };', false],
])('a package that is used through %s', async (_, body, needed) => {
  const found = await inApp(`import { save } from './save';\n${body}`, { 'save.js': "import grid from 'grid';\nexport const save = () => grid();" });
  expect(found).toEqual(one({ name: 'grid', needed, code: needed ? 'runs' : 'needed-later' }));
});

test.each([['rows', true], ['notes', false]])('a package in a tab, where %s is open at first', async (first, needed) => {
  const tabs = `<Tabs defaultValue="${first}"><TabsContent value="notes" /><TabsContent value="rows"><p>{grid()}</p></TabsContent></Tabs>`;
  expect(await inApp(`import grid from 'grid';\nexport default () => ${tabs};`)).toEqual(one({ name: 'grid', needed }));
});

test('the remedy for a value that only a function needs names both', async () => {
  const app = "import Grid from 'grid';\nconst grid = new Grid();\nexport default () => useMutation({ mutationFn: () => grid.save() });";
  expect(await inApp(`'use no phantom';\n${app}`)).toEqual(one({ remedy: "load 'grid' with `await import()` in App.jsx:4, and make `grid` there" }));
});

test.each([
  ['only-instanceof', "import Grid from 'grid';\nexport default ({ a }) => a instanceof Grid;", 'drop the import'],
  ['namespace-import', "import * as icons from 'icons';\nexport default ({ a }) => icons[a];", 'the names that are needed'],
  ['namespace-import', "import { all } from 'icons';\nexport default ({ a }) => all[a];", 'the names that are needed'],
  ['object-import', "import icons from 'icons';\nexport default () => icons.Add;", "import * as icons from 'icons'"],
  ['object-import', "import z from 'schema';\nexport default () => z.string();", "import * as z from 'schema'"],
  ['object-import', "import { pick } from 'tools';\nexport default () => pick();", "import pick from 'tools/pick'"],
  ['runs', "import { Add } from 'icons';\nexport default () => Add;", 'lighter'],
  ['runs', "import Grid from 'grid';\nexport default ({ a }) => a instanceof Grid || Grid();", 'lighter'],
  ['imported-for-effects', "import 'grid';\nexport default () => null;", 'move the import'],
])('%s: %s', async (code, app, remedy) => {
  expect(await inApp(app)).toEqual(one({ code, remedy: expect.stringContaining(remedy) }));
});

test.each([
  "import Grid from 'grid';\nexport default () => import.meta.env.MODE === 'development' && <Grid />;",
  "import Grid from 'grid';\nexport default () => (process.env.NODE_ENV === 'production' ? null : <Grid />);",
  "import Tools from 'devtools';\nexport default () => <Tools />;",
])('what production drops is left out: %s', async (app) => {
  expect(await inApp(app)).toEqual([]);
});

test.each([
  ['files', `${LOCALES.map((name) => `import ${name} from './locales/${name}.json';`).join('\n')}\nuse(${LOCALES});`],
  ['folder', "use(require.context('./locales', false, /json$/));"],
  ['folder', 'use(require(`./locales/${language}.json`));'],
  ['folder', "use(import.meta.glob('./locales/*.json', { eager: true }));"],
])('twenty locales are one thing: %s, %#', async (kind, main) => {
  expect(await heavyIn({ 'main.js': main, ...localeFiles })).toEqual(one({ name: 'locales/*', kind, reason: expect.stringMatching(/all 20$/) }));
});

test.each([
  "use(require.context('./locales', false, /json$/, 'lazy'));",
  'use(import(`./locales/${language}.json`));',
  "use(import.meta.glob('./locales/*.json'));",
])('and nothing when they load on demand: %s', async (main) => {
  expect(await heavyIn({ 'main.js': main, ...localeFiles })).toEqual([]);
});
