const { heavyPackage, source } = require('../../../support/inline');
const stock = require('../../../support/stock');

const packages = { ...heavyPackage('sheet'), ...heavyPackage('chart'), ...heavyPackage('kept') };
const IMPORTS = `import { run as sheet, unused } from 'sheet';
import { run as chart } from 'chart';
import { run as keep } from 'kept';`;
const files = (text, more) => ({
  ...packages,
  ...heavyPackage('sheet', 'export const unused = 1;'),
  ...more,
  'App.jsx': source(Object.keys(more ?? {}).map((name) => name.replace('.jsx', '')), `${IMPORTS}\n${text}`),
});

const routes = (name, react, router) => ({
  name,
  react,
  router,
  files: files(`import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
let visits = 0;
const caption = (text) => chart(text);
const Home = () => <h1>Home</h1>;
function Table() {
  return <p>{sheet('rows')}, {keep('too')}</p>;
}
function Reports() {
  const [visit] = useState(() => ++visits);
  return <><h1>Reports {visit}</h1><Table /><p>{caption('bars')}</p></>;
}
class Stats extends React.Component {
  render() {
    return <h1>Stats {caption('lines')}</h1>;
  }
}
function Admin() {
  return <Routes><Route path="stats" element={<Stats />} /></Routes>;
}
export default function App() {
  return (
    <BrowserRouter>
      <Link to="/">home</Link> <Link to="/reports">reports</Link> <Link to="/admin/stats">stats</Link> {keep('shell')}
      <Routes>
        <Route path="/" element={<Home />} />
        <Route path="/reports" element={<Reports />} />
        <Route path="/admin/*" element={<Admin />} />
      </Routes>
    </BrowserRouter>
  );
}`),
  split: [{ name: 'lazy(Reports)', strategy: 'route' }, { name: 'lazy(Stats)', strategy: 'route' }],
  notInEntry: ['sheet-ran', 'chart-ran'],
  inEntry: ['kept-ran'],
  init() {
    window.headings = [];
    new MutationObserver(() => {
      const text = document.querySelector('nav,a') && (document.querySelector('h1')?.textContent ?? 'none');
      if (text && text !== window.headings.at(-1)) window.headings.push(text);
    }).observe(document, { childList: true, subtree: true });
  },
  async drive(page, { cold, text }) {
    await cold(async () => {
      for (const link of ['reports', 'home', 'reports']) await page.click(`a:text("${link}")`);
    });
    await page.waitForSelector('h1:has-text("Reports")');
    const reports = await text('p >> nth=0');
    await cold(() => {}, '/admin/stats');
    return [reports, await page.evaluate(() => window.headings)];
  },
  expected: ['sheet-ran rows, kept-ran too', ['Stats chart-ran lines']],
  async check(page, { goto, requested }) {
    await goto('/admin/stats');
    expect([requested('chart-ran'), requested('sheet-ran')]).toEqual([true, false]);
  },
});

const section = (name, { body = '', shell = '', exported = '' }, expectations) => ({
  name,
  files: files(
    `const Figures = React.memo(function Figures() {
  const [count, setCount] = useState(0);
  ${body}
  return <section id="figures" onClick={() => setCount(count + 1)}>{chart(count)}</section>;
});
${exported}
export default function App() {
  const [found, setFound] = useState('');
  ${shell}
  return <main><Hero /><Intro /><Figures /><output>{found}</output></main>;
}`,
    stock.aboveTheFold,
  ),
  async drive(page, { cold, text }) {
    await cold(() => page.evaluate(() => scrollTo(0, 1e5)));
    await page.click('#figures');
    return [await text('#figures'), await text('output'), await page.title()];
  },
  ...expectations,
});

const stays = { split: [], inEntry: ['chart-ran'] };

module.exports = [
  routes('routes', 19, 7),
  routes('routes', 18, 6),
  section('a section', {}, { split: [{ name: 'lazy(Figures)', strategy: 'viewport' }], notInEntry: ['chart-ran'] }),
  section('a section that the page looks for', { shell: "useEffect(() => setFound(document.getElementById('figures').id), []);" }, stays),
  section('a section that sets the title', { body: "useEffect(() => { document.title = 'Figures'; }, []);" }, stays),
  section('a section that other files may render', { exported: 'export { Figures };' }, stays),
];
