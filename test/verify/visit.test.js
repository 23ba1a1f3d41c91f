const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { launch } = require('../../dist/lib/verify/browser/launch');
const { mismatchesOf } = require('../../dist/lib/verify/compare/recordings');
const { replay } = require('../../dist/lib/verify/journeys/visit');
const { startListener } = require('./support');

let browser, app, page;
const pictures = fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-test-'));
beforeAll(async () => {
  browser = await launch();
  app = await startListener(({ url }, response) => {
    if (url === '/chunk.js') response.setHeader('content-type', 'text/javascript').end('');
    else if (url !== '/never') response.setHeader('content-type', 'text/html').end(page);
  });
});
afterAll(() => Promise.all([browser.close(), app.close(), fs.promises.rm(pictures, { recursive: true })]));

const OPEN = { action: 'open', url: '/' };
const CLICK = { action: 'click', control: { tag: 'button', label: 'Save', nth: 0 } };
const TYPE = { action: 'type', control: { tag: 'input', label: 'note', nth: 0 } };

function record(html, steps, more) {
  page = html;
  const stage = { browser, allowedHosts: [], script: {}, timeout: 60_000, epoch: 0, pictures, unsent: new Set(), signal: new AbortController().signal };
  const site = { origin: app.origin, isLate: (url) => url.endsWith('/chunk.js') };
  return replay({ ...stage, ...more }, site, { url: '/', size: 'desktop', saveData: true, steps }, 0);
}

/** The aspects in which a handler differs, when `tail` waits for a chunk. */
async function aspectsOf(tail, steps) {
  const pageWith = (body) => `<input name="note"><button>Save</button><input name="late" hidden>
    <script>const [note, late] = document.querySelectorAll('input'); document.querySelector('button').onclick = () => { ${body} }</script>`;
  const split = await record(pageWith(`import('/chunk.js').then(() => { __phantomWitness.ran('tail'); ${tail} })`), steps);
  const unsplit = await record(pageWith(tail), steps);
  expect(split.testimonies.at(-1).ran).toEqual(['tail']);
  return mismatchesOf({ steps }, [unsplit], [split]).flatMap(({ findings }) => findings.map(({ aspect }) => aspect));
}

test('a value that is read late shows only to a user who does not wait', async () => {
  const tail = 'localStorage.note = note.value';
  expect(await aspectsOf(tail, [OPEN, { ...CLICK }, { ...TYPE }])).toEqual([]);
  expect(await aspectsOf(tail, [OPEN, { ...CLICK, isRushed: true }, { ...TYPE }])).toEqual(['storage']);
});

test('a field that shows later may miss a key when cold, and not when warm', async () => {
  const tail = 'late.hidden = false; queueMicrotask(() => late.focus())';
  expect(await aspectsOf(tail, [OPEN, { ...CLICK }])).toEqual([]);
  expect(await aspectsOf(tail, [OPEN, { ...CLICK, keys: 'at once' }])).toContain('fields');
});

test("a call that needs the user's gesture must not come after its event", async () => {
  expect(await aspectsOf("navigator.clipboard.writeText('Tea').catch(() => {})", [OPEN, { ...CLICK }])).toEqual(['gesture']);
});

test.each([
  ['<div id="root"></div><noscript>Tea</noscript>', 'is blank'],
  ['<p>Loading</p><script>throw new Error("no key")</script>', 'crashes with "Error: no key"'],
  ['<canvas></canvas>', undefined],
])('the fault of %s', async (html, fault) => {
  expect((await record(html, [{ ...OPEN }])).observations[0].fault).toBe(fault);
});

test('a step that time runs out on is dropped, and is no failure', async () => {
  expect(await record('<img src="/never">', [{ ...OPEN }], { timeLeft: () => 300 })).toEqual({ observations: [], testimonies: [] });
});
