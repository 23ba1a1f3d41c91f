const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// The user signs out, and at once follows another link. A route that had not come yet would never have signed them out.
const app = (name, body, result) => ({
  name,
  router: 6,
  files: {
    'Help.jsx': component('Help'),
    'Leave.jsx': source([], `import { Navigate, useNavigate } from 'react-router-dom';
export default function Leave({ onLeave }) {
  const navigate = useNavigate();
  useEffect(() => { onLeave('__FILLER_12KB__'); ${body} }, []);
  return ${result};
}`),
    'App.jsx': source(['Help', 'Leave'], `import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
export default function App() {
  const [who, setWho] = useState('member');
  return (
    <BrowserRouter>
      <Link to="/leave">Sign out</Link> <Link to="/help">Ask</Link> <output>{who}</output>
      <Routes>
        <Route path="/" element={<p>Home</p>} />
        <Route path="/help" element={<Help />} />
        <Route path="/leave" element={<Leave onLeave={() => setWho('guest')} />} />
      </Routes>
    </BrowserRouter>
  );
}`),
  },
  split: deferred('route', 'Help'),
  stays: ['Leave'],
  async drive(page, { cold, settle, text }) {
    await cold(async () => {
      await page.getByText('Sign out').click();
      await settle();
      await page.getByText('Ask').click();
    });
    return [new URL(page.url()).pathname, await text('output')];
  },
  expected: ['/help', 'guest'],
});

module.exports = [app('it navigates', "navigate('/');", '<p>Signing out</p>'), app('it redirects', '', '<Navigate to="/" />')];
