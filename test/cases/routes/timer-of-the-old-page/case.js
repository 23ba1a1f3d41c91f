const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// Unsplit, the old page is gone before its timer fires. If it stayed, it would take the user back.
const page = (name, body, control) => ({
  name,
  router: 6,
  react: 18,
  files: {
    'Order.jsx': component('Order'),
    'App.jsx': source(['Order'], `import { BrowserRouter, Link, Route, Routes, useNavigate, useSearchParams } from 'react-router-dom';
function List() {
  const navigate = useNavigate();
  const [, setParams] = useSearchParams();
  const [query, setQuery] = useState('');
  ${body}
  return <main><input onChange={(event) => setQuery(event.target.value)} />${control}</main>;
}
export default () => <BrowserRouter><Routes><Route path="/" element={<List />} /><Route path="/order" element={<Order />} /></Routes></BrowserRouter>;`),
  },
  split: deferred('route', 'Order'),
  async drive(tab, { cold, text }) {
    await cold(async () => {
      await tab.clock.install();
      await tab.clock.pauseAt(Date.now() + 1000);
      await tab.fill('input', 'lamp');
      await tab.getByText('Open').dispatchEvent('click');
      await tab.clock.runFor(6000);
      await tab.clock.resume();
    });
    return [new URL(tab.url()).pathname, await text()];
  },
  expected: ['/order', 'Order body'],
});

module.exports = [
  page('a search that sets the query after a pause', `useEffect(() => {
    if (!query) return;
    const timer = setTimeout(() => setParams({ query }, { replace: true }), 5000);
    return () => clearTimeout(timer);
  }, [query]);`, '<Link to="/order">Open</Link>'),
  page('an update that follows the navigation, and would redirect', `const [isDone, setDone] = useState(false);
  useEffect(() => { if (isDone) navigate('/?done'); }, [isDone]);
  const open = () => { navigate('/order'); setTimeout(() => setDone(true), 5000); };`, '<button onClick={open}>Open</button>'),
];
