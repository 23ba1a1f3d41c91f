const { launch } = require('../../dist/lib/verify/browser/launch');
const { Tab } = require('../../dist/lib/verify/journeys/tab');
const { readPage } = require('../../dist/lib/verify/page/read');
const { startListener } = require('./support');

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300"/>';
const TEXT = '<p style="height: 400px; background: gray">Tea</p>';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());

/** The shift that the browser saw, and the part that counts, when `change` runs while an image is on its way. */
async function shiftsOf(html, change) {
  let sendImage;
  const mayArrive = new Promise((resolve) => (sendImage = resolve));
  const app = await startListener((request, response) => {
    const isImage = request.url === '/cup.svg';
    response.setHeader('content-type', isImage ? 'image/svg+xml' : 'text/html');
    if (isImage) mayArrive.then(() => response.end(IMAGE));
    else response.end(html + TEXT);
  });
  const stage = { browser, allowedHosts: [], timeout: 20_000, epoch: 0, signal: new AbortController().signal };
  const site = { origin: app.origin, isLate: () => false };
  return Tab.use(stage, site, { size: 'desktop', saveData: true, take: 0 }, async (tab) => {
    const { page } = tab;
    const still = () => page.evaluate(() => window.__phantomStillness.reached());
    await page.goto('/', { waitUntil: 'domcontentloaded' });
    await still();
    if (change) await page.evaluate(change).then(still);
    sendImage();
    await tab.settle();
    const seen = await page.evaluate(() => window.__phantomProbe.shifts.reduce((sum, { value }) => sum + value, 0));
    return { seen, counted: (await page.evaluate(readPage)).shift };
  }).finally(() => app.close());
}

const HIT_TEST = 'document.elementFromPoint(1, 1); for (const end = performance.now() + 30; performance.now() < end; );';

test.each([
  ['in a frame', ''],
  ['before the frame, by a hit test', HIT_TEST],
])('what an arriving image moves is not counted, when the browser finds it %s', async (_, onLoad) => {
  const { seen, counted } = await shiftsOf(`<img src="/cup.svg" onload="${onLoad}">`);
  expect(seen).toBeGreaterThan(0.02);
  expect(counted).toBe(0);
});

test('what a late section moves is counted, though an image in it is on its way', async () => {
  const { seen, counted } = await shiftsOf('<div></div>', () => {
    document.querySelector('div').innerHTML = '<img src="/cup.svg" width="300" height="300">';
  });
  expect(seen).toBeGreaterThan(0.02);
  expect(counted).toBe(seen);
});
