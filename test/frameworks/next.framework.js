const fs = require('node:fs');
const path = require('node:path');
const { REPO, readFiles } = require('../support');
const { createApp } = require('./support/app');
const office = require('./support/office');
const shop = require('./support/shop');

const app = createApp('next');
const { open, visit } = shop.shopper();
beforeAll(() => app.write(office.FILES, 'app/office'));

describe.each(['turbopack', 'webpack'])('%s', (bundler) => {
  test('the app and pages routers behave as they do unsplit', async () => {
    const [whole, split] = [{ OUT_DIR: `${bundler}-whole`, UNSPLIT: '1' }, { OUT_DIR: bundler }];
    await app.run(`next build --${bundler}`, whole);
    const output = await app.run(`next build --${bundler}`, split);
    expect(output).toMatch(shop.SUMMARY);
    expect(output).not.toMatch(/Phantom|warning/);
    shop.expectNoServerCode(path.join(app.root, bundler, 'static'));

    const urls = ['/', '/old'];
    const start = (env) => app.start('next start -H 127.0.0.1', env);
    const [right, seen] = [await visit(await start(whole), urls), await visit(await start(split), urls)];
    for (const [index, url] of urls.entries()) {
      shop.expectSameShop(right[index], seen[index]);
      const { pages } = shop.expectManifest(app, bundler, url, seen[index], /Manifest\.js$/);
      const { heavy } = shop.expectSize(app, bundler, url, seen[index], /Manifest\.js$/);
      expect(heavy.map(({ name }) => name)).toEqual(['src/shop/Reviews.jsx']);
      expect(pages.map(({ path }) => path).sort()).toEqual(['/', '/help/:topic', '/office', '/old', '/old/chart', '/old/help']);
    }
    const chart = await open(await start(split), '/old/chart', '#plot');
    const [top] = shop.expectSize(app, bundler, '/old/chart', chart, /Manifest\.js$/).heavy;
    expect(top).toMatchObject({ name: 'app/ledger.js', code: 'only-instanceof', js: expect.closeTo(22_000, -3.6) });
    await chart.close();
    expect(app.read(`${bundler}/report.html`)).toContain('/help/:topic');

    await office.expectSameOffice(await open(await start(whole), '/office'), await open(await start(split), '/office'));
  });

  test('next dev', async () => {
    const server = await app.start(`next dev --${bundler} -H 127.0.0.1`, { OUT_DIR: `${bundler}-dev` });
    await shop.expectDevServer(app, await open(server, '/'));
    await shop.expectDevServer(app, await open(server, '/old'));
    expect(server.output()).not.toContain('Phantom');
  });
});

test('the example, built from outside its folder, loads its PDF library on the click', async () => {
  const example = path.join(REPO, 'examples/next');
  app.write({ 'example/next.config.mjs': fs.readFileSync(path.join(example, 'next.config.mjs'), 'utf8') });
  app.write(readFiles(path.join(example, 'app')), 'example/app');
  expect(await app.run('next build example')).toContain('[phantom] Moved');
  const { page, firstView, errors } = await open(await app.start('next start example -H 127.0.0.1'), '/', 'output');
  expect(firstView.code).not.toContain('PDFCatalog');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download the ticket').click()]);
  expect([fs.readFileSync(await download.path(), 'latin1').slice(0, 5), errors]).toEqual(['%PDF-', []]);
});
