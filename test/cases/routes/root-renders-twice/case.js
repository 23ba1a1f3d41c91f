const { source } = require('../../../support/inline');
const { deferred, heavy } = require('../../../support/stock');

module.exports = {
  router: 6,
  routes: { '/start.json': '"/docs"' },
  files: {
    ...heavy('Home', 'Docs'),
    'App.jsx': source(['Home', 'Docs'], `import { BrowserRouter, Route, Routes } from 'react-router-dom';
export default function App() {
  useEffect(() => localStorage.setItem('with the shell', document.querySelector('section')?.id), []);
  return <BrowserRouter><Routes><Route path="/" element={<Home />} /><Route path="/docs" element={<Docs />} /></Routes></BrowserRouter>;
}`),
    'main.jsx': source(['App'], `import { createRoot } from 'react-dom/client';
const root = createRoot(document.getElementById('root'));
root.render(<p>Splash</p>);
fetch('/start.json').then((answer) => answer.json()).then((url) => {
  history.replaceState(null, '', url);
  root.render(<App />);
});`),
  },
  split: deferred('route', 'Home', 'Docs'),
  async drive(page, { settle, writes }) {
    await page.waitForSelector('#Docs');
    await settle();
    return writes();
  },
  expected: ['with the shell=Docs'],
};
