const { component, source } = require('../../../support/inline');

const PATCH = "window.Chart.defaults.global.corners = 'round';";

/** Chart.js 2 sets `window.Chart` as it loads, and a helper patches it there. */
const app = (name, heading, isInEntry, { patch = PATCH, chart = 'window.Chart', ...more } = {}) => ({
  name,
  link: ['chart.js-2'],
  files: {
    'rounded.js': `${patch}\nexport const corners = () => ${chart}.defaults.global.corners;`,
    'Dashboard.jsx': `import Chart from 'chart.js-2';\nimport { corners } from './rounded';\n${component('Dashboard', '', '{Chart.defaults.global.corners} {corners()}')}`,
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
  check(page, { output }) {
    expect(output.entryFiles.some((file) => output.read(file).includes('chartjs-size-monitor'))).toBe(isInEntry);
  },
  ...more,
});

module.exports = [
  app('only deferred code reads it', 'round', false),
  app('the first view reads it too', '{window.Chart.defaults.global.corners}', true, { split: [], maySplit: ['lazy(Dashboard)'] }),
  app('the patch is kept from a server', 'round', false, { patch: `if (typeof window !== 'undefined') {\n${PATCH}\n}` }),
  app('its reader stays for another effect', 'round', true, { patch: `${PATCH}\ndocument.title = 'Charts';` }),
  app('its reader stays for a patch that has a condition', 'round', true, { patch: `if (!location.hash) ${PATCH}` }),
  app('its reader stays for a call that reads it', 'round', true, { patch: `function round() { ${PATCH} }\nround();` }),
  app('its reader takes it out of `window`', 'round', true, { chart: 'Chart', patch: "const { Chart } = window;\nChart.defaults.global.corners = 'round';" }),
  app('its reader has another name for `window`', 'round', true, {
    chart: 'root.Chart',
    patch: "const root = typeof window !== 'undefined' ? window : globalThis;\nif (root.Chart) root.Chart.defaults.global.corners = 'round';",
  }),
  app('its reader is handed `window`', 'round', true, {
    chart: 'found',
    patch: "const found = (function (root) { root.Chart.defaults.global.corners = 'round'; return root.Chart; })(window);",
  }),
  app('its reader is excluded', 'round', true, { options: { exclude: [/rounded/] } }),
];
