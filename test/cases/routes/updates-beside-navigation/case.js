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

// The old page would throw without its post. With no update beside the navigation, it stays until the new one can show.
const leaving = (name, work, stays) => ({
  name,
  router: 6,
  react: 18,
  files: {
    'List.jsx': component('List'),
    'App.jsx': source(['List'], `import { BrowserRouter, Route, Routes, useNavigate } from 'react-router-dom';
const track = (what) => console.info(what);
function Post({ post, remove }) {
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(true);
  return <button onClick={async () => { ${work} navigate('/list'); }}>{post.title}{isAsking && '?'}</button>;
}
export default function App() {
  const [post, setPost] = useState({ title: 'Hello' });
  const remove = async () => { await new Promise((done) => setTimeout(done)); setPost(null); };
  return (
    <BrowserRouter>
      <Routes><Route path="/" element={<Post post={post} remove={remove} />} /><Route path="/list" element={<List />} /></Routes>
    </BrowserRouter>
  );
}`),
  },
  split: deferred('route', 'List'),
  options: { enableHandlers: false },
  async drive(page, { cold, text }) {
    await cold(() => page.click('button'));
    return text('section');
  },
  expected: 'List body',
  async check(page, { cold, settle }) {
    const buttons = await cold(() => page.click('button').then(settle).then(() => page.locator('button').count()));
    expect(buttons).toBe(stays ? 1 : 0);
  },
});

module.exports = [
  leaving('what the page shows is deleted', 'await remove();', false),
  leaving('something is sent', "await (await fetch('/', { method: 'POST' })).text();", false),
  leaving('a question is closed, and the click is counted', "setAsking(false); track('left');", true),
  paying('a path that the source states', "'/thanks'"),
  paying('a path that a server gives', 'paid.next', "const paid = await Promise.resolve({ next: '/thanks' });"),
  paying("a callback that a package's hook runs", "'/thanks'", '', '() => order.mutate()'),
];
