const { setTimeout: sleep } = require('node:timers/promises');
const { component, source } = require('../../../support/inline');

const app = (name, more) => ({
  name,
  split: ['lazy(Dialog)'],
  async drive(page, { cold, text }) {
    await cold(() => page.click('#open'));
    return text('section');
  },
  expected: 'Dialog body',
  ...more,
  files: {
    'Dialog.jsx': component('Dialog'),
    'App.jsx': source(['Dialog'], `export default function App() {
  const [open, setOpen] = useState(false);
  const [count, setCount] = useState(0);
  return (
    <main>
      <button id="open" onClick={() => setOpen(true)}>Open</button>
      <button id="count" onClick={() => setCount(count + 1)}>{count}</button>
      {open && <Dialog />}
    </main>
  );
}`),
    ...more.files,
  },
});

module.exports = [
  app('storage is blocked', {
    init() {
      for (const name of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, name, { get() { throw new DOMException('Denied', 'SecurityError'); } });
    },
  }),

  app('in a shadow root', {
    files: {
      'main.jsx': source(['App'], `import { createRoot } from 'react-dom/client';
const shadow = document.getElementById('root').attachShadow({ mode: 'open' });
createRoot(shadow.appendChild(document.createElement('div'))).render(<App />);`),
    },
  }),

  app('a chunk never comes, or the line is down for long', {
    async check(page, { goto, hold, release, fail, restore, settle, text }) {
      hold();
      await goto();
      await page.click('#open');
      await page.click('#count');
      await settle();
      expect(await text('#count')).toBe('1');

      fail();
      await release();
      // Past the retries of the first round.
      await sleep(2500);
      await page.click('#count');
      expect([await text('#count'), await page.locator('section').count()]).toEqual(['2', 0]);
      await sleep(2000);
      restore();
      expect(await text('section')).toBe('Dialog body');
    },
  }),
];
