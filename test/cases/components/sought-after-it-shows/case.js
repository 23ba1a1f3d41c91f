const { component, source } = require('../../../support/inline');

// The parent reaches for the branch some time after it has opened it. With nothing there, that would throw or miss.
const app = (name, editor, body, markup, expected, files) => ({
  name,
  files: {
    ...files,
    'Editor.jsx': editor,
    'Help.jsx': component('Help'),
    'App.jsx': source(['Editor', 'Help'], `${files ? "import { tell } from './bus';" : ''}
export default function App() {
  const [open, setOpen] = useState(false);
  const [asks, setAsks] = useState(false);
  const [result, setResult] = useState('');
  ${body}
  return (
    <main>
      <button id="open" onClick={() => setOpen(true)}>Open</button>
      <button onClick={() => setAsks(true)}>Help</button>{asks && <Help />}
      ${markup}
      <output>{result}</output>
    </main>
  );
}`),
  },
  split: ['lazy(Help)'],
  stays: ['Editor'],
  async drive(page, { cold, text }) {
    await cold(async () => {
      await page.click('#open');
      await page.click('#use');
    });
    return text('output');
  },
  expected,
});

module.exports = [
  app(
    'by its id, in a callback',
    component('Editor', '', '<input id="title" defaultValue="Draft" />'),
    "const read = () => setResult(document.getElementById('title').value);",
    '{open && <Editor />}{open && <button id="use" onClick={read}>Use</button>}',
    'Draft',
  ),
  app(
    'through a ref that a callback fills',
    component('Editor', "useEffect(() => { props.onReady({ read: () => 'Draft' }); }, []);"),
    'const api = useRef();',
    `{open && <Editor onReady={(editor) => { api.current = editor; }} />}
      {open && <button id="use" onClick={() => setResult(api.current.read())}>Use</button>}`,
    'Draft',
  ),
  app(
    'with a message',
    `import { hear } from './bus';\n${component('Editor', 'useEffect(() => hear(props.onHeard), []);')}`,
    '',
    `{open && <Editor onHeard={setResult} />}<button id="use" onClick={() => { tell('Draft'); }}>Use</button>`,
    'Draft',
    { 'bus.js': 'const all = [];\nexport const hear = (one) => void all.push(one);\nexport const tell = (news) => all.forEach((one) => one(news));' },
  ),
];
