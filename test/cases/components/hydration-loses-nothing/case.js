const { component, source } = require('../../../support/inline');
const { keptServerNodes, recordServerNodes } = require('../../../support/steps');
const { deferred } = require('../../../support/stock');

// A provider updates above the app's own boundary, and the user acts, while the route is on its way.
module.exports = {
  react: [18, 19],
  router: 'wouter',
  hydrate: true,
  init: recordServerNodes,
  files: {
    'Home.jsx': component('Home', '', '<input onChange={(e) => setValue(e.target.value)} /><button onClick={() => setValue(value + "!")}>Go</button>'),
    'Cart.jsx': component('Cart'),
    'App.jsx': source(['Home', 'Cart'], `import { Route, Router } from 'wouter';
const Theme = createContext();
const pages = <React.Suspense fallback="Loading"><Route path="/" component={Home} /><Route path="/cart" component={Cart} /></React.Suspense>;
export default function App() {
  const [theme, setTheme] = useState('light');
  useEffect(() => setTheme('dark'), []);
  return <Router ssrPath="/"><Theme.Provider value={theme}>{pages}</Theme.Provider></Router>;
}`),
  },
  split: deferred('route', 'Home', 'Cart'),

  async drive(page, { cold, text }) {
    await cold(async () => {
      await page.locator('input').pressSequentially('tea');
      await page.click('button');
    });
    return [await text('#Home'), await keptServerNodes(page)];
  },
  expected: ['Home body tea!Go', true],
  // A page that has not hydrated has no handlers, as under `React.lazy`.
  whenCold: ['Home body Go', true],
};
