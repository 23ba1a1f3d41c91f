// What holds the state of a branch must not matter. Each row's twin shows the branch with no user, and stays.
const { leaves } = require('./support/leaves');

const onMount = (code) => `useEffect(() => { ${code}; }, []);`;
const rows = (test) => `{window.rows.map((row) => <div key={row.id} onClick={() => choose(row.id)}>{${test} && <Heavy />}</div>)}`;
const state = (first, markup) => ({ body: `const [chosen, choose] = useState(${first});`, markup });
const shownIf = (test) => `<b onClick={() => choose('edit')} />{${test} && <Heavy />}`;
const hook = (name, request, body, markup, files) => ({ top: `import { ${name} } from '${request}';`, body, markup, files });

const game = (guard) => ({
  top: `import { create } from 'zustand';
    const useGame = create((set, get) => ({
      phase: 'menu',
      start: () => set({ phase: 'play' }),
      tick: () => { const { phase } = get(); ${guard} set({ phase: 'over' }); },
    }));`,
  body: `const phase = useGame((game) => game.phase); ${onMount('setInterval(() => useGame.getState().tick(), 100)')}`,
  markup: "<b onClick={() => useGame.getState().start()} />{phase !== 'menu' && <Heavy />}",
});

const wizard = (loaded) => ({
  top: `import { useReducer } from 'react';
    function reduce(was, action) {
      switch (action.type) {
        case 'loaded': return { ...was, ${loaded} };
        case 'next': return { ...was, step: was.step + 1 };
        default: return was;
      }
    }`,
  body: `const [now, dispatch] = useReducer(reduce, { step: 1, items: [] });
    ${onMount("fetch('/').then((answer) => dispatch({ type: 'loaded', answer }))")}`,
  markup: "<b onClick={() => dispatch({ type: 'next' })} />{now.step === 2 && <Heavy />}",
});

const mutation = (more) =>
  hook('useMutation', '@tanstack/react-query', `const send = useMutation({ mutationFn: () => fetch('/') }); ${more}`, '<b onClick={() => send.mutate()} />{send.isSuccess && <Heavy />}');
const toggle = (first, more = '') =>
  hook('useToggle', 'hooks', `const [isEditing, flip] = useToggle(${first}); ${more}`, '<b onClick={flip} />{isEditing && <Heavy />}');
const flag = (more) =>
  hook('useBoolean', 'hooks', `const editing = useBoolean(false); ${more}`, '<b onClick={editing.onTrue} />{editing.value && <Heavy />}');
const draft = (key) =>
  hook('useImmer', 'use-immer', `const [now, change] = useImmer({ ${key}: false });`, '<b onClick={() => change(() => {})} />{now.chart && <Heavy />}');
const inQuery = (more) => hook('useQueryState', 'nuqs', `const [view] = useQueryState('view'${more});`, "{view === 'chart' && <Heavy />}");
const ofNext = (files) => hook('useRouter', 'next/router', 'const router = useRouter();', '{router.query.id && <Heavy />}', files);
const located = (test) => hook('useLocation', 'react-router', 'const place = useLocation();', `{${test} && <Heavy />}`);

test.each([
  ['the row that is chosen', state('null', rows('chosen === row.id')), state('1', rows('chosen === row.id'))],
  ['the same, against the rows that are not', state("''", rows('row.id === chosen')), state("''", rows('row.id !== chosen'))],
  ['the rows in an object', state('{}', rows('chosen[row.id]')), state('{ 1: true }', rows('chosen[row.id]'))],
  ['the rows in a list', state('[]', rows('chosen.includes(row.id)')), state('[1]', rows('chosen.includes(row.id)'))],
  ['the rows in a set', state('new Set()', rows('chosen.has(row.id)')), state('new Set([1])', rows('chosen.has(row.id)'))],
  [
    'the same, against a set that is filled afterwards',
    state('new Set()', rows('chosen.has(row.id)')),
    { top: 'const chosen = new Set(); for (const id of window.ids) chosen.add(id);', markup: '{chosen.has(1) && <Heavy />}' },
  ],
  [
    'the same, against an object that an effect fills',
    state('{}', rows('chosen[row.id]')),
    { body: `const [chosen, choose] = useState({}); ${onMount('choose({ 1: true })')}`, markup: rows('chosen[row.id]') },
  ],
  ['one of several views', state("'list'", shownIf("['edit', 'add'].includes(chosen)")), state("'add'", shownIf("['edit', 'add'].includes(chosen)"))],
  ["a store that looks at its own state before it changes it", game("if (phase !== 'play') return;"), game('')],
  ['a reducer that also takes data', wizard('items: action.answer'), wizard('step: action.answer.step')],
  ["a mutation's result", mutation(''), mutation(onMount('send.mutate()'))],
  ["a package's pair", toggle('false'), toggle('true')],
  ['the same, against one that an effect flips', toggle('false'), toggle('false', onMount('flip()'))],
  ["a package's flag", flag(''), flag(onMount('editing.onTrue()'))],
  ["a package's object", draft('chart'), draft('query')],
  ["a package's state in the query", inQuery(''), inQuery(", { defaultValue: 'chart' }")],
  ["Next's query", ofNext(), { ...ofNext({ '[id].js': 'export const page = 1;' }), top: "import { useRouter } from 'next/router'; import './[id]';" }],
  ['the fragment', located("place.hash === '#chart'"), located("place.pathname === '/chart'")],
])('%s', async (_, cold, twin) => {
  expect([await leaves(cold), await leaves(twin)]).toEqual([true, false]);
});
