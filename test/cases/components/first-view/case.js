const { component, source } = require('../../../support/inline');
const { shown } = require('../../../support/steps');
const { aboveTheFold, deferred } = require('../../../support/stock');

const PANELS = { 'Shown.jsx': component('Shown'), 'Hidden.jsx': component('Hidden') };

/** `Shown` starts true and `Hidden` false, wherever their state lives. */
const app = (name, text, files) => ({
  name,
  files: {
    ...PANELS,
    ...files,
    'App.jsx': source(['Shown', 'Hidden'], `${text}
function Panels() {
  const { isShown, isHidden, reveal } = usePanels();
  return <main><button onClick={reveal}>Reveal</button>{isShown && <Shown />}{isHidden && <Hidden />}</main>;
}`),
  },
  split: deferred('interaction', 'Hidden'),
  stays: ['Shown'],
  async drive(page, { cold }) {
    const first = await cold(async () => {
      const sections = await shown(page);
      await page.click('button');
      return sections;
    });
    return [first, await shown(page)];
  },
  expected: [['Shown'], ['Shown', 'Hidden']],
});

module.exports = [
  app('state in a provider', `const Panel = createContext(null);
const usePanels = () => useContext(Panel);
export default function App() {
  const [isShown] = useState(true);
  const [isHidden, setHidden] = useState(false);
  return <Panel.Provider value={{ isShown, isHidden, reveal: () => setHidden(true) }}><Panels /></Panel.Provider>;
}`),
  app('state in a store', `import { create } from 'zustand';
const usePanels = create((set) => ({ isShown: true, isHidden: false, reveal: () => set({ isHidden: true }) }));
export default () => <Panels />;`, {
    'packages/zustand.js': `import { useSyncExternalStore } from 'react';
export function create(make) {
  let notify;
  let state = make((part) => { state = { ...state, ...part }; notify(); });
  const subscribe = (listener) => { notify = listener; return () => {}; };
  return () => useSyncExternalStore(subscribe, () => state);
}`,
  }),
  app('state that data sets', `function usePanels() {
  const [isShown, setShown] = useState(false);
  const [isHidden, reveal] = useReducer(() => true, false);
  useEffect(() => { Promise.resolve(true).then(setShown); }, []);
  return { isShown, isHidden, reveal };
}
export default () => <Panels />;`),
  {
    name: 'positions count where elements are rendered',
    files: {
      ...aboveTheFold,
      ...PANELS,
      'App.jsx': source(['Hero', 'Intro', 'Shown', 'Hidden'], `export default function App() {
  const last = <Hidden />;
  const middle = <><Hero /><Intro /></>;
  return <main><Shown />{middle}{last}</main>;
}`),
    },
    split: deferred('viewport', 'Hidden'),
    drive: (page, { cold }) => cold(async () => (await shown(page))[0]),
    expected: 'Shown',
  },
];
