const { component, heavyPackage, source } = require('../../../support/inline');

module.exports = [
  {
    name: 'a press toggles once',
    link: ['react-aria-components'],
    files: {
      'Panel.jsx': component('Panel'),
      'App.jsx': source(['Panel'], `import { Button } from 'react-aria-components';
export default function App() {
  const [open, setOpen] = useState(false);
  return <main><Button onPress={() => setOpen((was) => !was)}>Toggle</Button>{open && <Panel />}</main>;
}`),
    },
    split: ['lazy(Panel)'],
    async drive(page, { cold, text }) {
      await cold(() => page.click('button'));
      return text('section');
    },
    expected: 'Panel body',
  },
  {
    name: 'a card is dragged while an export waits',
    files: {
      ...heavyPackage('sheets'),
      'App.jsx': source([], `import { run } from 'sheets';
export default function App() {
  const [left, setLeft] = useState(0);
  function grab({ clientX: from }) {
    document.addEventListener('pointerup', ({ clientX }) => setLeft(clientX - from), { once: true });
  }
  return (
    <main>
      <button onClick={() => localStorage.setItem('sheet', run('cards'))}>Export</button>
      <p onPointerDown={grab} style={{ userSelect: 'none' }}>{left}</p>
    </main>
  );
}`),
    },
    init() {
      window.events = [];
      for (const type of ['pointerdown', 'pointerup', 'click'])
        addEventListener(type, (event) => window.events.push(`${type} ${event.isTrusted} ${event.defaultPrevented}`));
    },
    split: ['onClick'],
    notInEntry: ['-ran '],
    async drive(page, { cold, text, writes }) {
      await cold(async () => {
        await page.click('button');
        const { x, y } = await page.locator('p').boundingBox();
        await page.mouse.move(x + 5, y + 5);
        await page.mouse.down();
        await page.mouse.move(x + 105, y + 5);
        await page.mouse.up();
      });
      return [await text('p'), await writes(), await page.evaluate(() => window.events)];
    },
    expected: [
      '100',
      ['sheet=sheets-ran cards'],
      Array(2).fill(['pointerdown true false', 'pointerup true false', 'click true false']).flat(),
    ],
  },
];
