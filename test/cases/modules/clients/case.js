const { component, source } = require('../../../support/inline');

const app = (name, { link, client, use, shell = '', ...more }) => ({
  name,
  link,
  routes: { '/api/orders': '["order"]', '/rest/v1/orders': '["order"]' },
  files: {
    'client.js': `${client}\nexport const marker = 'the client module';`,
    'Checkout.jsx': `import { client, marker } from './client';\n${component('Checkout', `const load = () => ${use}.then(({ data }) => setValue(marker + data));`, '<button onClick={load}>Load</button>')}`,
    'App.jsx': source(['Checkout'], `${shell && "import { client, marker } from './client';"}
export default function App() {
  const [open, setOpen] = useState(false);
  return <main ${shell}><button onClick={() => setOpen(true)}>Open</button>{open && <Checkout />}</main>;
}`),
  },
  split: ['lazy(Checkout)'],
  maySplit: ['load'],
  [shell ? 'inEntry' : 'notInEntry']: ['the client module'],
  async drive(page, { cold, text }) {
    await cold(() => page.click('button'));
    await page.click('section button');
    await page.getByText('moduleorder').waitFor();
    return text('section');
  },
  expected: 'Checkout body the client moduleorderLoad',
  ...more,
});

const axios = {
  link: ['axios'],
  client: `import axios from 'axios';
export const client = axios.create({ baseURL: '/api' });
client.interceptors.request.use((config) => config);`,
  use: "client.get('/orders')",
};

module.exports = [
  app('axios', axios),
  app('axios, which the first view uses too', { ...axios, shell: 'title={marker + client.defaults.baseURL}' }),
  app('Supabase, which takes a session from the URL', {
    link: ['@supabase/supabase-js'],
    client: "import { createClient } from '@supabase/supabase-js';\nexport const client = createClient(location.origin, 'key');",
    use: "client.from('orders').select()",
    async check(page, { goto, requested }) {
      await goto();
      expect(requested('the client module')).toBe(false);
      await goto('/?code=1');
      expect(requested('the client module')).toBe(true);
    },
  }),
];
