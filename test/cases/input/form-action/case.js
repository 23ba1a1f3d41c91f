const { heavyPackage, source } = require('../../../support/inline');

// React empties a form when its action ends. A longer action would wipe the next entry.
const app = (name, body, props, split) => ({
  name,
  files: {
    ...heavyPackage('filter'),
    'App.jsx': source([], `import { run } from 'filter';
export default function App() {
  ${body}
  return <form ${props}><input name="text" /><output>{sent}</output></form>;
}`),
  },
  split,
  async drive(page, { cold, settle, text }) {
    await cold(async () => {
      await page.fill('input', 'first');
      await page.keyboard.press('Enter');
      await settle();
      await page.fill('input', 'second');
    });
    return [await text('output'), await page.inputValue('input')];
  },
  expected: ['filter-ran first', 'second'],
});

const SEND = "const [sent, setSent] = useState(''); const send = async (data) => { await null; setSent(run(data.get('text'))); };";

module.exports = [
  app('an action', SEND, 'action={send}', []),
  app("an action's state", "const [sent, send] = React.useActionState(async (_, data) => run(data.get('text')), '');", 'action={send}', []),
  app('a handler of the event', SEND, 'onSubmit={(event) => { event.preventDefault(); send(new FormData(event.target)); }}', ['onSubmit']),
];
