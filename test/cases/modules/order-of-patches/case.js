const { component, source } = require('../../../support/inline');

const CHART = "import Chart from 'chart.js-2';\n";
const SIZE = 'Chart.defaults.global.defaultFontSize';

/** `First` is imported before `Second`, and never opened. `Second` shows `value`. */
const app = (name, { first = '', second, shell = '', value, files, ...more }) => ({
  name,
  link: ['chart.js-2', 'axios'],
  files: {
    ...files,
    'First.jsx': `${first}\n${component('First', '', first && '{Chart.version}')}`,
    'Second.jsx': `${second}\n${component('Second', '', `{String(${value})}`)}`,
    'App.jsx': source(['First', 'Second'], `${shell}
export default function App() {
  const [hasFirst, setFirst] = useState(false);
  const [hasSecond, setSecond] = useState(false);
  return (
    <main>
      <button onClick={() => setFirst(true)}>First</button><button id="open" onClick={() => setSecond(true)}>Second</button>
      {hasFirst && <First />}{hasSecond && <Second />}
    </main>
  );
}`),
  },
  split: ['lazy(First)', 'lazy(Second)'],
  async drive(page, { cold, text }) {
    await cold(() => page.click('#open'));
    return (await text('#Second')).replace('Second body ', '');
  },
  ...more,
});

const plugin = (name, imports) =>
  app(name, {
    files: { 'plugin.js': `${imports}(function (library) { library.shake = 'shakes'; })(Chart);` },
    first: `${CHART}import './plugin';`,
    second: CHART,
    value: 'Chart.shake',
    expected: 'shakes',
  });

module.exports = [
  app('a patch through the global follows one through the import', {
    files: { 'base.js': `${CHART}${SIZE} = 14;`, 'brand.js': `window.${SIZE} = 18;` },
    second: `${CHART}import './base';\nimport './brand';`,
    value: SIZE,
    expected: '18',
  }),
  app('a module reads a default that a later one changes', {
    files: { 'stock.js': `${CHART}export const stock = ${SIZE};`, 'theme.js': `${CHART}${SIZE} = 30;` },
    second: "import { stock } from './stock';",
    shell: "import './theme';",
    value: 'stock',
    expected: '12',
  }),
  app('a client is made before a later module sets a token', {
    files: {
      'public.js': "import axios from 'axios';\nexport default axios.create({ baseURL: '/public' });",
      'session.js': "import axios from 'axios';\naxios.defaults.headers.common.Authorization = localStorage.getItem('token') ?? 'guest';",
    },
    second: "import client from './public';",
    shell: "import './session';",
    value: 'client.defaults.headers.common.Authorization',
    expected: 'undefined',
  }),
  app('a plugin that stays for one package keeps its other package', {
    files: {
      'packages/maps.js': "module.exports = window.Maps = { weight: '__FILLER_30KB__' };",
      'packages/tiles.js': "module.exports = window.Tiles = { name: 'tiles', weight: '__FILLER_30KB__' };",
      'packages/bridge.js': 'window.Maps.layer = window.Tiles.name;',
      'setup.js': "import Maps from 'maps';\nimport 'bridge';\nexport const layer = () => Maps.layer + Maps.zoom;",
      'zoom.js': 'window.Maps.zoom = 3;',
    },
    second: "import Tiles from 'tiles';\nimport Maps from 'maps';\nimport { layer } from './setup';\nimport './zoom';",
    value: '[layer(), Tiles.name, Maps.zoom]',
    expected: 'tiles3,tiles,3',
  }),
  plugin('a plugin is handed the global', ''),
  plugin('a plugin is handed the import', CHART),
];
