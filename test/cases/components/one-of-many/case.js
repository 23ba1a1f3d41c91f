const { kitApp } = require('../../../support/kit-app');

const app = (name, text, more) => kitApp({ name, opened: ['Billing'], first: ['Overview'], app: text, ...more });
const BUTTON = "<button onClick={() => setView('billing')}>Open Billing</button>";

module.exports = [
  app('a map of components', `const VIEWS = { overview: Overview, billing: Billing };
export default function App() {
  const [view, setView] = useState('overview');
  const View = VIEWS[view];
  return <main>${BUTTON}<View /></main>;
}`),

  app('a map of elements', `export default function App() {
  const [view, setView] = useState('overview');
  const views = { overview: <Overview />, billing: <Billing /> };
  return <main>${BUTTON}{views[view]}</main>;
}`),

  app('a switch', `export default function App() {
  const [view, setView] = useState('overview');
  function renderView() {
    switch (view) {
      case 'billing': return <Billing />;
      default: return <Overview />;
    }
  }
  return <main>${BUTTON}{renderView()}</main>;
}`),

  app('the steps of a wizard', `const STEPS = [{ title: 'One', Step: Overview }, { title: 'Two', Step: Billing }];
export default function App() {
  const [at, setAt] = useState(0);
  const { Step } = STEPS[at];
  return <main><button onClick={() => setAt(at + 1)}>Open Billing</button><Step /></main>;
}`),

  app("a flag in a context's object", `const Layout = createContext(null);
function LayoutProvider({ children }) {
  const [layout, setLayout] = useState({ header: true, billing: false });
  return <Layout.Provider value={{ layout, setLayout }}>{children}</Layout.Provider>;
}
function Page() {
  const { layout, setLayout } = useContext(Layout);
  return (
    <main>
      <button onClick={() => setLayout((was) => ({ ...was, billing: true }))}>Open Billing</button>
      {layout.header && <Overview />}
      {layout.billing && <Billing />}
    </main>
  );
}
export default () => <LayoutProvider><Page /></LayoutProvider>;`),

  app('a MobX store', `import { makeAutoObservable } from 'mobx';
import { observer } from 'mobx-react-lite';
class Layout {
  hasOverview = true;
  hasBilling = false;
  constructor() { makeAutoObservable(this); }
  showBilling() { this.hasBilling = true; }
}
const layout = new Layout();
export default observer(function App() {
  return (
    <main>
      <button onClick={() => layout.showBilling()}>Open Billing</button>
      {layout.hasOverview && <Overview />}
      {layout.hasBilling && <Billing />}
    </main>
  );
});`, { link: ['mobx', 'mobx-react-lite'] }),

  app("the URL's query", `import { BrowserRouter, useSearchParams } from 'react-router-dom';
function Page() {
  const [query, setQuery] = useSearchParams();
  return (
    <main>
      <button onClick={() => setQuery({ view: 'billing' })}>Open Billing</button>
      {query.get('view') === 'billing' ? <Billing /> : <Overview />}
    </main>
  );
}
export default () => <BrowserRouter><Page /></BrowserRouter>;`, { router: 6 }),
];
