const { planOf } = require('./support/memory-project');

const LENGTH = 1500;

const HOST = `import { useState } from 'react'; import { Panel } from './m0';
  export function App() { const [on, setOn] = useState(false); return <main onClick={() => setOn(true)}>{on && <Panel />}</main>; }`;
const PANEL = 'export const Panel = () => <p onClick={() => {}} />;';

/** The files `m0.jsx` to `m<length>.jsx`. `link` is given the request for the next. */
function chain(link, last, length = LENGTH) {
  return Object.fromEntries(
    Array.from({ length: length + 1 }, (_, index) => [
      `m${index}.jsx`,
      index < length ? link(`./m${index + 1}`) : last,
    ]),
  );
}

async function panelOf(files) {
  const plan = await planOf({ 'App.jsx': HOST, ...files }, { minSize: 0 });
  expect([...plan.modules.values()].filter(({ failure }) => failure)).toEqual([]);
  const decision = plan.entry.decisions.find(({ name }) => name === 'Panel');
  return { decision, loads: plan.entry.edits?.chunks[0].direct.request, profiles: plan.profiles() };
}

describe('cycles end', () => {
  test('barrels that export each other lead to the real module', async () => {
    const { decision, loads } = await panelOf({
      'm0.js': "export * from './m1';",
      'm1.js': "export * from './m0'; export * from './m1'; export * from './Panel';",
      'Panel.jsx': PANEL,
    });
    expect([decision.strategy, loads]).toEqual(['interaction', './Panel.jsx']);
  });

  test.each([
    ['stars', "export * from './m1';", "export * from './m0';"],
    ['re-exports', "export { Panel } from './m1';", "export { Panel } from './m0';"],
    ['renames', "export { Other as Panel } from './m1';", "export { Panel as Other } from './m0';"],
    [
      'aliases',
      "import { B } from './m1'; export const Panel = B;",
      "import { Panel } from './m0'; export const B = Panel;",
    ],
  ])('%s that lead nowhere split nothing', async (_, first, second) => {
    expect((await panelOf({ 'm0.js': first, 'm1.js': second })).loads).toBeUndefined();
  });

  test('components that render each other are deferred together', async () => {
    const { decision } = await panelOf({
      'm0.jsx': "import { Row } from './m1'; export const Panel = () => <Row />;",
      'm1.jsx': "import { Panel } from './m0'; export const Row = () => <p onClick={() => {}}><Panel /></p>;",
    });
    expect(decision.strategy).toBe('interaction');
  });

  test("a package's barrels may export each other", async () => {
    const { entry } = await planOf({
      'App.jsx': HOST.replace('./m0', 'kit'),
      'node_modules/kit/package.json': '{ "sideEffects": false }',
      'node_modules/kit/index.js': "export * from './more';",
      'node_modules/kit/more.js': "export * from './index'; export * from './panel';",
      'node_modules/kit/panel.js': `export const Panel = () => '${'x'.repeat(50_000)}';`,
    });
    expect(entry.decisions.find(({ name }) => name === 'Panel').size).toBeGreaterThan(50_000);
  });
});

describe('long chains fit the stack', () => {
  test('of barrels', async () => {
    const { loads } = await panelOf(chain((next) => `export * from '${next}';`, PANEL));
    expect(loads).toBe(`./m${LENGTH}.jsx`);
  });

  test('of components, whose profiles reach the far end', async () => {
    const link = (next) => `import { Panel as Next } from '${next}'; export const Panel = () => <Next />;`;
    const { decision, profiles } = await panelOf(chain(link, PANEL));
    expect(decision.strategy).toBe('interaction');
    expect(profiles.find(({ id }) => id === '/m0.jsx#Panel').handlers).toBe(true);
  });

  test.each([
    ['return 1;', true],
    ['location.reload();', false],
  ])('of calls, which end in `%s`', async (end, extracted) => {
    const link = (next) => `import { run as next } from '${next}'; export function run() { next(); }`;
    const files = {
      'App.jsx': `import { run } from './m0'; const first = run();
        export const App = () => <p onClick={() => { localStorage.setItem('a', run()); }} />;`,
      ...chain(link, `export function run() { ${end} }`, 250),
    };
    const { entry } = await planOf(files);
    expect(entry.decisions.find(({ name }) => name === 'onClick')).toMatchObject({ extracted });
  });
});

test('a barrel is read again when a file behind it changes', async () => {
  const files = {
    'App.jsx': HOST,
    'm0.js': "export * from './First'; export * from './Second';",
    'First.jsx': PANEL,
    'Second.jsx': 'export {};',
  };
  const { entry, change } = await planOf(files, { minSize: 0 });
  const changed = await change({ 'First.jsx': 'export {};', 'Second.jsx': PANEL });
  expect([entry, changed.entry].map(({ edits }) => edits.chunks[0].direct.request)).toEqual([
    './First.jsx',
    './Second.jsx',
  ]);
});

test('a handler may call a chain of helpers, one to a file, that is longer than the stack', async () => {
  const app = `import { step } from './m0';
    export const App = () => <a onClick={async () => { await fetch('/', { body: step(document.title) }); }} />;`;
  const link = (next) => `import { step as next } from '${next}';\nexport function step(text) { return next(text); }`;
  const plan = await planOf({ 'App.jsx': app, ...chain(link, 'export const step = (text) => text;', 3000) });
  expect(plan.entry.edits.handlers).toHaveLength(1);
});
