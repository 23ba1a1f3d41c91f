// What is taken to be cold, where a plan alone shows it. Each row that leaves has a twin that the first view may show.
const { isSplit } = require('../../dist/lib/analysis/decisions');
const { planOf } = require('./support/memory-project');

async function leaves({ top = '', body = '', markup, field = '', files }) {
  const { entry } = await planOf({
    'App.jsx': `import { useEffect, useState } from 'react'; import Heavy from './Heavy'; ${top}
      export function App() { const [open, setOpen] = useState(false); ${body} return <main onClick={() => setOpen(true)}>${markup}</main>; }`,
    'Heavy.jsx': `export default () => <p>${field}${'x'.repeat(12_000)}</p>;`,
    ...files,
  });
  return isSplit(entry.decisions.find(({ name }) => name === 'Heavy'));
}

const from = (request, markup, top = '') => ({
  top: `import { ${[...new Set(markup.match(/(?<=<)(?!Heavy|Content)[A-Z]\w+/g))]} } from '${request}'; ${top}`,
  markup,
});

const chosen = (first) => ({
  body: `const [id, setId] = useState(${first}); const note = window.notes.find((one) => one.id === id);`,
  markup: '<b onClick={() => setId(2)} />{note ? <Heavy /> : <p />}',
});

test.each([
  ['a dialog in any part of a kit', from('@mui/material', '<AppBar><Badge><Popover open={open}><Heavy /></Popover></Badge></AppBar>'), true],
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
