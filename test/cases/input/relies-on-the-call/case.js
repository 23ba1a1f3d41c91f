const { heavyPackage, source } = require('../../../support/inline');

/** The user clicks `#first`, whose handler needs a heavy import, and then `#second`. */
const app = (name, { top = '', body = '', first, second, shown = 'out', isSplit = false, ...more }, expected) => ({
  name,
  files: {
    ...heavyPackage('sheets'),
    'App.jsx': source([], `import { run } from 'sheets';
${top}
export default function App() {
  const [out, setOut] = useState('');
  const [other, setOther] = useState('');
  ${body}
  return (
    <main>
      <button id="first" onClick={${first}}>First</button> <button id="second" onClick={${second}}>Second</button>
      <output>{${shown}}</output>
    </main>
  );
}`),
  },
  split: [],
  maySplit: ['onClick', 'lazy(run)'],
  [isSplit ? 'notInEntry' : 'inEntry']: ['-ran '],
  async drive(page, { cold, text }) {
    await cold(() => page.click('#first').then(() => page.click('#second')));
    return text('output');
  },
  expected,
  ...more,
});

const inClass = (name, first, second, more, expected) => {
  const spec = app(name, more, expected);
  spec.files['App.jsx'] = source([], `import { run } from 'sheets';
export default class App extends React.Component {
  state = { out: '', other: '' };
  first = () => { this.setState(${first}); };
  second = () => { this.setState(${second}); };
  render() {
    const { out, other } = this.state;
    return <main><button id="first" onClick={this.first} /><button id="second" onClick={this.second} /><output>{out + other}</output></main>;
  }
}`);
  return { ...spec, maySplit: ['first', 'lazy(run)'] };
};

module.exports = [
  inClass('another method sets the same key', "{ out: run('draft') }", "{ out: 'cleared' }", {}, 'cleared'),
  inClass('another method reads it', "{ out: run('a') }", "{ other: this.state.out && '!' }", {}, 'sheets-ran a!'),
  inClass('another method has its own key', "{ out: run('a') }", "{ other: '!' }", { isSplit: true }, 'sheets-ran a!'),
  app('an async function stores what another handler removes', {
    top: "async function save() { localStorage.setItem('draft', run('draft')); await null; }",
    first: 'undefined',
    shown: '<input onBlur={() => save()} />',
    second: "() => { localStorage.removeItem('draft'); }",
    async drive(page, { cold }) {
      await cold(() => page.click('input').then(() => page.click('#second')));
      return page.evaluate(() => localStorage.length);
    },
  }, 0),
  app('another handler sets the same state', { first: "() => setOut(run('draft'))", second: "() => setOut('cleared')" }, 'cleared'),
  app('another handler reads it', { first: "() => setOut(run('name'))", second: "() => setOther('sent ' + out)", shown: 'other' }, 'sent sheets-ran name'),
  app('another handler has its own state', { first: "() => setOut(run('draft'))", second: "() => setOther('!')", shown: 'out + other', isSplit: true }, 'sheets-ran draft!'),
  app("a hook's function holds the list of its render", {
    top: 'function useCart() {\n  const [items, setItems] = useState([]);\n  return { items, add: (item) => setItems([...items, item]) };\n}',
    body: 'const { items, add } = useCart();',
    first: "() => add(run('a'))",
    second: "() => add(run('b'))",
    shown: 'items.join()',
  }, 'sheets-ran a,sheets-ran b'),
  app('the handler empties what it has handed over', {
    top: "const cart = { items: ['a', 'b'] };\nasync function receiptOf(items) { return run(items.join('+')); }",
    first: '() => { receiptOf(cart.items).then(setOut); cart.items.length = 0; }',
    second: "() => setOther('!')",
  }, 'sheets-ran a+b'),
];
