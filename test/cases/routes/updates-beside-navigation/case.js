const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// The old page must never render with the emptied cart, or it would send the user home.
const paying = (name, target, first = '', click = 'pay') => ({
  name,
  router: 6,
  react: 18,
  url: '/pay',
  files: {
    // As a minifier writes it: the root's call begins where the imports end.
    'main.jsx': "import App from './App';import{createRoot}from'react-dom/client';createRoot(document.getElementById('root')).render(<App/>)",
    'packages/query.js': 'export const useMutation = ({ onSuccess }) => ({ mutate: () => Promise.resolve().then(onSuccess) });',
    'Home.jsx': component('Home'),
    'Thanks.jsx': component('Thanks'),
    'App.jsx': source(['Home', 'Thanks'], `import { BrowserRouter, Navigate, Route, Routes, useNavigate } from 'react-router-dom';
import { useMutation } from 'query';
function Pay({ items, onPaid }) {
  const navigate = useNavigate();
  const pay = async () => { ${first} onPaid(); navigate(${target}); };
  const order = useMutation({ onSuccess: pay });
  return items ? <button onClick={${click}}>Pay</button> : <Navigate to="/" />;
}
export default function App() {
  const [items, setItems] = useState(1);
  return (
    <BrowserRouter>
      <Routes>
        <Route path="/" element={<Home />} />
        <Route path="/pay" element={<Pay items={items} onPaid={() => setItems(0)} />} />
        <Route path="/thanks" element={<Thanks />} />
      </Routes>
    </BrowserRouter>
  );
}`),
  },
  split: deferred('route', 'Home', 'Thanks'),

  async drive(page, { cold, text }) {
    await cold(() => page.click('button'));
    return [new URL(page.url()).pathname, await text('section')];
  },
  expected: ['/thanks', 'Thanks body'],
});

module.exports = [
  paying('a path that the source states', "'/thanks'"),
  paying('a path that a server gives', 'paid.next', "const paid = await Promise.resolve({ next: '/thanks' });"),
  paying("a callback that a package's hook runs", "'/thanks'", '', '() => order.mutate()'),
];
