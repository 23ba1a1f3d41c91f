// What is taken to be cold, where a plan alone shows it. Each row that leaves has a twin that the first view may show.
const { isSplit } = require('../../dist/lib/analysis/decisions');
const { from, leaves } = require('./support/leaves');
const { planOf } = require('./support/memory-project');

const chosen = (first) => ({
  body: `const [id, setId] = useState(${first}); const note = window.notes.find((one) => one.id === id);`,
  markup: '<b onClick={() => setId(2)} />{note ? <Heavy /> : <p />}',
});

const stored = (given) => ({
  top: "import { useLocalStorage } from 'hooks';",
  body: `const [view] = useLocalStorage(${given});`,
  markup: "{view === 'tree' && <Heavy />}",
});

const redirectsWithout = (value) => ({
  top: "import { Navigate, useParams } from 'react-router'; import { usePost, useSession } from 'hooks';",
  body: `const { id } = useParams(); const found = ${value}; if (!found) return <Navigate to="/" />;`,
  markup: '<Heavy />',
});

const radix = (family, item, props) => ({
  top: `import { ${family} as Kit } from 'radix-ui';`,
  markup: `<Kit.Root ${props}><Kit.${item} value="shop"><Kit.Content><Heavy /></Kit.Content></Kit.${item}></Kit.Root>`,
});

const stepper = (active) =>
  from('@mui/material', `<Stepper activeStep={${active}}><Step><StepContent><p /></StepContent></Step><Step><StepContent><Heavy /></StepContent></Step></Stepper>`);

const observed = (first) => ({
  top: "import { ui } from './ui';",
  markup: '<b onClick={() => ui.show()} />{ui.isOpen && <Heavy />}',
  files: {
    'ui.js': `import { makeAutoObservable } from 'mobx';
      class Ui { isOpen = ${first}; constructor() { makeAutoObservable(this); } show() { this.isOpen = true; } }
      export const ui = new Ui();`,
  },
});

const dialog = (props) => from('@mui/material', `<Dialog open={open} ${props}><div><Heavy /></div></Dialog>`);

test.each([
  ['a page that redirects without a session', redirectsWithout('useSession()'), true],
  ['a page that redirects without its item', redirectsWithout('window.posts[id]'), false],
  ['the same, from a hook', redirectsWithout('usePost(id)'), false],
  ['a view that is not the stored default', stored("'view', 'graph'"), true],
  ['the same, with the default as an option', stored("{ key: 'view', defaultValue: 'graph' }"), true],
  ['the stored default', stored("{ key: 'view', defaultValue: 'tree' }"), false],
  ['a dialog in any part of a kit', from('@mui/material', '<AppBar><Badge><Popover open={open}><Heavy /></Popover></Badge></AppBar>'), true],
  ["a dialog's content", dialog(''), true],
  ['the same, kept mounted', dialog('keepMounted'), false],
  ['a branch on a MobX flag', observed(false), true],
  ['the same, set from the start', observed(true), false],
  ['a branch in any part of a kit', from('antd', '<Space><div>{open && <Heavy />}</div></Space>'), true],
  ["a branch in another package's part", from('slider', '<Slides><div>{open && <Heavy />}</div></Slides>'), false],
  ['a part that is taken out of another', from('antd', '<Layout><Content>{open && <Heavy />}</Content></Layout>', 'const { Content } = Layout;'), true],
  ['the child of a transition', from('@mui/material', '<Fade in>{open ? <Heavy /> : <p />}</Fade>'), false],
  ['an item that is found by a choice', chosen('null'), true],
  ['an item that is chosen from the start', chosen('1'), false],
  ['content whose field the kit looks for', { ...from('@mantine/core', '<Drawer opened={open}><Heavy /></Drawer>'), field: '<input data-autofocus />' }, false],
  ['content with another field', { ...from('@mantine/core', '<Drawer opened={open}><Heavy /></Drawer>'), field: '<input />' }, true],
  ["a tooltip's title", from('@mui/material', '<Tooltip title={<Heavy />}><b /></Tooltip>'), true],
  ["an open tooltip's title", from('@mui/material', '<Tooltip open title={<Heavy />}><b /></Tooltip>'), false],
  ['a page that leaves by `location` without a session', { top: "import { useSession } from 'hooks';", body: "const user = useSession(); if (!user) { window.location.href = '/login'; return null; }", markup: '<Heavy />' }, true],
  ["a navigation menu's content", radix('NavigationMenu', 'Item', ''), true],
  ['the same, open at first', radix('NavigationMenu', 'Item', 'defaultValue="shop"'), false],
  ["a menubar's content", radix('Menubar', 'Menu', ''), true],
  ["a stepper's later step", stepper(0), true],
  ["a stepper's active step", stepper(1), false],
  ["a confirmation's description", from('antd', '<Popconfirm description={<Heavy />}><b /></Popconfirm>'), true],
  ["a dropdown button's menu", from('react-bootstrap', '<DropdownButton title="More"><div><Heavy /></div></DropdownButton>'), true],
  ['the same, shown', from('react-bootstrap', '<DropdownButton show title="More"><div><Heavy /></div></DropdownButton>'), false],
  ["a tooltip's trigger", from('@mui/material', '<Tooltip title="Help"><Heavy /></Tooltip>'), false],
])('%s', async (_, app, expected) => {
  expect(await leaves(app)).toBe(expected);
});

describe('a modal that a Redux slice names', () => {
  const app = ({ body = '', more = '', store = '' }) => ({
    top: "import { useDispatch, useSelector } from 'react-redux'; import { show, tick } from './ui';",
    body: `const modal = useSelector((state) => state.ui.modal); const dispatch = useDispatch(); ${body}`,
    markup: "<button onClick={() => dispatch(show('chart'))} />{modal === 'chart' && <Heavy />}",
    files: {
      'ui.js': `import { createSlice } from '@reduxjs/toolkit'; ${store}
        const ui = createSlice({
          initialState: { modal: null, ticks: 0 },
          reducers: { show(state, { payload }) { state.modal = payload; }, tick(state) { state.ticks++; } },
          ${more}
        });
        export const { show, tick } = ui.actions;`,
    },
  });

  test.each([
    ['only the user sets it', {}, true],
    ['an effect sets another key', { body: 'useEffect(() => { dispatch(tick()); }, []);' }, true],
    ['an effect sets it', { body: "useEffect(() => { dispatch(show('chart')); }, []);" }, false],
    ["another slice's action sets it", { more: "extraReducers: (b) => b.addCase('loaded', (state) => { state.modal = 'chart'; })," }, false],
    ['the store is restored', { store: "import 'redux-persist';" }, false],
  ])('%s', async (_, given, expected) => {
    expect(await leaves(app(given))).toBe(expected);
  });
});

test.each([
  ['redirects', '<Navigate to="/login" />'],
  ['shows something else', '<p>Who are you?</p>'],
])('a route is gated by a session in memory whose guard %s', async (_, otherwise) => {
  const { entry } = await planOf({
    'App.jsx': `import { useState } from 'react'; import { Navigate, Route, Routes } from 'react-router'; import Desk from './Desk';
      const Guard = ({ user, children }) => (user ? children : ${otherwise});
      export function App() {
        const [user, setUser] = useState(null);
        return <Routes>
          <Route path="/" element={<Guard user={user}><Desk /></Guard>} />
          <Route path="/login" element={<b onClick={() => setUser('Ann')} />} />
        </Routes>;
      }`,
    'Desk.jsx': `export default () => <p>${'x'.repeat(12_000)}</p>;`,
  });
  expect(entry.decisions.find(({ name }) => name === 'Desk')).toMatchObject({ strategy: 'route', gated: true });
});

test.each([
  ['a field, stays', "document.getElementById('note').value", 0],
  ['a constant, leaves', "'rows'", 1],
])('a handler that picks a function from a table, which reads %s', async (_, given, splits) => {
  const { decisions } = await planOf({
    'App.jsx': `import { tasks } from './tasks';
      export const App = () => <button onClick={() => { tasks.find(({ id }) => id === 1).run(); }} />;`,
    'tasks.js': `import { write } from 'sheet'; export const tasks = [{ id: 1, run() { write(${given}); } }];`,
    'node_modules/sheet/index.js': `export const write = () => '${'x'.repeat(30_000)}';`,
  });
  expect(decisions.filter((one) => isSplit(one) && one.kind === 'function')).toHaveLength(splits);
});

test('an import leaves with the rest of a download whose link the handler has made', async () => {
  const { entry } = await planOf({
    'App.jsx': `import { write } from 'sheet';
      export function App({ rows }) {
        const save = () => { const a = document.createElement('a'); a.href = URL.createObjectURL(write(rows)); a.click(); };
        return <button onClick={save} />;
      }`,
    'node_modules/sheet/index.js': `export const write = () => '${'x'.repeat(30_000)}';`,
  });
  expect(entry.decisions.filter(isSplit).map(({ size }) => size > 30_000)).toEqual([true]);
});

test.each([
  ['leaves, if only its own state opens it', '', true],
  ['stays, if the parent hears of it', 'onOpen();', false],
])("a branch below a parent whose effect searches the page %s", async (_, more, expected) => {
  const { decisions } = await planOf({
    'App.jsx': `import { useEffect, useState } from 'react'; import Menu from './Menu';
      export function App() { const [n, setN] = useState(0); useEffect(() => { document.querySelector('p')?.remove(); }); return <Menu onOpen={() => setN(n + 1)} />; }`,
    'Menu.jsx': `import { useState } from 'react'; import Heavy from './Heavy';
      export default function Menu({ onOpen }) { const [open, setOpen] = useState(false); return <b onClick={() => { setOpen(true); ${more} }}>{open && <Heavy />}</b>; }`,
    'Heavy.jsx': `export default () => <p>${'x'.repeat(12_000)}</p>;`,
  });
  expect(decisions.some((one) => one.name === 'Heavy' && isSplit(one))).toBe(expected);
});

test.each([
  ['only places them, leaves', '@popperjs/core', true],
  ['may read them, stays', 'tables', false],
])('a package that is handed nodes and %s', async (_, request, expected) => {
  const { decisions } = await planOf({
    'App.jsx': `import { useRef } from 'react'; import { createPopper } from '${request}';
      export function App() { const node = useRef(); return <b ref={node} onClick={() => { createPopper(node.current, node.current); }} />; }`,
    [`node_modules/${request}/index.js`]: `export const createPopper = () => '${'x'.repeat(30_000)}';`,
  });
  expect(decisions.some(isSplit)).toBe(expected);
});

test.each([
  ['`lazy()`', "const Admin = lazy(() => import('./Admin'));", 'element: <Suspense><Admin /></Suspense>'],
  ["a route's `lazy`", '', "lazy: () => import('./Admin')"],
])('what is gated in a page that the app loads with %s belongs to that URL', async (_, top, route) => {
  const { decisions } = await planOf({
    'main.jsx': `import { lazy, Suspense } from 'react'; import { createBrowserRouter } from 'react-router'; ${top}
      export default createBrowserRouter([{ path: '/', element: <p /> }, { path: '/admin', ${route} }]);`,
    'Admin.jsx': "import Heavy from './Heavy'; export default () => (localStorage.getItem('token') ? <Heavy /> : <p />);",
    'Heavy.jsx': `export default () => <p>${'x'.repeat(12_000)}</p>;`,
  });
  const { gated, urlPattern } = decisions.find(({ name }) => name === 'Heavy');
  expect([gated, ...['/', '/admin'].map((url) => RegExp(urlPattern).test(url))]).toEqual([true, false, true]);
});

test.each([
  ['a target that is chosen', "<Navigate to={user ? '/app' : '/login'} />", '', ['Login']],
  ['a branch of its element', 'user ? <Navigate to="/app" /> : <p />', '', []],
  ['its page', '<Start />', 'if (user) return <Navigate to="/app" />;', []],
  ['an effect of its page', '<Start />', "useEffect(() => { if (user) navigate('/app'); }, []);", []],
])('a URL that sends a signed-in visitor on by %s loads where they go', async (_, element, body, signedOut) => {
  const user = "const user = localStorage.getItem('user');";
  const heavy = `export default () => <p>${'x'.repeat(12_000)}</p>;`;
  const { decisions } = await planOf({
    'App.jsx': `import { Navigate, Route, Routes } from 'react-router'; import Start from './Start';
      import Home from './Home'; import Login from './Login';
      export function App() { ${user} return <Routes><Route path="/" element={${element}} />
        <Route path="/app" element={<Home />} /><Route path="/login" element={<Login />} /></Routes>; }`,
    'Start.jsx': `import { useEffect } from 'react'; import { Navigate, useNavigate } from 'react-router';
      export default function Start() { ${user} const navigate = useNavigate(); ${body} return <p />; }`,
    'Home.jsx': heavy,
    'Login.jsx': heavy,
  });
  const shown = (patternOf) => decisions.filter((one) => one.urlPattern && RegExp(patternOf(one)).test('/')).map(({ name }) => name);
  expect(shown((one) => one.urlPattern)).toEqual(['Home']);
  expect(shown((one) => one.signedOutPattern ?? one.urlPattern)).toEqual(signedOut);
});

describe('a page that asks for the session by itself', () => {
  const check = "const { data } = await client.auth.getSession(); if (!data.session) navigate('/login');";
  const onMount = `useEffect(() => { const check = async () => { ${check} }; check(); }, []);`;
  const listens = (test) =>
    `useEffect(() => { client.auth.onAuthStateChange((event, session) => { if (${test}) navigate('/login'); }); }, []);`;

  test.each([
    ['in a `then`', "useEffect(() => { client.auth.getSession().then(({ data }) => { if (!data.session) navigate('/login'); }); }, []);", '<p />', true],
    ['in a function that an effect calls', onMount, '<p />', true],
    ['in a listener', listens("event === 'SIGNED_OUT' || !session"), '<p />', true],
    ['in a hook', 'useGuard();', '<p />', true],
    ['in its layout', '', '<Guarded><p /></Guarded>', true],
    ['in a layout that guards other pages', '', '<Maybe><p /></Maybe>', false],
    ['on a click', '', `<b onClick={async () => { ${check} }} />`, false],
    ['to hear of its end', listens("event === 'SIGNED_OUT'"), '<p />', false],
    ['behind a gate', onMount, '<p />', false, "localStorage.getItem('user') ? <Start /> : <p />"],
  ])('%s', async (_, body, markup, loadsLogin, element = '<Start />') => {
    const top = `import { useEffect } from 'react'; import { Route, Routes, useNavigate } from 'react-router';
      import { client } from './client';`;
    const text = `<p>${'x'.repeat(12_000)}</p>`;
    const { decisions } = await planOf({
      'App.jsx': `${top} import Start from './Start'; import Login from './Login'; import { Maybe } from './guards';
        export const App = () => <Routes><Route path="/" element={${element}} /><Route path="/login" element={<Login />} />
          <Route path="/admin" element={<Maybe isPrivate><p /></Maybe>} /></Routes>;`,
      'client.js': "import { createClient } from '@supabase/supabase-js'; export const client = createClient('/', 'key');",
      'guards.jsx': `${top}
        export function useGuard() { const navigate = useNavigate(); ${onMount} }
        export function Guarded({ children }) { useGuard(); return <main>{children}</main>; }
        export function Maybe({ isPrivate, children }) {
          const navigate = useNavigate(); ${listens('isPrivate && !session')} return <main>{children}</main>; }`,
      'Start.jsx': `${top} import { Guarded, Maybe, useGuard } from './guards';
        export default function Start() { const navigate = useNavigate(); ${body} return ${markup}; }`,
      'Login.jsx': `export default () => ${text};`,
    });
    const { urlPattern, signedOutPattern = urlPattern } = decisions.find(({ name }) => name === 'Login');
    expect([signedOutPattern, urlPattern].map((pattern) => RegExp(pattern).test('/'))).toEqual([loadsLogin, false]);
  });
});

test.each([
  ["a dropzone's `onDrop`", '', ['parse']],
  ['the same, where the first view parses too', "title={parse('')}", []],
])('a heavy import in %s', async (_, props, expected) => {
  const { decisions } = await planOf({
    'App.jsx': `import { useState } from 'react'; import { useDropzone } from 'react-dropzone'; import { parse } from './parse';
      export function App() {
        const [rows, setRows] = useState('');
        const { getRootProps } = useDropzone({ onDrop: async ([file]) => { const text = await file.text(); setRows(parse(text)); } });
        return <div {...getRootProps()} ${props}>{rows}</div>;
      }`,
    'parse.js': `export const parse = (text) => text + '${'x'.repeat(30_000)}';`,
  });
  expect(decisions.filter(isSplit).map(({ name }) => name)).toEqual(expected);
});
