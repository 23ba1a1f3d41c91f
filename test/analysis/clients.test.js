// A client leaves with the only code that uses it, however its file is written. Each row's twin has an effect, and stays.
const { planOf } = require('./support/memory-project');

const PACKAGE = `const weight = '${'x'.repeat(40_000)}'; export const createClient = () => weight; export default { create: createClient };`;

async function leaves(client) {
  const { decisions } = await planOf({
    'App.jsx': `import { useState } from 'react'; import Orders from './Orders';
      export function App() { const [open, setOpen] = useState(false); return <b onClick={() => setOpen(true)}>{open && <Orders />}</b>; }`,
    'Orders.jsx': `import { client } from './client'; export default () => <p title={client.name}>${'x'.repeat(12_000)}</p>;`,
    'client.js': client,
    'node_modules/@supabase/supabase-js/index.js': PACKAGE,
    'node_modules/axios/index.js': PACKAGE,
  });
  return decisions.find(({ name }) => name === 'Orders').size > 40_000;
}

const supabase = (before, options = '{}') => `import { createClient } from '@supabase/supabase-js';
  const url = import.meta.env.VITE_URL; ${before} export const client = createClient(url, 'key', ${options});`;
const CHECKED = supabase("if (!url || !process.env.KEY) throw new Error('A setting is missing.');");

const service = (setUp) => `import axios from 'axios';
  class Api { constructor() { this.http = axios.create({}); this.setUp(); } setUp() { ${setUp} } }
  export const client = new Api();`;
const INTERCEPTED = service("this.http.interceptors.request.use((config) => ({ ...config, token: localStorage.getItem('token') }));");

test.each([
  ['a check of its settings', CHECKED, supabase("if (!window.consent) throw new Error('No consent.');")],
  ['the same, against a throw with no check', CHECKED, supabase("throw new Error('Not yet.');")],
  ['a warning about its settings', supabase("if (!url) { console.warn('No URL.', url); }"), supabase("if (!url) { window.isOffline = true; }")],
  [
    'a storage that is named where there is one',
    supabase('', "{ auth: { storage: typeof window === 'undefined' ? undefined : localStorage } }"),
    supabase('', "{ auth: { token: typeof window === 'undefined' ? undefined : localStorage.token } }"),
  ],
  ['a class that sets it up', INTERCEPTED, service("this.http.get('/visit');")],
  ['the same, against one that keeps an answer', INTERCEPTED, service("this.token = this.http.get('/token');")],
  ['the same, against one that waits', INTERCEPTED, service('this.ready = this.load(); } async load() { this.token = await this.ask();')],
  ['a function that sets it up', supabase('const setUp = (to) => to.length; setUp(url);'), supabase('const setUp = async (to) => { const { data } = await to.ask(); }; setUp(url);')],
  ['a class, against one that listens', INTERCEPTED, service("addEventListener('online', this.retry);")],
])('%s', async (_, plain, twin) => {
  expect([await leaves(plain), await leaves(twin)]).toEqual([true, false]);
});
