const { source } = require('../../../support/inline');
const { openWithEntryHeld } = require('../../../support/route-steps');
const { shown } = require('../../../support/steps');
const { heavy } = require('../../../support/stock');

const SESSION = source([], `const Visitor = createContext(null);
export function Visitors({ children }) {
  const [who, setWho] = useState(() => localStorage.getItem('token'));
  const enter = () => { localStorage.setItem('token', 'secret'); setWho('secret'); };
  return <Visitor.Provider value={{ who, enter }}><button id="enter" onClick={enter}>Enter</button>{children}</Visitor.Provider>;
}
export const useVisitor = () => useContext(Visitor);`);

const app = (name, page, more) => ({
  name,
  router: 6,
  files: {
    ...heavy('Books', 'Door'),
    'visitor.jsx': SESSION,
    'App.jsx': source(['Books', 'Door'], `import { BrowserRouter, Navigate, Outlet, Route, Routes } from 'react-router-dom';
import { useVisitor, Visitors } from './visitor';
${page}
export default () => <Visitors><BrowserRouter><Page /></BrowserRouter></Visitors>;`),
  },
  split: [{ name: 'lazy(Books)', gated: true }],
  maySplit: ['lazy(Door)', 'enter'],
  async drive(tab, { goto, settle }) {
    const signedOut = await shown(tab, 'Door');
    await tab.click('#enter');
    await settle();
    await goto();
    return [signedOut, await shown(tab, 'Books')];
  },
  expected: [['Door'], ['Books']],
  async check(tab, tools) {
    await tools.goto();
    await tab.waitForSelector('#Door');
    expect(tools.requested('lazy(Books)')).toBe(false);

    await tab.evaluate(() => localStorage.setItem('token', 'secret'));
    const files = tools.filesOf('lazy(Books)');
    const { besideEntry, afterEntry } = await openWithEntryHeld(tab, tools, '/', files);
    expect({ besideEntry, afterEntry }).toEqual({ besideEntry: [...files].sort(), afterEntry: [] });
  },
  ...more,
});

module.exports = [
  app('a guard around a route', `const Wall = ({ children }) => (useVisitor().who ? children : <Navigate to="/door" replace />);
const Page = () => <Routes><Route path="/" element={<Wall><Books /></Wall>} /><Route path="/door" element={<Door />} /></Routes>;`),

  app('a guard that takes the page in a prop', `const Wall = ({ page }) => (useVisitor().who ? page : <Navigate to="/door" replace />);
const Page = () => <Routes><Route path="/" element={<Wall page={<Books />} />} /><Route path="/door" element={<Door />} /></Routes>;`),

  app('a guard that a helper puts around it', `const Wall = ({ children }) => (useVisitor().who ? children : <Navigate to="/door" replace />);
const guarded = (page) => <Wall>{page}</Wall>;
const Page = () => <Routes><Route path="/" element={guarded(<Books />)} /><Route path="/door" element={<Door />} /></Routes>;`),

  app('a layout route that redirects', `function Wall() {
  const { who } = useVisitor();
  if (!who) return <Navigate to="/door" replace />;
  return <Outlet />;
}
const Page = () => <Routes><Route element={<Wall />}><Route path="/" element={<Books />} /></Route><Route path="/door" element={<Door />} /></Routes>;`),

  app('a guard that first waits for the session', `function Wall({ children }) {
  const { who } = useVisitor();
  const [isLoading, setLoading] = useState(true);
  useEffect(() => setLoading(false), []);
  if (!isLoading && !who) return <Navigate to="/door" replace />;
  return isLoading ? null : children;
}
const Page = () => <Routes><Route path="/" element={<Wall><Books /></Wall>} /><Route path="/door" element={<Door />} /></Routes>;`),

  app('an early return', `function Page() {
  const { who } = useVisitor();
  if (!who) return <Door />;
  return <Books />;
}`),

  app('a choice', 'const Page = () => (useVisitor().who ? <Books /> : <Door />);'),

  app('a wrapper that only has the name of a guard', `const RequireAuth = ({ children }) => <div>{children}</div>;
const Page = () => <Routes><Route path="/" element={<RequireAuth><Books /></RequireAuth>} /><Route path="/door" element={<Door />} /></Routes>;`, {
    split: [{ name: 'lazy(Books)', gated: undefined }],
    drive: (tab) => shown(tab, 'Books'),
    expected: ['Books'],
    check: undefined,
  }),
];
