const { heavyPackage, source } = require('../../../support/inline');

const app = (name, link, text, more) => ({
  name,
  link,
  files: {
    ...heavyPackage('sheets'),
    'App.jsx': source([], `import { run } from 'sheets';\n${text}`),
  },
  split: ['lazy(run)'],
  notInEntry: ['-ran '],
  async drive(page, { cold, text: read }) {
    await cold(() => page.click('button'));
    await page.getByText('ran').waitFor();
    return read('output');
  },
  expected: 'sheets-ran rows',
  ...more,
});

const view = (onClick, result) => `<main><button onClick={${onClick}}>Export</button><output>{${result}}</output></main>`;
const STORE = `import { create } from 'zustand';
const useSheet = create((set) => ({ sheet: '', write: async (rows) => { await null; set({ sheet: run(rows) }); } }));`;

module.exports = [
  app('a mutation', ['@tanstack/react-query'], `import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
const client = new QueryClient();
function Page() {
  const { mutate, data } = useMutation({ mutationFn: async (rows) => run(rows) });
  return ${view("() => mutate('rows')", 'data')};
}
export default () => <QueryClientProvider client={client}><Page /></QueryClientProvider>;`),

  app('a mutation that reads a field', ['@tanstack/react-query'], `import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
const client = new QueryClient();
function Page() {
  const name = useRef();
  const { mutate, data } = useMutation({ mutationFn: async () => { const sheet = run(name.current.value); return sheet; } });
  return <div><input ref={name} defaultValue="rows" />${view('() => mutate()', 'data')}</div>;
}
export default () => <QueryClientProvider client={client}><Page /></QueryClientProvider>;`, {
    async drive(page, { cold, text, settle }) {
      await cold(() => page.click('button').then(settle).then(() => page.fill('input', 'other')));
      await page.getByText('ran').waitFor();
      return text('output');
    },
  }),

  app('a thunk', ['@reduxjs/toolkit', 'react-redux'], `import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { Provider, useDispatch, useSelector } from 'react-redux';
const write = createAsyncThunk('write', async (rows) => run(rows));
const store = configureStore({ reducer: (state = '', { payload }) => payload ?? state });
function Page() {
  const dispatch = useDispatch();
  return ${view("() => dispatch(write('rows'))", 'useSelector((state) => state)')};
}
export default () => <Provider store={store}><Page /></Provider>;`),

  app("an API slice's mutation", ['@reduxjs/toolkit', 'react-redux'], `import { ApiProvider, createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react';
const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({ write: build.mutation({ queryFn: async (rows) => ({ data: run(rows) }) }) }),
});
function Page() {
  const [write, { data }] = api.useWriteMutation();
  return ${view("() => write('rows')", 'data')};
}
export default () => <ApiProvider api={api}><Page /></ApiProvider>;`),

  app("a store's action", ['zustand'], `${STORE}
export default function App() {
  const { sheet, write } = useSheet();
  return ${view("() => write('rows')", 'sheet')};
}`),

  app("a store's action that reads what it has just set", ['zustand'], `import { create } from 'zustand';
const useSheet = create((set, get) => ({
  sheet: 'old',
  write: async (rows) => { set({ sheet: run(rows) }); const copy = get().sheet; await null; set({ copy }); },
}));
export default function App() {
  const { copy, write } = useSheet();
  return ${view("() => write('rows')", 'copy')};
}`, { split: [], notInEntry: [] }),

  app("a dropzone's onDrop", ['react-dropzone'], `import { useDropzone } from 'react-dropzone';
export default function App() {
  const [sheet, setSheet] = useState('');
  const { getRootProps, getInputProps } = useDropzone({ onDrop: async ([file]) => setSheet(run(await file.text())) });
  return <main {...getRootProps()}><input {...getInputProps()} /><output>{sheet}</output></main>;
}`, {
    async drive(page, { cold, text }) {
      await cold(() => page.setInputFiles('input', { name: 'rows.txt', mimeType: 'text/plain', buffer: Buffer.from('rows') }));
      await page.getByText('ran').waitFor();
      return text('output');
    },
  }),

  app("an `onSubmit` that the app's form gives its values", [], `function Form({ onSubmit }) {
  const [name, setName] = useState('rows');
  const submit = (event) => { event.preventDefault(); onSubmit({ name }); };
  return <form onSubmit={submit}><input value={name} onChange={(event) => setName(event.target.value)} /><button>Export</button></form>;
}
const nameIn = (values) => values.name;
export default function App() {
  const [sheet, setSheet] = useState('');
  return <main><Form onSubmit={async (values) => { const made = run(nameIn(values)); await null; setSheet(made); }} /><output>{sheet}</output></main>;
}`, {
    split: ['onSubmit'],
    async drive(page, { cold, text }) {
      await cold(() => page.click('button').then(() => page.fill('input', 'other')));
      await page.getByText('ran').waitFor();
      return text('output');
    },
  }),

  app('a busy flag around work that never waits', [], `export default function App() {
  const [isBusy, setBusy] = useState(false);
  const [sheet, setSheet] = useState('');
  async function write() {
    setBusy(true);
    try {
      setSheet(run('rows'));
    } finally {
      setBusy(false);
    }
  }
  return <main><button disabled={isBusy} onClick={write}>Export</button><output>{sheet}</output></main>;
}`),

  app('a gesture API in another branch', [], `export default function App() {
  const [sheet, setSheet] = useState('');
  async function share(format) {
    if (format === 'link') await navigator.clipboard.writeText(location.href);
    else setSheet(run('rows'));
  }
  return ${view("() => share('sheet')", 'sheet')};
}`),

  app('the first view calls it', [], `export default function App() {
  const [sheet, setSheet] = useState('');
  const write = async () => setSheet(run('rows'));
  useEffect(() => void write(), []);
  return ${view('write', 'sheet')};
}`, { split: [], notInEntry: [], inEntry: ['-ran '] }),
];
