const { source } = require('../../../support/inline');
const { aboveTheFold } = require('../../../support/stock');

const section = (imports, body, markup) => source([], `${imports}
export default function Last() {
  ${body}
  return <section id="Last" data-weight="__FILLER_12KB__">${markup}</section>;
}`);

const page = (name, last, { files, ...more }) => ({
  name,
  link: ['@tanstack/react-query'],
  files: {
    ...aboveTheFold,
    'queries.js': `export const later = (value) => () => new Promise((done) => setTimeout(() => done(value), 50));`,
    'Last.jsx': last,
    'Form.jsx': source([], `import { useQuery } from '@tanstack/react-query';
import { later } from './queries';
export default function Form() {
  const { isFetching } = useQuery({ queryKey: ['profile'], queryFn: later('Profile') });
  return isFetching ? <p>Fetching</p> : <input />;
}`),
    'App.jsx': source(['Form', 'Hero', 'Intro', 'Last'], `import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
const client = new QueryClient();
export default () => (
  <QueryClientProvider client={client}>
    <React.Suspense fallback="Spinner"><main><Form /><Hero /><Intro /><Last /></main></React.Suspense>
  </QueryClientProvider>
);`),
    ...files,
  },
  split: [],
  async drive(tab, { cold, text }) {
    await cold(() => tab.locator('input').pressSequentially('ab'));
    await tab.waitForSelector('#Last');
    await tab.keyboard.type('cd', { delay: 40 });
    return [await tab.inputValue('input'), await text('#Last')];
  },
  expected: ['abcd', 'Profile'],
  ...more,
});

const query = (hook, key) => section(
  `import { ${hook} } from '@tanstack/react-query';\nimport { later } from './queries';`,
  `const { data } = ${hook}({ queryKey: ['${key}'], queryFn: later('Profile') });`,
  '{data}',
);

const fab = (sx) => section("import Fab from '@mui/material/Fab';", '', `<Fab sx={${sx}}>Add</Fab>`);
const isFabInView = (tab, { cold }) =>
  cold(() => tab.$$eval('#Last button', (all) => all.some((one) => one.getBoundingClientRect().top < innerHeight)));

module.exports = [
  page('it suspends', query('useSuspenseQuery', 'reviews'), { stays: ['Last'] }),
  page('it refetches what the form shows', query('useQuery', 'profile'), { stays: ['Last'] }),
  page('it has a query of its own', query('useQuery', 'reviews'), { split: ['lazy(Last)'] }),
  page('it floats', fab("{ position: 'fixed', top: 0 }"), {
    link: ['@tanstack/react-query', '@mui/material'], stays: ['Last'], drive: isFabInView, expected: true,
  }),
  page('it stays in its place', fab('{ margin: 1 }'), {
    link: ['@tanstack/react-query', '@mui/material'], split: ['lazy(Last)'], drive: isFabInView, expected: false,
  }),
  page('a package listens for its shortcut', section("import { useHotkeys } from 'hotkeys';", "useHotkeys('k', () => localStorage.setItem('heard', 'k'));", 'Keys'), {
    files: {
      'packages/hotkeys.js': `import { useEffect } from 'react';
export const useHotkeys = (key, run) => useEffect(() => document.addEventListener('keydown', (event) => event.key === key && run()), []);`,
    },
    stays: ['Last'],
    async drive(tab, { cold, writes }) {
      await cold(() => tab.keyboard.press('k'));
      return writes();
    },
    expected: ['heard=k'],
  }),
];
