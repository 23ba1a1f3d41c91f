// One row for each rule that needs no browser to show its point. Each table starts with twins that must be split.
const { routeFiles } = require('../../dist/lib/output/route-files');
const { planOf } = require('./support/memory-project');

const FILLER = 'x'.repeat(12_000);
const HEADER = "import { useContext, useEffect, useRef, useState } from 'react';";
const TOGGLED = `export function App() {
  const [show, setShow] = useState(false);
  return <p onClick={() => setShow(true)}><Button />{show && <Chart />}</p>;
}`;

describe('components', () => {
  async function decide({ use = '<Subject />', before = '', inside = '', top = '', files }) {
    const { entry } = await planOf({
      'App.jsx': `${HEADER} import Plain from './Plain'; import Subject from './Subject'; import Box from './Box'; import * as kit from 'kit';
        import Popper from '@mui/material/Popper'; import Dialog from '@mui/material/Dialog';
        export function App() {
          const [show, setShow] = useState(false); const ref = useRef(); ${before}
          return <main onClick={() => setShow(true)}><Plain /><Plain />${use}</main>;
        }`,
      'Plain.jsx': 'export default () => <p style={{ height: 900 }} />;',
      'Box.jsx': 'export default ({ children }) => <div>{children}</div>;',
      'Subject.jsx': `${HEADER} import { Cart, registry } from './shared'; import * as kit from 'kit'; ${top}
        export default function Subject({ onTotal }) { const [n, setN] = useState(); ${inside} return <p>${FILLER}</p>; }`,
      'shared.js': 'export const Cart = {}; const all = {}; export const registry = () => all;',
      'node_modules/kit/index.js': 'export const a = 1;',
      'node_modules/@mui/material/Popper.js': `export default '${FILLER}';`,
      'node_modules/@mui/material/Dialog.js': `export default withStyles('${FILLER}');`,
      ...files,
    });
    return entry.decisions.find(({ name }) => name === /Subject|Popper|Dialog/.exec(use)[0]);
  }
  const effect = (body) => `useEffect(() => { ${body} });`;
  const panel = (props) => ({ 'Subject.jsx': `export default ({ open }) => <div ${props}><input />${FILLER}</div>;` });
  const keeps = (markup) => ({
    'Subject.jsx': `import { useMemo } from 'react'; import * as kit from 'kit'; export default ({ plan }) => <p>${markup}${FILLER}</p>;`,
    'node_modules/react/index.js': 'export const useMemo = 0;',
  });
  // A stand-in gives a component its first props, but not a context's first value.
  const fromContext = (markup) => ({
    ...keeps(''),
    'Subject.jsx': `import { useContext, useMemo } from 'react'; import * as kit from 'kit'; import { Cart } from './shared';
      export default function Subject() { const plan = useContext(Cart); return <p>${markup}${FILLER}</p>; }`,
  });
  const I18N = { 'node_modules/i18n/index.js': 'export default { change(to) { this.language = to; } };' };
  const JSS = {
    'Plain.jsx': "import { makeStyles } from 'kit'; const use = makeStyles(); export default () => <p />;",
  };

  test.each([
    ['a section', {}, 'viewport'],
    ['one beside a label for another field', { use: '<label htmlFor="other" /><Subject />', files: panel('id="mail"') }, 'viewport'],
    ['one beside a store whose creator only makes values', { top: "const use = kit.create(() => ({ add() { Cart.on('add'); } }));" }, 'viewport'],
    ['one that reads what nothing changes', { top: 'const first = Cart.currency;' }, 'viewport'],
    ['one whose effect sets its own state', { inside: effect('setN(1)') }, 'viewport'],
    ['one that shows a prop as it is now', { use: '<Subject plan={show} />', files: keeps('{useMemo(() => plan, [plan])}') }, 'viewport'],
    ['one in a plain wrapper', { use: '<Box><Subject /></Box>' }, 'viewport'],
    ['a conditional note in a form', { use: '<form>{show && <Subject />}</form>' }, 'interaction'],
    ['a branch that is on by default', { use: '{window.toolbar !== false && <Subject />}' }, 'viewport'],
    ['a loading branch', { use: '{window.isLoading && <Subject />}' }, 'viewport'],
    ['a field that starts with a prop', { use: '<Subject plan={show} />', files: keeps('<input defaultValue={plan} />') }, 'viewport'],
    ['a memo that never looks at a prop again', { use: '<Subject plan={show} />', files: keeps('{useMemo(() => plan, [])}') }, 'viewport'],
    ['a hidden panel', { use: '<Subject open={show} />', files: panel('hidden={!open}') }, 'interaction'],
    [
      'an undisplayed panel',
      { use: '<Subject open={show} />', files: panel("style={{ display: open ? 'block' : 'none' }}") },
      'interaction',
    ],
    ['one made with a factory', { top: 'const schema = kit.createSchema();' }, 'viewport'],
    ['a conditional one that reports', { use: '{show && <Subject />}', inside: effect('onTotal(1)') }, 'interaction'],
    [
      'a conditional one in a menu that closes on outside clicks',
      { use: '<div ref={ref}>{show && <Subject />}</div>', before: effect('ref.current.contains(null)') },
      'interaction',
    ],
    ['a tab that asks for its data', { use: '{show === 2 && <Subject />}', top: 'const load = kit.createThunk(async () => 1);', inside: effect('onTotal(load())') }, 'interaction'],
    ['a closed popper with no styles', { use: '<Popper open={show} className="a" />', files: JSS }, 'interaction'],
    ['a closed dialog', { use: '<Dialog open={show} className="a" />' }, 'interaction'],
  ])('defers %s', async (_, setting, strategy) => {
    expect(await decide(setting)).toMatchObject({ strategy });
  });

  test.each([
    ['a ref under another name', { use: '<Subject handle={ref} />' }, /given a ref/],
    ['a section of a form', { use: '<form><Subject /></form>' }, /in a form/],
    ["a field in a kit's part that is a form", { use: "<kit.Sheet slotProps={{ paper: { component: 'form' } }}><p>{show && <Subject />}</p></kit.Sheet>", inside: 'if (n) return <input />;' }, /in a form/],
    ['a conditional field', { use: '<form>{show && <Subject />}</form>', inside: 'if (n) return <input />;' }, /in a form/],
    ['one that sets a flag on the window', { inside: effect('window.seen = true') }, /seen from outside/],
    ['one that offers a function on the window', { inside: effect('window.notify = setN') }, /`window.notify`/],
    [
      'a hidden panel of a form',
      { use: '<form><Subject open={show} /></form>', files: panel('hidden={!open}') },
      /in a form/,
    ],
    ['a tab that reports to its parent', { use: '{show === 2 && <Subject />}', inside: effect('onTotal(1)') }, /tells the rest/],
    [
      'one that adds to a list for each value of a prop',
      { use: '<Subject onTotal={show} />', inside: 'useEffect(() => setN((all) => [...all, onTotal]), [onTotal]);' },
      /keeps a value/,
    ],
    [
      'a read of a list that is sorted through a prop',
      {
        top: "import { staff } from './staff'; const names = staff.map(String);",
        files: {
          'staff.js': 'export const staff = [2, 1];',
          'Box.jsx': "import { staff } from './staff'; const Table = ({ rows }) => <p onClick={() => rows.sort()} />; export default () => <Table rows={staff} />;",
        },
      },
      /top-level effect/,
    ],
    [
      'a conditional one beside a package that reads its global',
      {
        use: '{show && <Subject />}',
        inside: effect('window.widgets = 1'),
        before: effect('kit.count()'),
        files: { 'node_modules/kit/index.js': 'export const count = () => window.widgets;' },
      },
      /may look for it/,
    ],
    ['one that reports to its parent', { inside: effect('onTotal(1)') }, /tells the rest/],
    [
      'one that writes to a context',
      { inside: `const { add } = useContext(Cart); ${effect('add(1)')}` },
      /tells the rest/,
    ],
    [
      'a conditional one that its parent measures',
      { use: '<div ref={ref}>{show && <Subject />}</div>', before: effect('ref.current.scrollHeight') },
      /through a ref/,
    ],
    [
      'one in a wrapper that measures',
      {
        use: '<Box><Subject /></Box>',
        files: {
          'Box.jsx': `${HEADER} export default function Box({ children }) {
            const box = useRef(); ${effect('box.current.offsetHeight')} return <div ref={box}>{children}</div>; }`,
        },
      },
      /reads the node around/,
    ],
    ['a dialog that would override JSS', { use: '<Dialog open={show} className="a" />', files: JSS }, /override/],
    ['a field that starts with a context', { files: fromContext('<input defaultValue={plan} />') }, /keeps a value/],
    ['a memo that never looks at a context again', { files: fromContext('{useMemo(() => plan, [])}') }, /keeps a value/],
    ["a package's hook that is given a context", { files: fromContext('{kit.usePrevious(plan)}') }, /keeps a value/],
    ["a read of a package's state", { top: "import i18n from 'i18n'; const first = i18n.language;", files: I18N }, /top-level effect/],
    [
      'a store that is restored from storage',
      { top: "import { createStore } from 'store'; const store = createStore();", files: { 'node_modules/store/index.js': 'export const createStore = () => localStorage.saved;' } },
      /top-level effect/,
    ],
    ['a write to what an import hands out', { top: 'const all = registry(); all.subject = 1;' }, /top-level effect/],
    ["an unknown method of a factory's result", { top: 'const slice = kit.createSlice({}).injectInto(Cart);' }, /top-level effect/],
    ['a creator that subscribes', { top: "const use = kit.create()(() => { Cart.on('add'); return {}; });" }, /top-level effect/],
    [
      'a read of what another file changes',
      { top: 'const first = Cart.currency;', files: { 'Box.jsx': "import { Cart } from './shared'; export default () => <p onClick={() => { Cart.currency = 'EUR'; }} />;" } },
      /top-level effect/,
    ],
    [
      'a helper that reads what changes',
      { top: "import { t } from './words'; const title = t();", files: { 'words.js': "const state = {}; export const t = () => state.lang; export function set(to) { state.lang = to; }" } },
      /top-level effect/,
    ],
    [
      "one that keeps a store's first value",
      { top: "import { create } from 'zustand'; const useCount = create(() => ({ n: 0 }));", inside: 'const count = useCount((s) => s.n); const first = useRef(count);' },
      /keeps a value/,
    ],
    ['one whose field has a label outside', { use: '<label htmlFor="mail" /><Subject />', files: panel('id="mail"') }, /htmlFor="mail".*may look for it/],
    ['calls in a loop', { top: '[1, 2].forEach((plugin) => kit.createPlugin(plugin));' }, /top-level effect/],
    ['a call behind a test', { top: 'kit.a && kit.createPlugin();' }, /top-level effect/],
    ['a helper that is called for its effect', { top: 'const add = () => kit.createPlugin(); add();' }, /top-level effect/],
    ['an extension whose result is kept', { top: "import dayjs from 'dayjs'; const day = dayjs.extend(1);", files: { 'node_modules/dayjs/index.js': 'export default {};' } }, /top-level effect/],
    ['an unknown call', { top: 'const app = kit.initializeApp();' }, /top-level effect/],
    ['a read of the location', { top: 'const start = location.pathname;' }, /top-level effect/],
    ['a call on a require', { top: "require('kit').start();" }, /top-level effect/],
  ])('keeps %s', async (_, setting, reason) => {
    expect(await decide(setting)).toMatchObject({ strategy: 'static', reasons: [expect.stringMatching(reason)] });
  });

  test.each([
    ['two uses', 'return wide ? <main><Subject /></main> : <Subject />;', 'static'],
    ['one element', 'const part = <Subject />; return wide ? <main>{part}</main> : part;', 'static'],
    ['an `if`', 'if (wide) return <main><Subject /></main>; else return <Subject />;', 'static'],
    ['one arm only', 'return wide ? <Subject /> : <p />;', 'interaction'],
    ['arms of two tests', 'return wide ? <Subject /> : wide === 0 ? <Subject /> : <p />;', 'interaction'],
  ])('a component in both arms of a branch is not conditional: %s', async (_, body, strategy) => {
    const { entry } = await planOf({
      'Tabs.jsx': `import Subject from './Subject'; ${HEADER} export function Tabs({ tall }) { const [wide] = useState(false); ${body} }`,
      'Subject.jsx': `export default () => <p>${FILLER}</p>;`,
    });
    expect(entry.decisions.find(({ name }) => name === 'Subject').strategy).toBe(strategy);
  });

  test('a placeholder has room for the markup in its component’s props', async () => {
    const height = async (props) => {
      const { entry } = await planOf({
        'App.jsx': `import Plain from './Plain'; import Subject from './Subject';
          export const App = () => <main><Plain /><Plain /><Subject ${props} /></main>;`,
        'Plain.jsx': 'export default () => <p style={{ height: 900 }} />;',
        'Subject.jsx': `export default ({ tabs }) => <div style={{ height: 100 }}>${FILLER}{tabs}</div>;`,
      });
      return Number(/"height":(\d+)/.exec(JSON.stringify(entry.edits))[1]);
    };
    expect([await height(''), await height('tabs={[{ body: <img height={300} /> }]}')]).toEqual([100, 400]);
  });

  test.each([
    ['a spinner that shows in its place', 'if (busy) return <div className="min-h-screen" />; return <main>PARTS</main>;'],
    ['the height of what holds it', 'return <div className="min-h-screen"><main>PARTS</main></div>;'],
  ])('a section is not pushed down by %s', async (_, body) => {
    const { entry } = await planOf({
      'App.jsx': `import Line from './Line'; import Subject from './Subject';
        export function App({ busy }) { ${body.replace('PARTS', '<Line /><Line /><Subject />')} }`,
      'Line.jsx': 'export default () => <p />;',
      'Subject.jsx': `export default () => <p>${FILLER}</p>;`,
    });
    expect(entry.decisions.find(({ name }) => name === 'Subject').code).toBe('probably-in-view');
  });

  test('a small component in the second column is in the first view, and one below both columns is not', async () => {
    const small =
      'export default function Subject() { const [n] = useState(); return <p>' + 'x'.repeat(3000) + '</p>; }';
    const app = (columns) => ({
      'App.jsx': `import Plain from './Plain'; import Subject from './Subject'; import './bulk';
        export const App = () => <div className="grid grid-cols-${columns}"><div><Plain /><Plain /></div><div><Subject /></div></div>;`,
      'Plain.jsx': 'export default () => <p style={{ height: 900 }} />;',
      'Subject.jsx': HEADER + small,
      'bulk.js': `export default '${FILLER.repeat(10)}';`,
    });
    const strategy = async (columns) =>
      (await planOf(app(columns))).entry.decisions.find(({ name }) => name === 'Subject').strategy;
    expect([await strategy(2), await strategy(1)]).toEqual(['static', 'viewport']);
  });
});

test('a package’s name in a barrel does not keep the barrel’s deferred component in the entry', async () => {
  const { entry } = await planOf({
    'App.jsx': `import { Button, Chart } from './ui'; ${HEADER} ${TOGGLED}`,
    'ui.js': "export { Button } from 'kit'; export { default as Chart } from './Chart';",
    'Chart.jsx': `export default () => <p>${FILLER}</p>;`,
    'node_modules/kit/index.js': 'export const Button = 0;',
  });
  expect(entry.decisions.find(({ name }) => name === 'Chart').strategy).toBe('interaction');
  expect(entry.edits.imports['./ui'].bypasses.Button).toEqual({ request: 'kit', exported: 'Button' });
});

test.each([
  ['memo', 'route'],
  ['createDataPage', 'static'],
])('a route’s component that %s wraps is %s', async (wrapper, strategy) => {
  const { entry } = await planOf({
    'routes.js': "import Page from './Page'; export default [{ path: '/page', component: Page }];",
    'Page.jsx': `import { ${wrapper} } from 'kit'; const Page = () => <p>${FILLER}</p>; export default ${wrapper}(Page);`,
    'node_modules/kit/index.js': 'export const a = 0;',
  });
  expect(entry.decisions[0].strategy).toBe(strategy);
});

test('a redirect after a mapped table does not claim the URLs of the table', async () => {
  const page = `export default () => <p>${FILLER}</p>;`;
  const { decisions } = await planOf({
    'App.jsx': `import { Redirect, Route, Switch } from 'router'; import routes from './routes';
      export const App = () => <Switch>{routes.map((r) => <Route {...r} />)}<Redirect from="/admin" to="/admin/home" /></Switch>;`,
    'routes.js': `import Home from './Home'; import Users from './Users';
      export default [{ path: '/admin/home', component: Home }, { path: '/admin/users', component: Users }];`,
    'Home.jsx': page,
    'Users.jsx': page,
  });
  const shownAt = (url) =>
    decisions.filter(({ urlPattern }) => urlPattern && RegExp(urlPattern).test(url)).map(({ name }) => name);
  expect(['/admin', '/admin/home', '/admin/users', '/other'].map(shownAt)).toEqual([['Home'], ['Home'], ['Users'], []]);
});

test.each([
  [undefined, 'interaction'],
  ['kit', 'static'],
  ['ki', 'interaction'],
])('with %s in `exclude`, a component of the package kit is %s', async (exclude, strategy) => {
  const files = {
    'App.jsx': `import Chart from 'kit'; const Button = 'b'; ${HEADER} ${TOGGLED}`,
    'node_modules/kit/index.js': `export default '${FILLER}';`,
  };
  expect((await planOf(files, { exclude })).entry.decisions.at(-1).strategy).toBe(strategy);
});

test.each([
  ['hydrateRoot', 'Routes', { '/': ['Home'], '/shop': ['Shop'] }],
  ['hydrateRoot', 'Shop', { '/any': [] }],
  ['render', 'Routes', { '/': ['Home'], '/shop': ['Shop'] }],
])('a URL needs its routes, and no section: %s of %s', async (start, root, expected) => {
  const heavy = (name) => [`${name}.jsx`, `export default () => <p>${FILLER}</p>;`];
  const { decisions } = await planOf({
    'main.jsx': `import { ${start} } from 'react-dom/client'; import App from './${root}';
      ${start === 'render' ? 'render(<App />)' : 'hydrateRoot(document.body, <App />)'};`,
    'Routes.jsx': `import { Route } from 'wouter'; import Home from './Home'; import Shop from './Shop';
      export default () => <main><Route path="/" component={Home} /><Route path="/shop" component={Shop} /></main>;`,
    'Shop.jsx': `import Plain from './Plain'; import Reviews from './Reviews'; import Popup from './Popup';
      export default ({ show }) => <main title="${FILLER}"><Plain /><Plain /><Reviews />{show && <Popup />}</main>;`,
    'Plain.jsx': 'export default () => <p style={{ height: 900 }} />;',
    ...Object.fromEntries(['Home', 'Reviews', 'Popup'].map(heavy)),
  });
  const entries = decisions.map(({ name, urlPattern }) => ({ urlPattern, files: [name] }));
  const needed = Object.keys(expected).map((url) => [url, routeFiles({ entries }, url).sort()]);
  expect(Object.fromEntries(needed)).toEqual(expected);
});
