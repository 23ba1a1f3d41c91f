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

const givenBy = (handler) => ({
  top: `const Row = ({ row, onClick }) => <b onClick={${handler}} />;`,
  markup: '<Row row={window.row} onClick={async (given) => { run(given); }} />',
});
const GIVEN_A_ROW = givenBy('() => onClick(row)');

test.each([
  ["an atom's setter", inAtom('write = useSetAtom', ''), inAtom('write = useSetAtom', ON_MOUNT)],
  ["an atom's pair", inAtom('[, write] = useAtom', ''), inAtom('[, write] = useAtom', ON_MOUNT)],
  ["a MobX store's action", inMobx(''), inMobx(ON_MOUNT)],
  ['a query that waits for a choice', inQuery('null'), inQuery("'/rows'")],
  ['an `onClick` that gets a row, and not the event', GIVEN_A_ROW, givenBy('onClick')],
  ['the same, against one that is handed the event', GIVEN_A_ROW, givenBy('(event) => onClick(event)')],
  ['the same, against one that is handed all arguments', GIVEN_A_ROW, givenBy('(...all) => onClick(...all)')],
  ['the same, against one that is handed a node', GIVEN_A_ROW, givenBy('(event) => { const node = event.target; onClick({ node }); }')],
])('%s', async (_, cold, twin) => {
  expect([await leaves(cold), await leaves(twin)]).toEqual([true, false]);
});
