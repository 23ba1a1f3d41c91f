const { planOf } = require('./support/memory-project');

const text = (kilobytes) => JSON.stringify('x'.repeat(kilobytes * 1024));

/** An app of so many 3 KB files, with one small handler and perhaps a heavy import. */
function appOf(count, heavy) {
  const names = Array.from({ length: count }, (_, index) => `part${index}`);
  return {
    'App.jsx': `${names.map((name) => `import ${name} from './${name}';`).join('\n')}
${heavy ? "import { run } from 'sheet';" : ''}
export default function App() {
  const save = () => localStorage.setItem('cart', 'saved');
  ${heavy ? 'const print = () => run();' : ''}
  return <p title={[${names}].join()}><button onClick={save} />${heavy ? '<button onClick={print} />' : ''}</p>;
}`,
    ...Object.fromEntries(names.map((name) => [`${name}.js`, `export default ${text(3)};`])),
    'node_modules/sheet/index.js': `export const run = () => ${text(40)};`,
  };
}

const saveIn = async (files, options) => (await planOf(files, options)).decisions.find(({ name }) => name === 'save');

test('a grown app gets no runtime for the sake of a small handler', async () => {
  const { extracted, reasons } = await saveIn(appOf(25));
  expect([extracted, reasons.at(-1)]).toEqual([false, expect.stringContaining("would not pay for Phantom's runtime")]);
});

test.each([
  ['beside a heavy split', appOf(25, true), {}],
  ['in a small app', appOf(5), {}],
  ['where `minSize` is a number', appOf(25), { minSize: 0 }],
])('the same handler is split %s', async (_, files, options) => {
  expect((await saveIn(files, options)).extracted).toBe(true);
});
