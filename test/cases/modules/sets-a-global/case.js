const { component, source } = require('../../../support/inline');

const app = (name, heading, more) => ({
  name,
  files: {
    'packages/charts.js': "window.Charts = { weight: '__FILLER_30KB__', name: 'the chart package', corners: 'square' };\nmodule.exports = window.Charts;",
    'rounded.js': "window.Charts.corners = 'round';\nexport const corners = () => window.Charts.corners;",
    'Dashboard.jsx': `import Charts from 'charts';\nimport { corners } from './rounded';\n${component('Dashboard', '', '{Charts.corners} {corners()}')}`,
    'App.jsx': source(['Dashboard'], `export default function App() {
  const [open, setOpen] = useState(false);
  return <main><h1>${heading}</h1><button onClick={() => setOpen(true)}>Open</button>{open && <Dashboard />}</main>;
}`),
  },
  split: ['lazy(Dashboard)'],
  async drive(page, { cold, text }) {
    const first = await cold(() => page.click('button').then(() => text('h1')));
    return [first, await text('section')];
  },
  expected: ['round', 'Dashboard body round round'],
  ...more,
});

module.exports = [
  app('only deferred code reads it', 'round', { notInEntry: ['the chart package'] }),
  app('the first view reads it too', '{window.Charts.corners}', { inEntry: ['the chart package'], split: [], maySplit: ['lazy(Dashboard)'] }),
];
