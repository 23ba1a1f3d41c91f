// What moves with a package, and what keeps it in the entry.
const { planOf } = require('./support/memory-project');

const FILLER = 'x'.repeat(12_000);
const STATE = "import { useState } from 'react';";
const strategyOf = ({ decisions }, subject) => decisions.find(({ name }) => name === subject)?.strategy ?? 'static';

describe('a toaster', () => {
  const plan = (other, files) =>
    planOf({
      'App.jsx': "import { Toaster } from './toaster'; import './other'; export const App = () => <main><Toaster /></main>;",
      'toaster.jsx': "import { Toaster as Own, toast } from 'sonner'; export const Toaster = () => <Own />; export { toast };",
      'other.js': other,
      'node_modules/sonner/index.js': `export const Toaster = '${FILLER}', toast = 0;`,
      ...files,
    });

  test('that nothing calls leaves', async () => expect(strategyOf(await plan(''), 'Toaster')).toBe('interaction'));

  test.each([
    ['by name', "import { toast } from 'sonner'; export const save = () => toast();"],
    ['through a namespace', "import * as all from './toaster'; export const save = (key) => all[key]();"],
    ['through a barrel', "export { toast } from 'sonner';"],
    ['after an import()', "export const save = async () => (await import('sonner')).toast();"],
    ['by another package', "import { save } from 'forms'; export const run = () => save();"],
  ])('that may be called %s stays', async (_, other) => {
    const forms = { 'node_modules/forms/index.js': "import { toast } from 'sonner'; export const save = () => toast();" };
    expect(strategyOf(await plan(other, forms), 'Toaster')).toBe('static');
  });
});

describe('a package that several files patch', () => {
  const PATCH = "delete L.Icon.prototype.urlOf; L.Icon.mergeOptions({ url: 'pin.png' });";
  const view = (top) => `import L from 'maps'; ${top} export default () => <p>{L.version}</p>;`;
  async function weightOf(tops) {
    const { decisions } = await planOf({
      'App.jsx': `${STATE} import A from './A'; import B from './B'; import C from './C';
        export function App() { const [n, setN] = useState(0);
          return <p onClick={() => setN(n + 1)}>{n === 1 && <A />}{n === 2 && <B />}{n === 3 && <C />}</p>; }`,
      ...Object.fromEntries(tops.map((top, at) => [`${'ABC'[at]}.jsx`, view(top)])),
      'node_modules/maps/index.js': `export default '${FILLER}';`,
    });
    return decisions.filter(({ strategy }) => strategy === 'interaction').length;
  }

  test('leaves with all of its users', async () =>
    expect(await weightOf([PATCH, 'const pin = new L.Icon();', PATCH])).toBe(3));

  test('stays if one of them makes something of it before the patch', async () =>
    expect(await weightOf(['const pin = new L.Icon();', PATCH, ''])).toBe(0));
});

describe("a store's async action", () => {
  async function leaves(action) {
    const plan = await planOf({
      'App.jsx': "import { useCart } from './store'; export function App() { const { act } = useCart(); return <p onClick={act} />; }",
      'store.js': `import { create } from 'zustand'; import { print } from 'pdf';
        export const useCart = create((set, get) => ({ items: [], act: async () => { ${action} } }));`,
      'node_modules/zustand/index.js': 'export const create = 0;',
      'node_modules/pdf/index.js': `export const print = '${FILLER}';`,
    });
    return strategyOf(plan, 'print') === 'interaction';
  }

  test.each([
    ['writes what it has not read', 'set({ receipt: print(get().items) });', true],
    ['lowers its busy flag', 'if (get().busy) return; set({ busy: true }); print(); set({ busy: false });', true],
    ['adds to the present state', 'const one = print(get().items); set((now) => ({ items: [...now.items, one] }));', true],
    ['empties what it has read', 'const { items } = get(); const receipt = print(items); set({ items: [], receipt });', false],
  ])('that %s', async (_, action, expected) => expect(await leaves(action)).toBe(expected));
});
