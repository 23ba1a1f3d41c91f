const path = require('node:path');
const { createApp } = require('./support/app');
const shop = require('./support/shop');

const app = createApp('react-router');
const { open, visit } = shop.shopper();

test('the app behaves as it does unsplit', async () => {
  const [whole, split] = [{ OUT_DIR: 'whole', UNSPLIT: '1' }, { OUT_DIR: 'split' }];
  await app.run('react-router build', whole);
  const output = await app.run('react-router build', split);
  expect(output).toMatch(shop.SUMMARY);
  expect(output).not.toContain('Phantom');
  shop.expectNoServerCode(path.join(app.root, 'split/client'));

  const start = (env) => app.start(`react-router-serve ${env.OUT_DIR}/server/index.js`, env);
  const [[right], [seen]] = [await visit(await start(whole)), await visit(await start(split))];
  shop.expectSameShop(right, seen);
  const { pages } = shop.expectManifest(app, 'split/client', '/', seen, /\/manifest-/);
  expect(pages.map(({ path }) => path).sort()).toEqual(['/', '/help/:topic']);
  expect(app.read('split/client/report.html')).toContain('/help/:topic');
});

test('the dev server', async () => {
  const server = await app.start('react-router dev --host 127.0.0.1 --port $PORT', { OUT_DIR: 'dev' });
  await shop.expectDevServer(app, await open(server, '/'));
  expect(server.output()).not.toContain('Phantom');
});
