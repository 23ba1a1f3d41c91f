// The command, on a small build that is written here.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { size: ask } = require('../../dist/lib/size');
const { parseSize } = require('../../dist/lib/size/budgets');
const { writeFiles } = require('../support/files');
const { size } = require('./support');

const script = (name, kilobytes) => `"${createHash('shake256', { outputLength: kilobytes * 1000 }).update(name).digest('hex')}"`;
const SCRIPTS = { 'main.js': script('main', 50), 'editor.js': script('editor', 90), 'shell.js': script('shell', 20), 'token.js': script('token', 5) };
const weight = (...names) => names.reduce((sum, name) => sum + gzipSync(SCRIPTS[name]).length, 0);
const view = (url, urlPattern, files, more) => ({ url, urlPattern, document: 'index.html', files: ['main.js', ...files], heavy: [], ...more });
const ODD = '<img src=x> | @team [a](b) `c` #1 **d**';

function recordWith({ name = 'sheets', via = 'src/Editor.jsx:2', url = '/editor/:id', more = [] } = {}) {
  const contents = { 'editor.js': [{ name, js: weight('editor.js'), via }] };
  const advice = { reason: `it is needed only by \`save\` (${via})`, remedy: `load '${name}' later`, needed: false };
  return JSON.stringify({
    version: 1,
    folder: '.',
    views: [
      ...more,
      view(url, '^/editor/[^/]+$', ['editor.js'], { heavy: [0] }),
      view('/', '^/$', [], { state: 'signedOut', withQuery: ['token.js'] }),
      view('/', '^/$', ['shell.js'], { state: 'signedIn' }),
      view('/*', '^', [], { isFallback: true }),
    ],
    scripts: Object.fromEntries(Object.keys(SCRIPTS).map((file) => [file, { js: weight(file), contents: contents[file] ?? [{ name: file, js: weight(file) }] }])),
    heavy: [{ name, kind: 'package', js: 90_000, code: 'needed-later', chain: [via, name], alsoImportedBy: [], ...advice }],
  });
}

const roots = [];
afterAll(() => roots.forEach((root) => fs.rmSync(root, { recursive: true })));

function folderWith(files) {
  const root = roots[roots.push(fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-size-'))) - 1];
  const all = { ...SCRIPTS, 'index.html': '<script src="/shop/main.js"></script>', 'phantom.size.json': recordWith(), ...files };
  writeFiles(root, Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
  return root;
}
const answer = (root, question) => ask({ build: root, urls: [], budgets: [], ...question });
const rows = ({ urls }, ...fields) => urls.map((row) => ['url', ...fields].map((field) => row[field]));
const baseOf = (js, contents = []) => JSON.stringify({ version: 1, urls: [{ url: '/editor/:id', js, contents }, { url: '/old', js: 1 }] });

test('gives both states of a gate, and what a query adds to a named URL', async () => {
  expect(rows(await answer(folderWith(), { urls: ['/?code=1', '/editor/7'] }), 'state', 'js')).toEqual([
    ['/', 'signedOut', weight('main.js')],
    ['/', 'signedIn', weight('main.js', 'shell.js')],
    ['/?code=1', 'signedOut', weight('main.js', 'token.js')],
    ['/?code=1', 'signedIn', weight('main.js', 'shell.js')],
    ['/editor/7', undefined, weight('main.js', 'editor.js')],
    ['/editor/:id', undefined, weight('main.js', 'editor.js')],
  ]);
});

test("counts the page's own scripts, but not those that a current browser skips", async () => {
  const html = '<script src="/main.js"></script><script src="shell.js"></script><script nomodule src="/token.js"></script><script>go()</script>';
  const [home] = (await answer(folderWith({ 'index.html': html }))).urls;
  expect(home.js).toBe(weight('main.js', 'shell.js') + gzipSync('go()').length);
});

describe('a budget', () => {
  test.each([
    ['170kB', 170_000], ['170 KB', 170_000], ['170k', 170_000], ['0.2MB', 200_000], ['0,2 mb', 200_000], ['.5M', 500_000],
    ['170KiB', 174_080], ['170000', 170_000], ['170,000', 170_000], ['170 000 B', 170_000], ['1.250MB', 1_250_000],
  ])('of %s is %d bytes', (text, bytes) => expect(parseSize(text)).toBe(bytes));

  test.each([['170', /needs a unit/], ['1,500kB', /thousands or decimals/], ['-5kB', /such as/], ['0kB', /such as/], ['5 GB', /such as/], ['1.2.3kB', /such as/], ['', /such as/]])(
    "of '%s' is refused",
    (text, message) => expect(() => parseSize(text)).toThrow(message),
  );

  test('holds for both states, and gives way to the budget of one route', async () => {
    const result = await answer(folderWith(), { budgets: [{ url: '/editor/7', js: 200_000 }, { js: 70_000 }] });
    expect(rows(result, 'overBudget')).toEqual([['/', false], ['/', true], ['/editor/7', false], ['/editor/:id', false]]);
  });

  test('sets the exit code, to the byte, and may be two arguments', async () => {
    const [root, most] = [folderWith(), weight('main.js', 'editor.js')];
    expect(await size(root, '.', '--budget', String(most / 1000), 'KB')).toMatchObject({ code: 0, stdout: expect.stringMatching(/Within budget\.\n$/) });
    expect(await size(root, '.', `--budget=${most - 1}`)).toMatchObject({ code: 1, stdout: expect.stringMatching(/1 B over[^]*Over budget: \/editor\/:id\.\n$/) });
  });
});

describe('a base', () => {
  const BASE = baseOf(weight('main.js'), [{ name: 'main.js', js: weight('main.js') }]);

  test('shows which URL grew, by which package, through which file', async () => {
    const { stdout } = await size(folderWith({ 'base.json': BASE }), '.', '--base', 'base.json');
    const growth = `+${(weight('editor.js') / 1000).toFixed(1)} kB`;
    expect(stdout.replace(/ +/g, ' ')).toContain(` /editor/:id: ${growth}\n ${growth} sheets, through src/Editor.jsx:2\n No longer there: /old`);
  });

  test.each([
    ["PowerShell's UTF-16", Buffer.from(`\ufeff${BASE}\r\n`, 'utf16le')],
    ["npm's banner", `\n> shop@1.0.0 size\n> phantom size dist --json\n\n${BASE}`],
  ])('is read with %s', async (_, content) => {
    const root = folderWith({ 'base.json': content });
    expect((await answer(root, { base: path.join(root, 'base.json') })).urls.at(-1).base).toBe(weight('main.js'));
  });
});

test("--markdown keeps the app's names as text", async () => {
  const record = recordWith({ name: ODD, via: `src/${ODD}.jsx:2`, url: `/${ODD}\n# x` });
  const base = JSON.stringify({ version: 1, urls: [{ url: `/${ODD}\n# x`, js: 5, contents: [] }, { url: ODD, js: 5 }] });
  const { stdout } = await size(folderWith({ 'phantom.size.json': record, 'base.json': base }), '.', '--markdown', '--base', 'base.json');
  const outsideCode = stdout.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
  expect(outsideCode).not.toMatch(/<img|@team|\[a\]|#1|\*\*d|`|^# x/m);
  expect(stdout).toContain(`\`\` ${ODD} \`\`, through`);
  const cells = stdout.split('\n').filter((line) => line.startsWith('|')).map((line) => line.split(/(?<!\\)\|/).length);
  expect(cells).toEqual([6, 6, 6, 6, 6]);
});

test('sixty routes fit one screen, with the one that is over its budget', async () => {
  const more = Array.from({ length: 60 }, (_, index) => view(`/r${index}`, `^/r${index}$`, [], { heavy: [0] }));
  const { stdout } = await size(folderWith({ 'phantom.size.json': recordWith({ more }) }), '.', '--budget', '/r59=9kB');
  expect(stdout.split('\n').length).toBeLessThanOrEqual(24);
  expect(stdout).toMatch(/\/r59 .* over 9.0 kB[^]*53 more URLs/);
});

test('a build with no record is weighed from its page and its manifest, with a warning', async () => {
  const manifest = JSON.stringify({ version: 1, entries: [{ urlPattern: '^/editor', files: ['editor.js', 'editor.css'] }] });
  const result = await answer(folderWith({ 'phantom.size.json': undefined, 'phantom.manifest.json': manifest }), { urls: ['/editor'] });
  expect(rows(result, 'js')).toEqual([['/', weight('main.js')], ['/editor', weight('main.js', 'editor.js')]]);
  expect(result.warnings).toEqual([expect.stringMatching(/^An earlier version.*not counted/)]);
});

test.each([
  [/gone: file or folder not found/, {}, (root) => ({ build: path.join(root, 'gone') })],
  [/editor.js: the build names this script/, { 'editor.js': undefined }],
  [/index.html: it is from a later build/, { 'index.html': '<script src="/other.js"></script>' }],
  [/phantom.size.json:1:13: invalid JSON/, { 'phantom.size.json': '{"version":1' }],
  [/a later version of Phantom/, { 'phantom.size.json': '{"version":2}' }],
  [/has no phantom.size.json, and no index.html/, { 'phantom.size.json': undefined, 'index.html': undefined }],
  [/No route of the build has the URL \/edtor/, {}, () => ({ budgets: [{ url: '/edtor', js: 1 }] })],
  [/base.json: the file is empty/, { 'base.json': '' }],
  [/base.json: it is not the output of/, { 'base.json': '{"version":1,"entries":[]}' }],
  [/base.json: item 1 of "urls" has "5 kB" for "js"/, { 'base.json': baseOf('5 kB') }],
])('says %s', async (message, files, ...[question]) => {
  const root = folderWith(files);
  const base = 'base.json' in files ? path.join(root, 'base.json') : undefined;
  await expect(answer(root, { base, ...question?.(root) })).rejects.toThrow(message);
});

test.each([[['gone']], [['.', '--budget', 'much']], [['.', '--json', '--markdown']], [[]]])('size %j is exit 2, with one line', async (args) => {
  expect(await size(folderWith(), ...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^phantom: .+\n$/) });
});
