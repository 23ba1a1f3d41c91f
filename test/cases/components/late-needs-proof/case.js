const { component, source } = require('../../../support/inline');
const { shown } = require('../../../support/steps');
const { aboveTheFold, deferred } = require('../../../support/stock');

const page = (body, before = '', imports = []) => source(['Hero', 'Intro', 'Late', ...imports], `export default function App() {
  const [found, setFound] = useState('');
  ${body}
  return <main><output>{found}</output>${before}<Hero /><Intro /><Late /></main>;
}`);

/** `Late` is split, or stays, and the page ends the same. */
const app = (name, isSplit, expected, files, more) => ({
  name,
  files: { ...aboveTheFold, 'Late.jsx': component('Late'), 'App.jsx': page(''), ...files },
  split: isSplit ? deferred('viewport', 'Late') : [],
  async drive(tab, { settle, text }) {
    await tab.keyboard.press('a');
    await settle();
    return `${await text('output')}|${await text('#Late')}`;
  },
  expected,
  ...more,
});
const effect = (code) => `useEffect(() => { ${code} }, []);`;
const BUS = `const listeners = new Set();
export const listen = (listener) => { listeners.add(listener); };
export const publish = (text) => listeners.forEach((listener) => listener(text));`;

module.exports = [
  app('one that fetches its own data', true, '|Late body 7', {
    'Late.jsx': component('Late', effect("fetch('/n.json').then((answer) => answer.json()).then(setValue);")),
  }, { routes: { '/n.json': '7' } }),
  app('a page that looks for something else', true, '2|Late body', {
    'App.jsx': page(effect("setFound(document.querySelectorAll('header').length);")),
  }),
  app("a sibling's hook looks for sections", false, '1|Late body', {
    'Spy.jsx': source([], `const all = (selector) => document.querySelectorAll(selector);
export default function Spy({ onFound }) { ${effect("onFound(all('section[id]').length);")} return null; }`),
    'App.jsx': page('', '<Spy onFound={setFound} />', ['Spy']),
  }),
  app('the page calls a package that searches the document', false, '|Late body highlighted', {
    'packages/shine.js': "export const shineAll = (root = document) => root.querySelectorAll('section').forEach((node) => node.append('highlighted'));",
    'App.jsx': `import { shineAll } from 'shine';\n${page(effect('shineAll();'))}`,
  }),
  app('it subscribes through a helper', false, '|Late body sale', {
    'bus.js': BUS,
    'Late.jsx': `import { listen } from './bus';\n${component('Late', effect('listen(setValue);'))}`,
    'App.jsx': `import { publish } from './bus';\n${page(effect("publish('sale');"))}`,
  }),
  app('it subscribes through a package', false, '|Late body sale', {
    'packages/bus.js': BUS,
    'Late.jsx': `import { listen } from 'bus';\n${component('Late', effect('listen(setValue);'))}`,
    'App.jsx': `import { publish } from 'bus';\n${page(effect("publish('sale');"))}`,
  }),
  app('it reads what the page then overwrites', false, '|Late body first', {
    'Late.jsx': component('Late', effect("setValue(sessionStorage.getItem('seen') ?? 'first');")),
    'App.jsx': page(effect("sessionStorage.setItem('seen', 'again');")),
  }),
  app('it keeps the first value of a prop', true, 'later|Late body none', {
    'Late.jsx': component('Late', "const [first] = useState(props.text || 'none');", '{first}'),
    'App.jsx': page(effect("setFound('later');")).replace('<Late />', '<Late text={found} />'),
  }),
  app('a click looks for it', false, 'section', {
    'App.jsx': page('', "<button onClick={() => setFound(document.getElementById(window.name || 'Late').localName)}>Go</button>"),
  }, {
    maySplit: ['onClick'],
    async drive(tab, { cold, text }) {
      await cold(() => tab.click('button'));
      return text('output');
    },
  }),
  app('Tab reaches it in order', true, 'inside', {
    'Late.jsx': component('Late', '', '<a id="inside" href="/in">In</a>'),
    'App.jsx': page('', '<a href="/first">First</a>').replace('</main>', '<a id="after" href="/last">Last</a></main>'),
  }, {
    async drive(tab, { cold }) {
      await cold(async () => {
        await tab.keyboard.press('Tab');
        await tab.keyboard.press('Tab');
      });
      return tab.evaluate(() => document.activeElement.id);
    },
    whenCold: 'after',
  }),
  app('a reload ends at the same place', true, 4000, {
    'tall.css': '#Late { height: 5000px }',
    'Late.jsx': `import './tall.css';\n${component('Late')}`,
  }, {
    // Later versions may render too late for the browser, split or not.
    react: 17,
    async drive(tab, { settle }) {
      await tab.keyboard.press('a');
      await shown(tab, 'Late');
      await tab.evaluate(() => scrollTo(0, 4000));
      await settle();
      await tab.reload();
      await tab.waitForFunction(() => scrollY > 3000);
      return tab.evaluate(() => scrollY);
    },
  }),
];
