const { component, source } = require('../../../support/inline');

const FILES = {
  'bus.js': `const listeners = new Set();
export const tell = (message) => listeners.forEach((listener) => listener(message));
export function hear(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}`,
  'use-messages.js': source([], "import { hear } from './bus';\nexport const useMessages = (listener) => useEffect(() => hear(listener), []);"),
};
const IMPORTS = "import { hear, tell } from './bus';\nimport { useMessages } from './use-messages';\n";

// Each panel has what it runs on mounting, and what its parent's effect does in the commit that shows it.
const PANELS = {
  Bus: ['useEffect(() => hear(setValue), []);', "tell('welcome');"],
  Hook: ['useMessages(setValue);', ''],
  Events: ["useEffect(() => window.addEventListener('greet', () => setValue('hello')), []);", "window.dispatchEvent(new Event('greet'));"],
  Title: ["useEffect(() => { document.title = 'Panel'; }, []);", "document.title = 'Shop';"],
  Look: ["useEffect(() => { document.body.className = 'panel'; }, []);", "document.body.className += ' open';"],
  Other: ["useEffect(() => window.addEventListener('part', () => setValue('bye')), []);", ''],
};
const names = Object.keys(PANELS);

module.exports = {
  files: {
    ...FILES,
    ...Object.fromEntries(names.map((name) => [`${name}.jsx`, IMPORTS + component(name, PANELS[name][0])])),
    'App.jsx': source(names, `${IMPORTS}
export default function App() {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (!open) return;
    ${names.map((name) => PANELS[name][1]).join(' ')}
  }, [open]);
  return <main><button onClick={() => setOpen(true)}>Open</button>${names.map((name) => `{open && <${name} />}`).join('')}</main>;
}`),
  },
  split: ['lazy(Other)'],
  async drive(page, { cold }) {
    await cold(() => page.click('button'));
    return [await page.title(), await page.getAttribute('body', 'class'), ...(await page.locator('section').allInnerTexts())];
  },
  expected: ['Shop', 'panel open', 'Bus body welcome', 'Hook body welcome', 'Events body hello', 'Title body', 'Look body', 'Other body'],
};
