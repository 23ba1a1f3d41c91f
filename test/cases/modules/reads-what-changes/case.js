const { component, source } = require('../../../support/inline');

const app = (name, read, shown, expected, more) => ({
  name,
  router: 6,
  url: '/?from=mail',
  files: {
    'Home.jsx': component('Home'),
    'settings.js': "export const settings = { unit: 'kg' };",
    'Log.jsx': `import { settings } from './settings';\n${component('Log', '', `<output>{String(${shown})}</output>`)}const AT_START = ${read};\nexport const unit = () => settings.unit;`,
    'App.jsx': source(['Home', 'Log'], `import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
import { settings } from './settings';
function change() {
  window.clickedAt = Date.now();
  settings.unit = 'lb';
  sessionStorage.setItem('seen', 'yes');
}
export default () => (
  <BrowserRouter>
    <Link to="/log" onClick={change}>Log</Link>
    <Routes><Route path="/" element={<Home />} /><Route path="/log" element={<Log />} /></Routes>
  </BrowserRouter>
);`),
  },
  split: ['lazy(Home)'],
  maySplit: ['lazy(Log)'],
  async drive(page, { text }) {
    await page.click('a');
    return text('output');
  },
  expected,
  ...more,
});

module.exports = [
  app('the clock', 'Date.now()', 'AT_START < window.clickedAt', 'true', { split: ['lazy(Home)', 'lazy(Log)'], maySplit: [] }),
  app('the URL', "new URLSearchParams(location.search).get('from')", 'AT_START', 'mail'),
  app('storage', "sessionStorage.getItem('seen')", 'AT_START', 'null'),
  app('a shared default', 'settings.unit', 'AT_START', 'kg'),
];
