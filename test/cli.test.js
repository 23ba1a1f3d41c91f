const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { text } = require('node:stream/consumers');
const { PhantomPlugin } = require('phantom-loader');
const { bin, version } = require('../package.json');
const { REPO, createProject, runWebpack, webpackConfig, writeFiles } = require('./support');
const { PRODUCT_PAGE, storePage, storeWithRoutes } = require('./support/store-app');

const BIN = path.join(REPO, bin.phantom);
const PAGE = 'src/ProductPage.jsx';
const ALIASED = { ...storePage, [PAGE]: PRODUCT_PAGE.replaceAll("'./", "'@/") };
const PATHS = '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }';
const AS_TERMINAL = 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true';

const projects = [];
const create = async (...args) => projects[projects.push(await createProject(...args)) - 1];
let store;
let clean;

function phantom({ root }, args, { node = [], env } = {}) {
  const options = { cwd: root, env: { ...process.env, NO_COLOR: '', TERM: 'xterm', ...env } };
  return new Promise((resolve) => {
    execFile(process.execPath, [...node, BIN, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const analyze = (project, ...args) => phantom(project, ['analyze', ...args]);
const json = async (...args) => JSON.parse((await analyze(...args, '--json')).stdout);
const squeeze = (output) => output.replace(/(?<=\S) +/g, ' ');
const utf16 = (source) => Buffer.from(`\ufeff${source}`, 'utf16le');

beforeAll(async () => {
  store = await create(storePage);
  clean = await analyze(store, PAGE);
});
afterAll(() => projects.forEach(({ remove }) => remove()));

describe('a file', () => {
  test('gets every decision with its reasons, in order', () => {
    const parts = [
      /^Phantom Analysis: src\/ProductPage.jsx\n\n {2}Name Class Conf Extracted\?\n/,
      /total PureComputation 0.\d\d no\n {4}→ Pure/,
      /handleBuy EventHandler 0.95 ✓ yes\n {4}→ JSX event handler prop: onClick\n {4}→ Browser API: window referenced/,
      /Segments: 5\nThreshold: 0.8\nChunks extracted: 1\n {2}seg_[0-9a-f]{12} \(0.0[1-9] KB\) handleBuy/,
      /Lazy Components:\n {2}Name Strategy Group\n {2}Reviews viewport group_0\n/,
      /Promo interaction \(solo\)/,
      /Kept Static:\n {2}Hero: it is at position 0/,
      /Editor: .*ref.*\n {4}→ To free 12.\d KB: use the ref inside the component/,
    ];
    expect(squeeze(clean.stdout)).toMatch(new RegExp(parts.map(({ source }) => source).join('[^]*')));
    expect(clean).toMatchObject({ code: 0, stderr: '', stdout: expect.not.stringContaining('\x1b') });
  });

  test("gets the build's decisions, from any working folder, and no file is written", async () => {
    const project = await create(storeWithRoutes, { router: 7 });
    const before = fs.readdirSync(project.root);
    const { files } = await json({ root: path.join(project.root, 'src') }, 'ProductPage.jsx');
    expect(fs.readdirSync(project.root)).toEqual(before);
    const config = webpackConfig(project);
    let built;
    config.plugins.push(new PhantomPlugin({ silent: true }), (compiler) =>
      compiler.hooks.thisCompilation.tap('Test', (compilation) =>
        PhantomPlugin.getHooks(compilation).decisions.tap('Test', (decisions) => (built = decisions)),
      ),
    );
    await runWebpack(config);
    const own = built.filter(({ sourceFile }) => sourceFile === `/${PAGE}`);
    expect(own.length).toBeGreaterThan(10);
    expect([...files[0].functions, ...files[0].components]).toEqual(JSON.parse(JSON.stringify(own)));
  });

  test('is judged by the app that --entry or index.html names, and else alone', async () => {
    const legacy = "import { hydrate } from 'react-dom';\nimport App from './App';\nhydrate(<App />, document.body);";
    const project = await create({ ...storePage, 'src/main.jsx': '', 'src/client.jsx': legacy });
    const alone = await analyze(project, PAGE);
    expect(squeeze(alone.stdout)).toMatch(/Promo interaction[^]*No known entry leads to this code/);
    const named = await analyze(project, PAGE, '--entry', 'src/client.jsx');
    expect(named.stdout).toMatch(/Promo: the app hydrates[^]*part of the app at src\/client.jsx/);
    project.write({ 'index.html': '<script type="module" src="/src/client.jsx"></script>' });
    expect(await analyze(project, PAGE)).toEqual(named);
  });

  test('follows --threshold', async () => {
    const { stdout } = await analyze(store, PAGE, '--threshold', '0.99');
    expect(squeeze(stdout)).toMatch(/handleBuy Ambiguous 0.95 no[^]*Threshold: 0.99\nChunks extracted: 0/);
  });

  test.each([
    ['a byte-order mark and CRLF', (source) => `\ufeff${source.replaceAll('\n', '\r\n')}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', (source) => utf16(source).swap16()],
  ])('gives the same result with %s', async (_, save) => {
    const project = await create({ ...ALIASED, 'tsconfig.json': PATHS });
    for (const name of [PAGE, 'src/Promo.jsx', 'tsconfig.json'])
      writeFiles(project.root, { [name]: save(fs.readFileSync(path.join(project.root, name), 'utf8')) });
    expect(await analyze(project, PAGE)).toEqual(clean);
  });
});

describe('imports resolve through', () => {
  test.each([
    ['a jsconfig', { 'jsconfig.json': PATHS }],
    ['comments and `extends`', { 'tsconfig.json': '// App\n{ "extends": "./base", /* a */ }', 'base.json': PATHS }],
    [
      '`references`',
      {
        'tsconfig.json': '{ "files": [], "references": [{ "path": "./tools" }, { "path": "./tsconfig.app.json" }] }',
        'tools/tsconfig.json': PATHS,
        'tsconfig.app.json': PATHS.replace('"paths"', '"allowJs": true, "paths"'),
      },
    ],
    [
      '`baseUrl`, where `paths` leads nowhere',
      {
        'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src", "paths": { "*": ["src/*"] } } }',
        [PAGE]: PRODUCT_PAGE.replaceAll("'./", "'"),
      },
    ],
  ])('%s', async (_, files) => {
    expect(await analyze(await create({ ...ALIASED, ...files }), PAGE)).toEqual(clean);
  });

  test('nothing, and are then named', async () => {
    expect((await analyze(await create(ALIASED), PAGE)).stdout).toMatch(/Not resolved.*: @\/Editor, @\/Faq/);
  });

  test("nothing, but Node's own modules are not named", async () => {
    const project = await create({ 'src/tool.js': "import 'fs'; import 'node:path'; import 'absent';" });
    expect((await analyze(project, 'src/tool.js')).stdout).toMatch(/Not resolved.*: absent\.$/m);
  });
});

describe('a folder', () => {
  test('is summed up past a bad file, and --all lists the missed savings', async () => {
    const files = { 'src/Bad.jsx': 'let a = ;', 'src/App.test.jsx': '(', 'dist/main.js': '(' };
    const { code, stdout, stderr } = await analyze(await create({ ...storePage, ...files }), '.', '--all');
    expect({ code, stderr }).toEqual({ code: 1, stderr: 'phantom: src/Bad.jsx:1:9: Unexpected token\n' });
    expect(stdout).toContain('Files: 10 (and 1 with an error)');
    expect(stdout).toContain('Handlers extracted: 1\nRoutes deferred: 0\nComponents deferred: 3\nKept static: 5');
    expect(squeeze(stdout).split('Largest missed savings:\n')[1].split('\n\n')[0].split('\n').slice(1)).toEqual([
      expect.stringMatching(/^ +12.\d KB Editor src\/ProductPage.jsx:28$/),
      expect.stringMatching(/→ Stays because .*ref/),
      '    → To free it: use the ref inside the component',
      expect.stringMatching(/^ +3.\d KB Zoom src\/ProductPage.jsx:27$/),
      expect.stringMatching(/→ Stays because .*ref/),
      '    → To free it: use the ref inside the component',
    ]);
  });

  test('or several paths give JSON, each file once, with a remedy for every missed saving', async () => {
    const project = await create({ ...storePage, [PAGE]: `'use no phantom';${PRODUCT_PAGE}` });
    const { totals, missedSavings, errors } = await json(project, PAGE, 'src', 'gone.jsx');
    expect(totals).toMatchObject({ files: 10, componentsDeferred: 0 });
    expect(errors).toEqual([{ file: 'gone.jsx', message: 'file or folder not found' }]);
    expect(missedSavings.find(({ name }) => name === 'Promo')).toEqual({
      name: 'Promo',
      file: PAGE,
      line: 26,
      size: fs.statSync(path.join(project.root, 'src/Promo.jsx')).size,
      reason: "'use no phantom' covers it",
      remedy: 'remove the directive',
    });
  });
});

describe('what is heavy in a first view', () => {
  const FILES = {
    'node_modules/dates/package.json': '{ "name": "dates", "main": "index.js" }',
    'node_modules/dates/index.js': "module.exports = (name) => require('./locale/' + name);",
    'node_modules/dates/locale/de.js': "module.exports = '__FILLER_25KB__';",
    'node_modules/dates/locale/fr.js': "module.exports = '__FILLER_25KB__';",
    'src/App.jsx': "import dates from 'dates';\nexport default () => dates('fr');",
  };

  test('is listed as an estimate, with its chain and remedy', async () => {
    const project = await create(FILES);
    const { stdout } = await analyze(project, 'src', '--all');
    expect(squeeze(stdout)).toMatch(
      /estimates[^]*~1\d.\d kB dates\/locale\/\* on \/.*\n +Chain: src\/main.jsx:3 > src\/App.jsx:1 > dates > dates\/locale\/\*\n.*\n.*IgnorePlugin/,
    );
    expect((await json(project, 'src/App.jsx')).heavy).toContainEqual(
      expect.objectContaining({ name: 'dates/locale/*', kind: 'folder', inEntry: true, avoidable: true }),
    );
  });

  test('leaves out what production drops, and fits a screen', async () => {
    const names = Array.from({ length: 12 }, (_, index) => `Part${index}`);
    const imports = [...names, 'Tools'].map((name) => `import ${name} from './${name}';`).join('\n');
    const parts = names.map((name) => `{props.${name} && <${name} />}`).join('');
    const project = await create({
      ...Object.fromEntries(names.map((name) => [`src/${name}.jsx`, "export default () => '__FILLER_12KB__';"])),
      'src/Tools.jsx': "export default () => '__FILLER_90KB__';",
      'src/App.jsx': `'use no phantom';\n${imports}\nexport default (props) => <>${parts}{import.meta.env.DEV && <Tools />}</>;`,
    });
    const [short, all] = [await analyze(project, 'src'), await json(project, 'src')];
    expect(short.stdout.split('\n').length).toBeLessThanOrEqual(40);
    expect(short.stdout).toContain('Part');
    expect(all.heavy.filter(({ avoidable }) => avoidable)).toHaveLength(12);
    expect(short.stdout + JSON.stringify([all.heavy, all.missedSavings])).not.toContain('Tools');
  });

  test("is found from a Next app's pages", async () => {
    const project = await create({
      'package.json': '{ "dependencies": { "next": "16" } }',
      'pages/about.jsx': "import Text from '../src/Text';\nexport default () => <Text />;",
      'src/Text.jsx': "export default () => '__FILLER_30KB__';",
    });
    const { entries, heavy } = await json(project, 'pages', 'src/Text.jsx');
    expect(entries).toEqual(['pages/about.jsx']);
    expect(heavy).toEqual([expect.objectContaining({ name: 'src/Text.jsx', chain: ['pages/about.jsx:1', 'src/Text.jsx'] })]);
  });
});

describe('bad input gets one line on stderr', () => {
  test.each(
    [
      [['analyze', 'src/Gone.tsx'], /src\/Gone.tsx: file or folder not found/],
      [['analyze', 'index.html'], /index.html: it is not a JavaScript or TypeScript file/],
      [['analyze', PAGE, '--threshold', 'high'], /--threshold.*'high'.*a number from 0 to 1/],
      [['analyze', PAGE, '--threshold', '1.5'], /a number from 0 to 1/],
      [['analyze', PAGE, '--threshold='], /a number from 0 to 1/],
      [['analyze', PAGE, '--entry', 'src'], /--entry src: it is a folder/],
      [['analyze', PAGE, '--jsno'], /unknown option '--jsno' \(Did you mean --json\?\)/],
      [['analyze'], /missing required argument/],
      [['analyze', 'src/Bad.tsx'], /src\/Bad.tsx:2:9: Unexpected token/, { 'src/Bad.tsx': '\r\nlet a = ;' }],
      [['analyze', 'empty'], /empty: the folder holds no/, { 'empty/notes.txt': '' }],
      [['analyze', PAGE], /tsconfig.json:2:9: invalid JSON: colon expected/, { 'tsconfig.json': '{\n"files" []}' }],
      [['analyze', PAGE], /tsconfig.json: File '.\/gone' not found/, { 'tsconfig.json': '{ "extends": "./gone" }' }],
    ].map(([args, message, files]) => ({ args, message, files })),
  )('$message', async ({ args, message, files }) => {
    const { code, stdout, stderr } = await phantom(files ? await create({ ...storePage, ...files }) : store, args);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^phantom: .+\n$/);
    expect(stderr).toMatch(message);
  });
});

describe('the terminal', () => {
  test('gets help and the version', async () => {
    expect(await phantom(store, ['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
    for (const args of [['-h'], ['analyze', '--help']])
      expect(await phantom(store, args)).toMatchObject({ code: 0, stdout: expect.stringContaining('--threshold') });
  });

  test('gets colour unless NO_COLOR is set, and a progress line that is then cleared', async () => {
    const node = ['--import', AS_TERMINAL];
    const { stdout, stderr } = await phantom(store, ['analyze', 'src'], { node });
    expect(stdout).toContain('\x1b[1mPhantom Analysis');
    expect(stderr).toContain('Analysing file 1: src/main.jsx');
    expect(stderr.endsWith('\r\x1b[K')).toBe(true);
    expect(await phantom(store, ['analyze', PAGE], { node, env: { NO_COLOR: '1' } })).toEqual(clean);
  });

  test("gets no control character from a file's or a function's name", async () => {
    const name = 'src/a\x1b[2J\n.jsx';
    const project = await create({ [name]: "export default { 'b\\x1b[31m\\x9b'() {} };" });
    const { stdout } = await analyze(project, name);
    expect(stdout).toContain('Phantom Analysis: src/a\\u001b[2J\\u000a.jsx');
    expect(stdout).toContain('b\\u001b[31m\\u009b');
    const data = await analyze(project, name, '--json');
    expect(data.stdout).not.toContain('\x9b');
    expect(JSON.parse(data.stdout).files[0].functions[0].name).toBe('b\x1b[31m\x9b');
  });

  test('may close the pipe early', async () => {
    const child = spawn(process.execPath, [BIN, 'analyze', PAGE], { cwd: store.root });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });
});
