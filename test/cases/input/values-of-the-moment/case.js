const { component, heavyPackage, source } = require('../../../support/inline');

// The page moves on while a chunk is on its way. What the user did is about the page that they saw.
module.exports = [
  {
    name: 'a feed changes the order',
    files: {
      'Refund.jsx': component('Refund', '', '<h2>Refund {props.order}</h2>'),
      'App.jsx': source(['Refund'], `export default function App() {
  const [latest, setLatest] = useState(1001);
  const [refunding, setRefunding] = useState(null);
  useEffect(() => { window.feed = setLatest; }, []);
  return <main><button onClick={() => setRefunding(latest)}>Refund</button>{refunding && <Refund order={refunding} />}</main>;
}`),
    },
    split: ['lazy(Refund)'],
    async drive(page, { cold, text }) {
      await cold(async () => {
        await page.click('button');
        await page.evaluate(() => window.feed(1002));
      });
      return text('h2');
    },
    expected: 'Refund 1001',
  },
  {
    name: 'a submit button sets the intent',
    files: {
      'Preview.jsx': component('Preview'),
      'App.jsx': source(['Preview'], `export default function App() {
  const [intent, setIntent] = useState('publish');
  return (
    <form onSubmit={(event) => { event.preventDefault(); localStorage.setItem('sent', intent); }}>
      <button onClick={() => setIntent('preview')}>Preview</button>
      {intent === 'preview' && <Preview />}
    </form>
  );
}`),
    },
    split: ['lazy(Preview)'],
    maySplit: ['onSubmit'],
    async drive(page, { cold, text, writes }) {
      await cold(() => page.click('button'));
      return [await writes(), await text('section')];
    },
    expected: [['sent=preview'], 'Preview body'],
  },
  {
    name: 'two options are chosen',
    files: {
      ...heavyPackage('report'),
      'App.jsx': source([], `import { run } from 'report';
export default function App() {
  const [chosen, setChosen] = useState([]);
  function choose(event) {
    const values = [...event.target.selectedOptions].map((option) => option.value);
    setChosen(values);
    localStorage.setItem('report', run(values.join('+')));
  }
  return <select multiple value={chosen} onChange={choose}><option>a</option><option>b</option></select>;
}`),
    },
    split: ['lazy(run)'],
    async drive(page, { cold, writes }) {
      await cold(async () => {
        await page.click('option:text("a")');
        await page.click('option:text("b")', { modifiers: ['Control'] });
      });
      return [await page.$$eval(':checked', (all) => all.map(({ value }) => value)), await writes()];
    },
    expected: [['a', 'b'], ['report=report-ran a', 'report=report-ran a+b']],
  },
  {
    name: 'the next message is composed with an input method',
    files: {
      ...heavyPackage('markdown'),
      'App.jsx': source([], `import { run } from 'markdown';
export default function App() {
  const [draft, setDraft] = useState('');
  function onKeyDown(event) {
    if (event.key !== 'Enter') return;
    setDraft('');
    localStorage.setItem('sent', run(draft));
  }
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} onKeyDown={onKeyDown} />;
}`),
    },
    split: ['onKeyDown'],
    async drive(page, { cold, writes }) {
      const session = await page.context().newCDPSession(page);
      await cold(async () => {
        await page.fill('input', 'hello');
        await page.keyboard.press('Enter');
        await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      });
      await session.send('Input.insertText', { text: '日' });
      await session.detach();
      return [await page.inputValue('input'), await writes()];
    },
    expected: ['日', ['sent=markdown-ran hello']],
  },
];
