// A heavy import in an `async` function leaves whoever calls that. Each row's twin must keep it.
const { isSplit } = require('../../dist/lib/analysis/decisions');
const { planOf } = require('./support/memory-project');

async function leaves({ top = '', body = '', markup = '' }) {
  const { decisions } = await planOf({
    'App.jsx': `import { useEffect, useState } from 'react'; import { run } from 'sheet'; ${top}
      export function App() { ${body} return <main>${markup}</main>; }`,
    'node_modules/sheet/index.js': `export const run = () => '${'x'.repeat(30_000)}';`,
  });
  return decisions.some((one) => isSplit(one) && one.size > 30_000);
}

const ON_MOUNT = 'useEffect(() => { write(); }, []);';
const BUTTON = '<button onClick={() => write()} />';

const inAtom = (hook, more) => ({
  top: "import { atom, useAtom, useSetAtom } from 'jotai'; const writing = atom(null, async () => { run(await fetch('/')); });",
  body: `const ${hook}(writing); ${more}`,
  markup: BUTTON,
});

const inMobx = (more) => ({
  top: `import { makeAutoObservable } from 'mobx';
    class Store { constructor() { makeAutoObservable(this); } async write() { run(await fetch('/')); } }
    const store = new Store(); const write = () => store.write();`,
  body: more,
  markup: BUTTON,
});

const inQuery = (first) => ({
  top: "import { useQuery } from '@tanstack/react-query';",
  body: `const [file, choose] = useState(${first}); useQuery({ enabled: !!file, queryFn: async () => { const text = await fetch(file); return run(text); } });`,
  markup: "<button onClick={() => choose('/rows')} />",
});

const givenBy = (handler, body = '') => ({
  top: `import { useRef } from 'react'; import { useLocalObservable } from 'mobx-react-lite';
    const Row = ({ row, onClick }) => { ${body} return <b onClick={${handler}} />; };`,
  markup: '<Row row={window.row} onClick={async (given) => { run(given); }} />',
});
const GIVEN_A_ROW = givenBy('() => onClick(row)');

const SEND = "await fetch('/', { method: 'POST', body });";
const atomThat = (work) => ({
  top: `import { atom, useSetAtom } from 'jotai'; const text = atom(''); const html = atom('');
    const writing = atom(null, async (get, set) => { ${work} ${SEND} });`,
  body: 'const write = useSetAtom(writing);',
  markup: BUTTON,
});
const ATOM = atomThat('const body = run(get(text)); set(html, body);');

const actionThat = (work) => ({
  top: `import { create } from 'zustand'; const next = (html) => ({ html });
    const useDoc = create((set, get) => ({ write: async () => { ${work} ${SEND} } }));`,
  body: 'const { write } = useDoc();',
  markup: BUTTON,
});
const ACTION = actionThat('const body = run(get().text); set({ html: body });');

const thunkThat = (work) => ({
  top: `import { createAsyncThunk } from '@reduxjs/toolkit'; import { useDispatch } from 'react-redux';
    const put = (payload) => ({ type: 'put', payload });
    const write = createAsyncThunk('write', async (_, { dispatch, getState }) => { ${work} ${SEND} });`,
  body: 'const dispatch = useDispatch();',
  markup: '<button onClick={() => dispatch(write())} />',
});
const THUNK = thunkThat('const body = run(getState().text); dispatch(put(false));');

const observableOf = (first) => ({
  top: `import { makeAutoObservable } from 'mobx';
    const store = makeAutoObservable({ text: ${first}, async write() { const body = run(this.text); ${SEND} } });`,
  markup: '<button onClick={() => store.write()} />',
});

test.each([
  ["an atom's setter", inAtom('write = useSetAtom', ''), inAtom('write = useSetAtom', ON_MOUNT)],
  ["an atom's pair", inAtom('[, write] = useAtom', ''), inAtom('[, write] = useAtom', ON_MOUNT)],
  ["a MobX store's action", inMobx(''), inMobx(ON_MOUNT)],
  ['a query that waits for a choice', inQuery('null'), inQuery("'/rows'")],
  ['an `onClick` that gets a row, and not the event', GIVEN_A_ROW, givenBy('onClick')],
  ['the same, against one that is handed the event', GIVEN_A_ROW, givenBy('(event) => onClick(event)')],
  ['the same, against one that is handed all arguments', GIVEN_A_ROW, givenBy('(...all) => onClick(...all)')],
  ['the same, against one that is handed a node', GIVEN_A_ROW, givenBy('(event) => { const node = event.target; onClick({ node }); }')],
  ['the same, against one whose values hold live files', GIVEN_A_ROW, givenBy('() => { const values = { files: field.current.files }; onClick(values); }', 'const field = useRef();')],
  ["React's state, against an observable", givenBy('() => onClick(draft)', 'const [draft] = useState({});'), givenBy('() => onClick(draft)', 'const draft = useLocalObservable(() => ({}));')],
  ['an atom that is read, against one that is read after it is set', ATOM, atomThat('set(html, run()); const body = get(html) + run();')],
  ['the same, against one that is added to', ATOM, atomThat('const body = run(); set(html, [...get(html), body]);')],
  ['the same, against one that guards a second call', ATOM, atomThat("const draft = get(text); if (!draft) return; const body = run(draft); set(text, '');")],
  ['the same, against atoms that are read in a callback', ATOM, atomThat('const body = [text, html].map((one) => run(get(one)));')],
  ['a store that is read, against one that is read after it is set', ACTION, actionThat('set({ html: run() }); const body = get().html;')],
  ['the same, against one that a helper sets', ACTION, actionThat('const put = (html) => set({ html }); put(run()); const body = get().html;')],
  ['the same, against one that a helper reads', ACTION, actionThat('const text = () => get().text; const body = run(text());')],
  ['the same, against one that a loop sets', ACTION, actionThat('const body = [1, 2].map((last) => { const made = run(get().html); set(next(last)); return made; });')],
  ['the same, against one that is set from outside', ACTION, actionThat('useDoc.setState({ html: run() }); const body = useDoc.getState().html;')],
  ['a thunk that reads, against one that reads what it has dispatched', THUNK, thunkThat('dispatch(put(run())); const body = getState().html;')],
  ['the same, against one that adds to what it has read', THUNK, thunkThat('const body = run(); dispatch(put([...getState().posts, body]));')],
  ["an observable's text, against its list", observableOf("''"), observableOf('[]')],
])('%s', async (_, cold, twin) => {
  expect([await leaves(cold), await leaves(twin)]).toEqual([true, false]);
});
