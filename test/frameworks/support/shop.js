// What a user does in the shop, and what must hold of any framework's build of it.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { launch, openPage, readFiles } = require('../../support');

const LATE = 300;
const HEAVY = ['editor code', 'sheet code'];

/** Runs in the page. */
function noteServerNodes() {
  new MutationObserver(() => (window.firstCounter ??= document.getElementById('reviews'))).observe(document, {
    childList: true,
    subtree: true,
  });
}

/** Gives `open` and `visit`, with a browser that lasts for the file. Scripts are late once the page is ready. */
function shopper() {
  let browser;
  beforeAll(async () => (browser = await launch()));
  afterAll(() => browser?.close());

  async function open(server, url, ready = '[data-ready=true]') {
    const tab = await openPage(browser, server, { init: noteServerNodes });
    const { page } = tab;
    const responses = [];
    const note = (response) => /\.[jt]sx?(\?|$)/.test(response.url()) && responses.push(response);
    page.setDefaultTimeout(30_000);
    page.on('response', note);
    await page.goto(url);
    await page.waitForSelector(ready).catch((cause) => {
      throw new Error(`The page did not start.\n${tab.errors.join('\n')}\n${server.output?.() ?? ''}`, { cause });
    });
    await tab.settle();
    page.off('response', note);
    const firstView = {
      urls: responses.map((response) => decodeURIComponent(new URL(response.url()).pathname)),
      code: (await Promise.all(responses.map((response) => response.text().catch(() => '')))).join('\n'),
    };
    await page.route(/\.[jt]sx?(\?|$)/, (route) => sleep(LATE).then(() => route.continue()));
    return { ...tab, firstView };
  }

  /** Shops at each URL, and then closes the server. */
  async function visit(server, urls = ['/']) {
    const visits = [];
    try {
      for (const url of urls) visits.push(await shop(await open(server, url)));
    } finally {
      await server.close();
    }
    return visits;
  }

  return { open, visit };
}

/** Each step follows the last at once, so most meet a chunk that is still on its way. */
async function shop({ page, text, settle, writes, errors, firstView, close }) {
  await page.fill('[name=note]', 'by Friday');
  for (const id of ['#add', '#export', '#add', '#export', '#edit']) await page.click(id);
  await page.locator('#title').pressSequentially('oolong');
  await page.click('#restock');
  const answer = await text('output');
  if (await page.locator('#keep').count()) await page.click('#keep');
  await page.mouse.wheel(0, 3000);
  await page.click('#like');
  await settle();
  const seen = {
    answer,
    note: await page.inputValue('[name=note]'),
    counter: await text('#counter'),
    writes: await writes(),
    keptNodes: await page.evaluate(() => window.firstCounter.isConnected),
  };
  await page.click('#to-help');
  const help = await text('#help');
  await page.goBack();
  const observed = { ...seen, help, back: await text('#add'), errors: [...errors] };
  await close();
  return { observed, firstView };
}

const EXPECTED = {
  answer: expect.stringContaining('oolong'),
  note: 'by Friday',
  counter: expect.stringMatching(/13 of tea[^]*Added 2[^]*Likes 1/),
  writes: expect.arrayContaining(['sheet=heet code for 1', 'sheet=eet code for 2']),
  keptNodes: true,
  help: 'Help',
  back: 'Added 0',
  errors: [],
};

/** Both visits saw the same, and only the unsplit one started with the heavy code. */
function expectSameShop(unsplit, split) {
  const heavyIn = ({ firstView }) => HEAVY.filter((mark) => firstView.code.includes(mark));
  expect(unsplit.observed).toEqual(EXPECTED);
  expect(split.observed).toEqual(unsplit.observed);
  expect([heavyIn(unsplit), heavyIn(split)]).toEqual([HEAVY, []]);
}

/** `folder` holds what the browser can fetch. */
function expectNoServerCode(folder) {
  const files = Object.entries(readFiles(folder));
  const holding = (text) => files.filter(([, content]) => content.includes(text)).map(([name]) => name);
  expect(holding('editor code')).not.toEqual([]);
  expect(holding('server secret')).toEqual([]);
}

/** The manifest names the chunk of a split, and `routeFiles` the scripts of a first view, as the browser found them. */
function expectManifest(app, folder, url, { firstView }, unlisted = /^$/) {
  const { routeFiles } = require(path.join(app.root, 'node_modules', 'phantom-loader'));
  const manifest = JSON.parse(app.read(`${folder}/phantom.manifest.json`));
  const { files } = manifest.entries.find(({ name }) => name === 'lazy(Editor)');
  expect(files.map((file) => app.read(`${folder}/${file}`)).join()).toContain('editor code');
  const fetched = firstView.urls.map((name) => name.replace(/^\/(_next\/)?/, '')).filter((name) => !unlisted.test(name));
  expect(routeFiles(manifest, url).sort()).toEqual([...new Set(fetched)].sort());
  expectSize(app, folder, url, { firstView }, unlisted);
  return manifest;
}

/** `phantom size` names the scripts that the browser fetched. Gives its row for the URL. */
function expectSize(app, folder, url, { firstView }, unlisted) {
  const command = [path.join(app.root, 'node_modules/.bin/phantom'), 'size', folder, '--json', '--url', url];
  const row = JSON.parse(execFileSync(process.execPath, command, { cwd: app.root })).urls.find((one) => one.url === url);
  const fetched = firstView.urls.map((name) => name.replace(/^\/(_next\/)?/, '')).filter((name) => !unlisted.test(name));
  expect(row.files.map(({ file }) => file).sort()).toEqual([...new Set(fetched)].sort());
  return row;
}

/** The development server splits, and runs a deferred component and a handler as they were last saved. */
async function expectDevServer(app, tab) {
  const { page, text } = tab;
  expect(HEAVY.filter((mark) => tab.firstView.code.includes(mark))).toEqual([]);
  await page.click('#add');
  await page.click('#edit');
  await page.waitForSelector('#editor');
  const saved = ['Editor', 'Counter'].map((name) => [`src/shop/${name}.jsx`, app.read(`src/shop/${name}.jsx`)]);
  const [[editor, editorText], [counter, counterText]] = saved;
  // A save is lost on a page that has not yet subscribed to the chunk's updates, which nothing shows.
  async function save(file, content, shown, triesLeft = 5) {
    app.write({ [file]: `${content}// ${triesLeft}\n` });
    await page.getByText(shown).waitFor({ timeout: 8000 }).catch((error) => {
      if (!triesLeft) throw error;
      return save(file, content, shown, triesLeft - 1);
    });
  }
  try {
    await save(editor, editorText.replace('>Restock', '>Order more'), 'Order more');
    await save(counter, counterText.replace("'sheet',", "'table',").replace('>Export', '>Export all'), 'Export all');
    await page.getByText('Export all').click();
    await page.waitForFunction(() => localStorage.table);
    expect([await text('#add'), await tab.writes(), tab.errors]).toEqual(['Added 1', ['table=heet code for 1'], []]);
  } finally {
    await tab.close();
    app.write(Object.fromEntries(saved));
  }
}

const SUMMARY = /\[phantom\] Moved \d+ routes?, [1-9]\d* components?(, \d+ imports?)? and \d+ handlers? into [1-9]/;

module.exports = { EXPECTED, SUMMARY, expectDevServer, expectManifest, expectNoServerCode, expectSameShop, expectSize, shopper };
