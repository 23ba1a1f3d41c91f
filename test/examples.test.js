const { execFile, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { promisify } = require('node:util');
const { REPO, launch, openPage, readOutput, serve } = require('./support');

let browser;
let outDir;

beforeAll(async () => {
  outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-examples-'));
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  fs.rmSync(outDir, { recursive: true, force: true });
});

describe('the shop', () => {
  let printed;
  let server;

  beforeAll(async () => {
    printed = (await promisify(execFile)(process.execPath, ['examples/demo.js', outDir], { cwd: REPO })).stdout;
    server = await serve(path.join(outDir, 'split'));
  });

  afterAll(() => server?.close());

  test('the demo prints what was split, and under half the bytes for every URL', () => {
    expect(printed).toMatch(/lazy\(ProductPage\) .* route /);
    expect(printed).toMatch(/lazy\(Reviews\) .* viewport /);
    expect(printed).toMatch(/lazy\(BrewingDialog\) .* interaction /);
    expect(printed).toMatch(/handleReceipt .* event /);

    const rows = [...printed.replaceAll(',', '').matchAll(/^ +(\/\S*) +(\d+) B +(\d+) B/gm)];
    expect(rows.map(([, url]) => url)).toEqual(['/', '/tea/sencha', '/checkout', '/order']);
    for (const [, , before, after] of rows) expect(Number(after)).toBeLessThan(before / 2);
  });

  test('the demo writes the report, and says where it is and what to try next', () => {
    const [url] = /file:\S+/.exec(printed);
    expect(fs.readFileSync(new URL(url), 'utf8')).toContain('Saved against unsplit');
    expect(printed).toMatch(/Try next\n +npx vite examples\/shop/);
  });

  test('the split shop takes an order, and fetches the PDF library only for the receipt', async () => {
    const receiptFiles = readOutput({ outDir: path.join(outDir, 'split') }).filesOf('handleReceipt');
    const { page, goto, errors } = await openPage(browser, server);
    const press = (name) => page.getByRole('button', { name }).click();

    await goto('/');
    expect(server.requests.filter((file) => receiptFiles.includes(file))).toEqual([]);
    await page.getByRole('link', { name: 'Sencha' }).click();
    await press('How to brew');
    expect(await page.getByRole('dialog').innerText()).toContain('water at 75 °C');
    await press('Close');
    await page.getByText('Sample reviews').waitFor();
    await press('Add to basket');
    await page.getByRole('link', { name: 'Basket (1)' }).click();
    await page.getByLabel('Delivery address').fill('the harbour');
    await press('Place order');
    await press('Make a PDF receipt');

    const receipt = await page.getByText('Save receipt.pdf').evaluate(async ({ href }) => (await fetch(href)).text());
    expect(receipt).toMatch(/^%PDF-/);
    expect(server.requests).toEqual(expect.arrayContaining(receiptFiles));
    expect(errors).toEqual([]);
  });
});

describe('the server-rendered app', () => {
  let child;
  let origin;

  beforeAll(async () => {
    child = spawn(process.execPath, ['examples/ssr/start.js', outDir], {
      cwd: REPO,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of readline.createInterface(child.stdout)) {
      origin = /^Serving (.*)/.exec(line)?.[1];
      if (origin) return;
    }
    throw new Error('examples/ssr/start.js ended before it served anything.');
  });

  afterAll(() => child.kill());

  test("the server renders a route and preloads that route's chunks", async () => {
    const html = await (await fetch(`${origin}/walk`)).text();
    const preloaded = [...html.matchAll(/rel="preload" as="script" href="\/assets\/([^"]+)"/g)].map(([, file]) => file);
    expect(html).toContain('<h1>Plan a walk</h1>');
    expect(preloaded).toEqual(readOutput({ outDir: path.join(outDir, 'client') }).filesOf('lazy(WalkPage)'));
    expect(fs.readdirSync(path.join(outDir, 'server'))).toEqual(['render.cjs']);
  });

  test("the split client hydrates the server's nodes with no error", async () => {
    const init = () => document.addEventListener('readystatechange', () => {
      window.serverHeading ??= document.querySelector('h1');
    });
    const { page, goto, errors } = await openPage(browser, { origin }, { init });

    await goto('/walk');
    await page.waitForFunction(() => Object.keys(document.querySelector('button')).some((key) => /^__react/.test(key)));
    await page.click('button');
    await page.getByText('6 km takes about 72 minutes.').waitFor();
    expect(await page.evaluate(() => window.serverHeading.isConnected)).toBe(true);
    await page.getByRole('link', { name: 'Birds' }).click();
    await page.getByText('Birds seen: 0').waitFor();
    expect(errors).toEqual([]);
  });
});
