const { component, source } = require('../../../support/inline');

const app = (name, split, text, steps, expected, more = {}) => ({
  name,
  split,
  ...more,
  files: { ...more.files, 'App.jsx': source(Object.keys(more.files ?? {}).map((file) => file.split('.')[0]), text) },
  async drive(page, { cold, text: read, writes }) {
    await cold(() => steps(page));
    return { shown: await read('output'), writes: await writes() };
  },
  expected,
});
const click = (page) => page.click('button');

module.exports = [
  app('reads come where they are written', ['save'], `export default function App() {
  const missing = useRef(null);
  const save = () => {
    const note = missing.current;
    if (note) localStorage.setItem('note', note.value);
    location.hash = 'saved';
    localStorage.setItem('hash', location.hash);
  };
  return <main><button onClick={save}>Save</button><output /></main>;
}`, click, { shown: '', writes: ['hash=#saved'] }),

  app('what it stores is there for the child that mounts', [], `const Token = () => localStorage.getItem('token');
export default function App() {
  const [user, setUser] = useState(null);
  const signIn = () => { setUser('a'); localStorage.setItem('token', 'secret'); };
  return <main><button onClick={signIn}>In</button><output>{user && <Token />}</output></main>;
}`, click, { shown: 'secret', writes: ['token=secret'] }, { react: [17, 18, 19] }),

  app('one that a component also calls in an effect stays', ['pressed'], `function Auto({ onClick }) {
  useEffect(() => { onClick(); localStorage.setItem('after', 1); }, []);
  return <i onClick={onClick} />;
}
const Plain = ({ onClick }) => <button onClick={onClick}>Go</button>;
export default function App() {
  const work = () => { localStorage.setItem('work', 1); };
  const pressed = () => { localStorage.setItem('pressed', 1); };
  return <main><Auto onClick={work} /><Plain onClick={pressed} /><output /></main>;
}`, click, { shown: '', writes: ['work=1', 'after=1', 'pressed=1'] }),

  app('keys after Enter are not sent with the form', ['send'], `export default function App() {
  const [text, setText] = useState('');
  const send = (event) => { event.preventDefault(); localStorage.setItem('sent', text); setText(''); };
  return <form onSubmit={send}><input value={text} onChange={(e) => setText(e.target.value)} /><output>{text}</output></form>;
}`, (page) => page.locator('input').pressSequentially('ab\ncd\nef'), { shown: 'ef', writes: ['sent=ab', 'sent=cd'] }),

  app('keys reach the field that the click opens', ['lazy(Search)'], `export default function App() {
  const [open, setOpen] = useState(false);
  const [query, setQuery] = useState('');
  return <main><button onClick={() => setOpen(!open)}>Find</button>{open && <Search onQuery={setQuery} />}<output>{query}</output></main>;
}`, (page) => click(page).then(() => page.keyboard.type('green tea')), { shown: 'green tea', writes: [] },
  { whenCold: { shown: '', writes: [] }, files: { 'Search.jsx': component('Search', '', '<input autoFocus onChange={(e) => props.onQuery(e.target.value)} />') } }),

  app('it gets the form as it was, while the user edits on', ['save'], `export default function App() {
  const [log, setLog] = useState('');
  const save = (event) => { event.preventDefault(); localStorage.setItem('form', [...new FormData(event.target).values()]); };
  return (
    <form onSubmit={save}>
      <input name="a" onBlur={(e) => setLog(log + e.target.value + ' ')} />
      <input name="b" type="number" defaultValue="1" onBlur={(e) => setLog(log + e.target.value)} />
      <select name="c"><option>tea</option><option>coffee</option></select>
      <button>Save</button><h1>Title</h1><output>{log}</output>
    </form>
  );
}`, async (page) => {
    await page.locator('[name=a]').pressSequentially('ea\n');
    await page.selectOption('select', 'coffee');
    for (const key of ['Home', 't', 'Enter', 'Tab', 'ArrowUp']) await page.keyboard.press(key);
    await page.click('h1');
  }, { shown: 'tea 2', writes: ['form=ea,1,tea', 'form=tea,1,coffee'] }),

  app('it gets the radio button that was chosen', ['save'], `export default function App() {
  const save = (event) => { event.preventDefault(); localStorage.setItem('size', new FormData(event.target).get('size')); };
  return <form onSubmit={save}>{['s', 'm'].map((size) => <input key={size} type="radio" name="size" value={size} />)}<button>Save</button><output /></form>;
}`, async (page) => {
    await page.click('[value=s]');
    for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  }, { shown: '', writes: ['size=s', 'size=m'] }),

  app('a dialog sees that it opens, and needs one round trip', ['lazy(Editor)'], `export default function App() {
  const [open, setOpen] = useState(false);
  return <main><button onClick={() => setOpen(true)}>Edit</button><Editor open={open} /></main>;
}`, click, { shown: 'filled Chart body', writes: [] }, {
    files: {
      'Chart.jsx': component('Chart'),
      'Editor.jsx': source(['Chart'], `export default function Editor({ open }) {
  const [draft, setDraft] = useState('');
  const [chart] = useState(true);
  const wasOpen = useRef(null);
  useEffect(() => { if (wasOpen.current === false && open) setDraft('filled'); wasOpen.current = open; }, [open]);
  if (!open) return null;
  return <output title="__FILLER_12KB__"><style>{'section { display: inline }'}</style>{draft} {chart && <Chart />}</output>;
}`),
    },
  }),

  {
    ...app('a long wait shows, and a failed chunk affects no other input', ['save'], `export default function App() {
  const [count, setCount] = useState(0);
  const save = () => { localStorage.setItem('saved', count); };
  return <main><button onClick={save}>Save</button><output onClick={() => setCount(count + 1)}>{count}</output></main>;
}`, click, { shown: '0', writes: ['saved=0'] }),
    init() {
      addEventListener('phantom:wait', ({ detail }) => (window.waits ??= []).push(detail.waiting));
    },
    async check(page, { fail, goto, text, writes }) {
      const cursor = () => page.locator('button').evaluate((button) => getComputedStyle(button).cursor);
      fail();
      await goto();
      await click(page);
      await page.click('output');
      await page.waitForFunction(() => window.waits);
      expect(await cursor()).toBe('progress');
      await page.waitForFunction(() => window.waits.length === 2);
      expect([await page.evaluate(() => window.waits), await cursor()]).toEqual([[true, false], 'default']);
      expect([await text('output'), await writes()]).toEqual(['1', []]);
    },
  },
];
