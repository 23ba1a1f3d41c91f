const { heavyPackage, source } = require('../../../support/inline');

const click = (page) => page.click('button');
const choose = (page) => page.setInputFiles('input', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('it') });

/** `run` is heavy and leaves. Its twin `keep` is just as heavy, and `twin` reaches it in a way that cannot wait. */
const app = (name, { top = '', body = '', markup, twin, files, act = click, ...more }) => ({
  name,
  ...more,
  files: {
    ...heavyPackage('sheet'),
    ...heavyPackage('kept'),
    ...files,
    'App.jsx': source([], `import { run } from 'sheet';
import { run as keep } from 'kept';
${top}
export default function App() {
  const [out, setOut] = useState('');
  ${twin ?? 'useEffect(() => { keep(); }, []);'}
  ${body}
  return <main>${markup}<output>{out}</output></main>;
}`),
  },
  split: [],
  maySplit: ['lazy(run)', 'lazy(Report)', 'lazy(exportAll)', 'lazy(UI.Card)', 'onClick', 'onChange', 'go', 'again'],
  notInEntry: ['sheet-ran'],
  inEntry: ['kept-ran'],
  async drive(page, { cold, text }) {
    await cold(() => act(page));
    await page.waitForSelector('output:has-text("ran")');
    return text('output');
  },
  expected: 'sheet-ran it',
});

const KIT = {
  'packages/kit.js': `import { createElement, useEffect } from 'react';
export const Modal = ({ onOk }) => createElement('button', { onClick: () => onOk() }, 'OK');
export const AutoButton = ({ onClick }) => { useEffect(() => { onClick(); }, []); return null; };`,
};

module.exports = [
  app("a reader's onload, through a class", {
    top: `class Parser {
  static load(file, done) { const reader = new FileReader(); reader.onload = () => done(this.parse(reader.result)); reader.readAsText(file); }
  static parse(text) { return run(text); }
}`,
    body: 'const read = (file) => Parser.load(file, setOut);',
    markup: '<input type="file" onChange={(e) => read(e.target.files[0])} />',
    act: choose,
  }),
  app("a class component's method", {
    top: "import Picker from './Picker';",
    markup: '<Picker onText={(text) => setOut(run(text))} />',
    files: {
      'Picker.jsx': source([], `export default class Picker extends React.Component {
  choose = async (event) => { const text = await event.target.files[0].text(); this.props.onText(text); };
  render() { return <input type="file" onChange={this.choose} />; }
}`),
    },
    act: choose,
  }),
  app('a button that React reuses for another handler', {
    body: "const [isLast, setLast] = useState(false);\nconst go = () => setOut(run('it'));",
    markup: '{isLast ? <button onClick={() => go()}>Go</button> : <button onClick={() => setLast(true)}>Next</button>}',
    act: (page) => page.click('text=Next').then(() => page.click('text=Go')),
  }),
  app('a method that the language calls by itself', {
    top: 'class Money { toString() { return keep(1); } }',
    body: 'const [money, setMoney] = useState(null);\nconst go = () => setOut(run("it"));',
    markup: '<button onClick={() => go()}>Go</button><i onClick={() => new Money().toString()} /><input onChange={() => setMoney(new Money())} />{`${money}`}',
    twin: '',
  }),
  app('after an await or in a then, from a key', {
    body: 'const go = async () => { const text = await Promise.resolve("it"); setOut(run(text)); };\nconst again = () => Promise.resolve().then(() => run(1));',
    markup: '<input onKeyDown={go} onKeyUp={again} onScroll={() => keep()} />',
    twin: '',
    act: (page) => page.press('input', 'a'),
  }),
  app('what a mount effect awaits is part of the first view', {
    body: "const go = () => setOut(run('it'));",
    markup: '<button onClick={() => go()}>Go</button><i onClick={go} />',
    twin: 'useEffect(() => { Promise.resolve().then(() => keep()); }, []);',
  }),
  app("a hook's function, under the app's own prop names", {
    top: `const useExport = (done) => ({ exportAll: React.useCallback((text) => done(run(text)), []) });
const Button = ({ onPress, ...rest }) => <button {...rest} onClick={() => onPress('it')} />;
const Bar = ({ onExport }) => <Button onPress={onExport}>Go</Button>;
const Eager = ({ onLoad }) => { useEffect(() => { onLoad(); }, []); return null; };`,
    body: 'const { exportAll } = useExport(setOut);',
    markup: '<Bar onExport={exportAll} /><Eager onLoad={() => keep()} />',
    twin: '',
  }),
  app('a context', {
    top: `const Tools = createContext();
function Go() { const { send, title } = useContext(Tools); return <button title={title()} onClick={send}>Go</button>; }`,
    markup: "<Tools.Provider value={{ send: () => setOut(run('it')), title: () => keep() }}><Go /></Tools.Provider>",
    twin: '',
  }),
  app('a table of commands', {
    body: "const items = [{ label: () => keep().length, run: () => setOut(run('it')) }];",
    markup: '{items.map((item) => <button key="a" onClick={item.run}>{item.label()}</button>)}',
    twin: '',
  }),
  app("a package's dialog", {
    top: "import { AutoButton, Modal } from 'kit';",
    markup: "<Modal onOk={() => setOut(run('it'))} /><AutoButton onClick={() => keep()} />",
    twin: '',
    files: KIT,
  }),
  app('a button that the app clicks itself', {
    body: "const own = useRef();\nconst go = () => setOut(run('it'));",
    markup: '<button onClick={() => go()}>Go</button><i ref={own} onClick={() => keep()} />',
    twin: 'useEffect(() => { own.current.click(); }, []);',
  }),
  app('a component of the same file', {
    top: "const Report = () => <output>{run('it')}</output>;",
    body: 'const [open, setOpen] = useState(false);\nif (open) return <Report />;',
    markup: '<button onClick={() => setOpen(true)}>Go</button>',
  }),
  app('a member of a namespace', {
    top: "import * as UI from './ui';",
    body: 'const [open, setOpen] = useState(false);\nif (open) return <UI.Card></UI.Card>;',
    markup: '<UI.Button onClick={() => setOpen(true)} /><i onClick={() => run()} />',
    files: {
      'ui.js': "export { default as Button } from './Button';\nexport { default as Card } from './Card';",
      'Button.jsx': 'export default (props) => <button {...props}>Go</button>;',
      'Card.jsx': "import { run } from 'sheet';\nexport default () => <output>{run('it')}</output>;",
    },
  }),
  {
    ...app('one case of a handler', {
      top: "import { run as other } from 'other';",
      body: "const save = (format) => { switch (format) { case 'sheet': return setOut(run('it')); case 'other': return other(); default: return setOut('plain'); } };",
      markup: "<button onClick={() => save('sheet')}>Go</button><i onClick={() => save('other')}>Other</i><b onClick={() => save('text')}>Text</b>",
      files: heavyPackage('other'),
    }),
    maySplit: ['lazy(run)', 'lazy(other)'],
    async check(page, { goto, hold, release, text }) {
      hold();
      await goto();
      await page.click('b');
      expect(await text('output')).toBe('plain');
      await click(page);
      await release('sheet-ran');
      expect(await text('output')).toBe('sheet-ran it');
    },
  },
];
