const { component, heavyPackage, source } = require('../../../support/inline');

const toggled = (before = '', shell = '') => source(['Panel'], `${before}
export default function App() {
  const [open, setOpen] = useState(false);
  return <main><button onClick={() => setOpen(true)}>Open</button><output>${shell}</output>{open && <Panel />}</main>;
}`);
const app = (name, files, expected, markers) => ({
  name,
  files: { 'App.jsx': toggled(), ...files },
  split: ['lazy(Panel)'],
  ...markers,
  async drive(page, { cold, text }) {
    await cold(() => page.click('button'));
    return `${await text('output')}|${await text('#Panel')}`;
  },
  expected,
});

const EDITOR = {
  'packages/editor/index.js': "export const modes = (window.editorModes = ['__FILLER_30KB__'.slice(0, 0) + 'editor-plain']);",
  'packages/editor/mode-json.js': "window['editor' + 'Modes'].push('json');",
  'Panel.jsx': `import { modes } from 'editor';\nimport 'editor/mode-json';\n${component('Panel', '', '{modes.join()}')}`,
};
const GLOBAL_HOST = {
  'packages/marker/index.js': "export default (window.Marker = { languages: ['__FILLER_30KB__'.slice(0, 0) + 'marker-plain'] });",
  'packages/marker/languages/json.js': "Marker.languages.push('json');",
};
const PLOT = heavyPackage('plot', 'export class Bar { draw() { return "square"; } }\nexport const defaults = {};');
const PATCH = "const Plot = require('plot');\nPlot.defaults.color = 'teal';\nPlot.Bar.prototype.draw = function () { return 'round'; };\nmodule.exports = { title: 'Sales' };";
const PLOTTED = `import { Bar, defaults, run } from 'plot';\nimport options from './options.js';\n${component('Panel', '', '{run(options.title)} {defaults.color} {new Bar().draw()}')}`;

module.exports = [
  app('a package and its plugin move together', EDITOR, '|Panel body editor-plain,json', { notInEntry: ['editor-plain'] }),
  app('and both stay when the shell uses the package', {
    ...EDITOR,
    'App.jsx': toggled("import { modes } from 'editor';", '{modes.join()}'),
  }, 'editor-plain,json|Panel body editor-plain,json', { inEntry: ['editor-plain'] }),
  app('a plugin that finds its package through a global comes after it', {
    ...GLOBAL_HOST,
    'App.jsx': source([], `import Marker from 'marker';
import 'marker/languages/json';
const Panel = () => <p id="Panel">{Marker.languages.join()}</p>;
export default function App() {
  const [open, setOpen] = useState(false);
  return <main><button onClick={() => setOpen(true)}>Open</button><output />{open && <Panel />}</main>;
}`),
  }, '|marker-plain,json', { split: ['lazy(Marker)'], notInEntry: ['marker-plain'] }),
  app('also when another file imports the plugin', {
    ...GLOBAL_HOST,
    'Panel.jsx': `import Marker from 'marker';\n${component('Panel', '', '{Marker.languages.join()}')}`,
    'App.jsx': toggled("import 'marker/languages/json';"),
  }, '|Panel body marker-plain,json', { notInEntry: ['marker-plain'] }),
  app('a patch moves with its package', { ...PLOT, 'options.js': PATCH, 'Panel.jsx': PLOTTED }, '|Panel body plot-ran Sales teal round', { notInEntry: ['plot-ran'] }),
  app('and stays when the shell uses the package', {
    ...PLOT,
    'options.js': PATCH,
    'Panel.jsx': PLOTTED,
    'App.jsx': toggled("import { Bar } from 'plot';", '{new Bar().draw()}'),
  }, 'round|Panel body plot-ran Sales teal round', { inEntry: ['plot-ran'] }),
  app('a store in its own binding moves', {
    'store.js': "class Store { constructor() { this.text = 'own-store'; } }\nexport const store = new Store();",
    'Panel.jsx': `import { store } from './store';\n${component('Panel', '', '{store.text}')}`,
  }, '|Panel body own-store', { notInEntry: ['own-store'] }),
  app('a call on a shared object stays, though its result is assigned', {
    'packages/query.js': 'export const createApi = () => ({ names: [], createEndpoint(name) { this.names.push(name); return name; } });',
    'api.js': "import { createApi } from 'query';\nexport const api = createApi();",
    'orders.js': "import { api } from './api';\nexport const orders = api.createEndpoint('orders');",
    'Panel.jsx': `import { orders } from './orders';\n${component('Panel', '', '{orders}')}`,
    'App.jsx': toggled("import { api } from './api';", '{api.names.join()}'),
  }, 'orders|Panel body orders'),
  app("a package's barrel keeps its effect and the order of its styles", {
    'packages/kit/package.json': '{ "name": "kit", "main": "index.js", "sideEffects": ["./index.js", "*.css"] }',
    'packages/kit/index.js': "export { Grid } from './grid.js';\nexport { Label } from './label.js';\nexport { Unused } from './unused.js';\nwindow.kit = 'ready';",
    'packages/kit/grid.js': "import './grid.css';\nexport const Grid = () => 'kit-grid' + '__FILLER_30KB__'.slice(0, window.none ?? 0);",
    'packages/kit/grid.css': 'output { text-transform: lowercase }',
    'packages/kit/label.js': "import './label.css';\nexport const Label = () => window.kit;",
    'packages/kit/label.css': 'output { text-transform: uppercase }',
    'packages/kit/unused.js': 'export const Unused = () => null;',
    'Panel.jsx': `import { Grid } from 'kit';\n${component('Panel', '', '<Grid />')}`,
    'App.jsx': `import { Label } from 'kit';\n${toggled('', '<Label />')}`,
  }, 'READY|Panel body kit-grid', { notInEntry: ['kit-grid'] }),
  app('a part whose colour a styled wrapper overrides stays', {
    'packages/styled-components.js': `import { createElement } from 'react';
let count = 0;
export default (Tag) => ([rule]) => {
  const name = 'c' + count++;
  document.head.appendChild(document.createElement('style')).append('.' + name + '{' + rule + '}');
  return (props) => createElement(Tag, { ...props, className: name + ' ' + props.className });
};`,
    'Panel.jsx': "import styled from 'styled-components';\nconst Text = styled('p')`text-transform: lowercase`;\nexport default (props) => <Text id=\"Panel\" title=\"__FILLER_12KB__\" {...props}>Part</Text>;",
    'App.jsx': source(['Panel'], `import styled from 'styled-components';
function Page({ className }) {
  const [open, setOpen] = useState(false);
  return <main><button onClick={() => setOpen(true)}>Open</button><output />{open && <Panel className={className} />}</main>;
}
export default styled(Page)\`text-transform: uppercase\`;`),
  }, '|PART', { split: [] }),
];
