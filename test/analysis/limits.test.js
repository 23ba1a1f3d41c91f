const { MAX_FILE_SIZE, MAX_NESTING, MAX_TREE_DEPTH } = require('../../dist/lib/analysis/syntax/limits');
const { warningFor } = require('../../dist/lib/output/summary');
const { transform } = require('../../dist/lib/pipeline/transform');
const { planOf } = require('./support/memory-project');

// The TypeScript parser throws at each wrong guess, and jest's long traces would make that slow.
Error.stackTraceLimit = 3;

const wrap = (open, middle, close) => (depth) => open.repeat(depth) + middle + close.repeat(depth);
const withHandler = (statement) =>
  `export const App = ({ a }) => <div onClick={() => { ${statement}; localStorage.clear(); }} />;`;

/** Each gives a statement that is nested so many levels deep. */
const NESTINGS = {
  elements: wrap('<b>', '', '</b>'),
  blocks: wrap('{', '', '}'),
  arrays: wrap('[', '', ']'),
  parentheses: wrap('(', 'a', ')'),
  calls: wrap('String(', 'a', ')'),
  objects: (depth) => `(${wrap('{ a: ', 'a', '}')(depth)})`,
  arrows: wrap('(a) => ', 'a', ''),
  ternaries: wrap('a ? 1 : ', 'a', ''),
  templates: wrap('`${', 'a', '}`'),
  'else if': wrap('if (a) {} else ', '{}', ''),
  negations: wrap('!', 'a', ''),
  sums: wrap('a + ', 'a', ''),
  members: wrap('', 'a', '.a'),
  patterns: (depth) => `const ${wrap('[', 'b', ']')(depth)} = a`,
};
const TYPED_NESTINGS = {
  types: (depth) => `let b: ${wrap('Array<', 'A', '>')(depth)}`,
  'generic arrows': wrap('<T,>(a: T): T => ', 'a', ''),
};
const cases = [
  ...Object.entries(NESTINGS).map(([name, nest]) => [name, 'App.jsx', nest]),
  ...Object.entries({ ...NESTINGS, ...TYPED_NESTINGS }).map(([name, nest]) => [name, 'App.tsx', nest]),
];

async function expectSplit(name, text) {
  const { entry } = await planOf({ [name]: text });
  expect(entry.failure).toBeUndefined();
  expect(transform({ file: entry.file, text, edits: entry.edits }).code).not.toContain('localStorage');
}

async function expectPassedThrough(name, text, cause) {
  const { entry } = await planOf({ [name]: text });
  expect(transform({ file: entry.file, text, edits: entry.edits })).toBeUndefined();
  expect(warningFor(entry)).toContain(name);
  expect(warningFor(entry)).toMatch(cause);
}

describe.each(cases)('%s in %s', (_, name, nest) => {
  test('are analysed just inside the limit', () => expectSplit(name, withHandler(nest(MAX_NESTING - 10))));
  test('pass through far past it', () => expectPassedThrough(name, withHandler(nest(20_000)), /nested/));
});

test.each(['sums', 'members'])('a chain of %s may be far longer', (kind) =>
  expectSplit('App.tsx', withHandler(NESTINGS[kind](MAX_TREE_DEPTH - 20))),
);

test('TypeScript that would take exponential time to parse passes through', () =>
  expectPassedThrough('App.tsx', withHandler(wrap('f<(a = ', 'a', ')')(40)), /too deeply nested/));

test('a file is split up to the size limit, and passes through past it', async () => {
  const text = withHandler('').padEnd(MAX_FILE_SIZE);
  await expectSplit('App.jsx', text);
  await expectPassedThrough('App.jsx', `${text} `, /larger than 1 MB/);
});

test('a tail may call a long chain of helpers', () => {
  const helpers = Array.from({ length: 500 }, (_, index) => `function f${index}() { f${index + 1}(); }`);
  return expectSplit('App.jsx', `${withHandler('f0()')} ${helpers.join('\n')} function f500() {}`);
});

test('a function that many paths lead to is read once', () => {
  const helpers = Array.from({ length: 40 }, (_, index) => `function f${index + 1}() { f${index}(); f${index}(); }`);
  return expectSplit('App.jsx', `function f0() {} ${helpers.join('\n')} const value = f40(); ${withHandler('')}`);
});
