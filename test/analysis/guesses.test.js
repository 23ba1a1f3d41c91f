// What is taken to be cold, where a plan alone shows it. Each row that leaves has a twin that the first view may show.
const { isSplit } = require('../../dist/lib/analysis/decisions');
const { planOf } = require('./support/memory-project');

async function leaves({ top = '', body = '', markup, files }) {
  const { entry } = await planOf({
    'App.jsx': `import { useEffect, useState } from 'react'; import Heavy from './Heavy'; ${top}
      export function App() { const [open, setOpen] = useState(false); ${body} return <main onClick={() => setOpen(true)}>${markup}</main>; }`,
    'Heavy.jsx': `export default () => <p>${'x'.repeat(12_000)}</p>;`,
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
