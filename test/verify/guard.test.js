// Every server here is on loopback. Phantom does not take IPv6's spelling of 127.0.0.1 for that, so it stands for
// another host, and needs no look-up.
const { launch } = require('../../dist/lib/verify/browser/launch');
const { startProxy } = require('../../dist/lib/verify/browser/proxy');
const { Tab } = require('../../dist/lib/verify/journeys/tab');
const { startListener } = require('./support');

let proxy, browser, app, other, outside, unsent;

const asOutside = ({ origin }) => origin.replace('127.0.0.1', '[::ffff:7f00:1]');

const redirecting = (request, response) => {
  const [, to] = request.url.split('?to=');
  if (to) response.writeHead(302, { location: to });
  else response.setHeader('content-type', 'text/html');
  response.end('hello');
};

beforeAll(async () => {
  proxy = await startProxy();
  browser = await launch({ through: proxy.origin });
});
beforeEach(async () => {
  [app, other] = await Promise.all([startListener(redirecting), startListener(redirecting)]);
  outside = asOutside(other);
  unsent = new Set();
});
afterEach(() => Promise.all([app.close(), other.close()]));
afterAll(() => Promise.all([browser.close(), proxy.close()]));

function onPage({ allowedHosts = [], prepare }, visit) {
  const stage = { browser, allowedHosts, script: { prepare }, timeout: 20_000, epoch: 0, unsent, signal: new AbortController().signal };
  const site = { origin: app.origin, isLate: () => false };
  return Tab.use(stage, site, { size: 'desktop', saveData: true, take: 0 }, async (tab) => {
    await tab.prepare();
    await tab.page.goto('/');
    return visit(tab);
  });
}

const read = (page, url) => page.evaluate((to) => fetch(to).then((response) => response.text(), () => 'blocked'), url);
const writesTo = ({ heard }) => heard.filter((line) => !line.startsWith('GET'));

test('no write is sent, in any form, and each is recorded and answered', async () => {
  const { status, writes } = await onPage({}, async (tab) => {
    const status = await tab.page.evaluate(async (api) => {
      const socketUrl = api.replace('http', 'ws');
      const { status } = await fetch('/order', { method: 'POST', body: 'tea' });
      await fetch(`${api}/order/1`, { method: 'DELETE', headers: { 'x-token': '1' } });
      navigator.sendBeacon('/beacon', 'seen');
      const socket = new WebSocket(`${socketUrl}/live`);
      await new Promise((resolve) => (socket.onopen = resolve));
      socket.send('hello');
      const source = `fetch('${api}/worker', { method: 'PUT' }).finally(() => {
        new WebSocket('${socketUrl}/worker').onclose = () => postMessage(0);
      })`;
      await new Promise((resolve) => (new Worker(URL.createObjectURL(new Blob([source]))).onmessage = resolve));
      addEventListener('pagehide', () => {
        navigator.sendBeacon('/leaving');
        fetch(`${api}/leaving`, { method: 'POST', keepalive: true });
      });
      document.body.innerHTML = '<form method="post" action="/form"><input name="a" value="1"></form>';
      document.forms[0].submit();
      return status;
    }, other.origin);
    await tab.settle();
    await tab.page.goto('/next');
    await tab.settle();
    return { status, writes: tab.traffic.writes };
  });
  const socket = `${other.origin.replace('http', 'ws')}/live`;
  expect(status).toBe(200);
  expect(writes).toEqual(
    expect.arrayContaining([
      'POST /order tea', `DELETE ${other.origin}/order/1`, 'POST /beacon seen', 'POST /form a=1', `SOCKET ${socket}`,
      `SEND ${socket} hello`,
    ]),
  );
  expect({ app: writesTo(app), other: other.heard }).toEqual({ app: [], other: [] });
});

test('a read reaches loopback, and no other host, also by a redirect', async () => {
  await onPage({}, async ({ page, traffic }) => {
    expect(await read(page, `${other.origin}/near`)).toBe('hello');
    expect(await read(page, `${outside}/far`)).toBe('blocked');
    expect(await read(page, `/go?to=${outside}/far`)).toBe('blocked');
    expect([...traffic.reads]).toContain(`GET ${outside}/far`);
  });
  expect(other.heard).toEqual(['GET /near']);
});

test('an allowed host gets reads and no writes, and cannot redirect to another', async () => {
  await onPage({ allowedHosts: [new URL(outside).host] }, async ({ page }) => {
    expect(await read(page, `${outside}/go?to=/far`)).toBe('hello');
    expect(await read(page, `${outside}/go?to=${asOutside(app)}/ad`)).toBe('blocked');
    await page.evaluate((url) => fetch(url, { method: 'POST' }), `${outside}/order`);
  });
  expect(other.heard.map((line) => line.split('?')[0])).toEqual(['GET /go', 'GET /far', 'GET /go']);
  expect(app.heard).not.toContain('GET /ad');
});

test('a script lets chosen writes through, to loopback and allowed hosts only', async () => {
  const prepare = (page) => page.route('**/login', (route) => route.continue());
  await onPage({ prepare }, ({ page }) =>
    page.evaluate(
      (urls) => Promise.allSettled(urls.map((url) => fetch(url, { method: 'POST' }))),
      ['/login', '/order', `${outside}/login`],
    ),
  );
  expect({ app: writesTo(app), other: other.heard }).toEqual({ app: ['POST /login'], other: [] });
  expect([...unsent]).toEqual(['POST /order']);
});
