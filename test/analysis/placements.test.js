// Elements that reach the tree through a helper, a table or a prop. Each row that leaves has a twin that must stay.
const { leaves } = require('./support/leaves');

const tabs = (first, markup) => ({
  body: `const [tab, setTab] = useState('${first}');
    const tabs = [{ id: 'list', body: <p /> }, { id: 'chart', body: <Heavy /> }];`,
  markup: `<b onClick={() => setTab('chart')} />${markup}`,
});
const FOUND = '{tabs.find(({ id }) => id === tab)?.body}';

const OWN_TABS = `import { useState } from 'react';
  export default function Tabs({ items, first }) {
    const [at, setAt] = useState(first);
    return <div>{items.map((item, i) => <b onClick={() => setAt(i)}>{item.id}</b>)}{items[at].body}</div>;
  }`;
const ownTabs = (first) => ({
  top: "import Tabs from './Tabs';",
  markup: `<Tabs first={${first}} items={[{ id: 'list', body: <p /> }, { id: 'chart', body: <Heavy /> }]} />`,
  files: { 'Tabs.jsx': OWN_TABS },
});

const handed = (result) => ({
  top: "import Slot from './Slot';",
  markup: '<Slot shows={open} element={<Heavy />} />',
  files: { 'Slot.jsx': `import { cloneElement } from 'react'; export default ({ shows, element }) => ${result};` },
});

const keyed = (first) => ({
  top: "const View = { LIST: 'list', CHART: 'chart' };",
  body: `const [view, setView] = useState(View.${first}); const views = { [View.LIST]: <p />, [View.CHART]: <Heavy /> };`,
  markup: '<b onClick={() => setView(View.CHART)} />{views[view]}',
});

const list = (body) => ({
  body: `const [rows, setRows] = useState([]); ${body}`,
  markup: '<b onClick={() => setRows([...rows, 1])} />{rows.map((row) => <Heavy key={row} />)}',
});

const spread = (props) => ({
  body: 'const [given, setGiven] = useState(null);',
  markup: '<b onClick={() => setGiven(window.given)} />{given && <Heavy {...given.props} />}',
  files: { 'Heavy.jsx': `export default (${props}) => <p onClick={() => alert(title)}>${'x'.repeat(6_000)}</p>;` },
});

const scrolls = (dependency) => ({
  top: "import { useRef } from 'react';",
  body: `const end = useRef(); const [page] = useState(0); useEffect(() => { end.current.scrollIntoView(); }, [${dependency}]);`,
  markup: '<div>{open && <Heavy />}</div><hr ref={end} />',
});

test.each([
  ['a branch in a helper', { top: 'const when = (test, element) => (test ? element : null);', markup: '{when(open, <Heavy />)}' }, true],
  ['the same, shown at first', { top: 'const when = (test, element) => (test ? element : null);', markup: '{when(!open, <Heavy />)}' }, false],
  ['a helper that reads its type', { top: 'const when = (test, element) => test && element.type.name;', markup: '{when(open, <Heavy />)}' }, false],
  ['a tab that is found in a table', tabs('list', FOUND), true],
  ['the tab that is found first', tabs('chart', FOUND), false],
  ['a tab that a loop picks', tabs('list', '{tabs.map(({ id, body }) => id === tab && <div key={id}>{body}</div>)}'), true],
  ['a loop that shows every tab', tabs('list', '{tabs.map(({ id, body }) => <div key={id}>{body}</div>)}'), false],
  ["a later item of the app's own tabs", ownTabs(0), true],
  ['the item that they show first', ownTabs(1), false],
  ['a prop that is shown on a condition', handed('(shows ? element : null)'), true],
  ['a prop that is always shown', handed('<div>{shows}{element}</div>'), false],
  ['a prop that is cloned', handed('(shows ? cloneElement(element, { ref: window.kept }) : null)'), false],
  ['a view under a computed key', keyed('LIST'), true],
  ['the same, chosen at first', keyed('CHART'), false],
  ['the rows of a list that only the user fills', list(''), true],
  ['the rows of a list that is fetched', list("useEffect(() => { fetch('/rows').then(setRows); }, []);"), false],
  ['spread props, to a component that names its own', spread('{ title }'), true],
  ['spread props, to one that takes a ref', spread('{ title, inputRef }'), false],
  ['a branch beside a scroll that it does not set off', scrolls('page'), true],
  ['a branch that is scrolled past as it shows', scrolls('open'), false],
])('%s', async (_, app, expected) => {
  expect(await leaves(app)).toBe(expected);
});
