const { createApp } = require('./support/app');
const shop = require('./support/shop');

const app = createApp('rsbuild');
const { open, visit } = shop.shopper();

test('the app behaves as it does unsplit', async () => {
  const [whole, split] = [{ OUT_DIR: 'whole', UNSPLIT: '1' }, { OUT_DIR: 'split' }];
  await app.run('rsbuild build', whole);
  expect(await app.run('rsbuild build', split)).toMatch(shop.SUMMARY);
  expect(app.read('split/index.html')).toContain('phantom-preload');
  const start = (env) => app.start('rsbuild preview --host 127.0.0.1 --port $PORT', env);
  shop.expectSameShop(...(await visit(await start(whole))), ...(await visit(await start(split))));
});

test('a page with its scripts inlined is left whole', async () => {
  expect(await app.run('rsbuild build', { OUT_DIR: 'inlined', INLINE: '1' })).toContain('Left the build whole');
  expect(app.read('inlined/index.html')).toContain('editor code');
});

test('the dev server', async () => {
  const server = await app.start('rsbuild dev --host 127.0.0.1 --port $PORT', { OUT_DIR: 'dev' });
  await shop.expectDevServer(app, await open(server, '/'));
});
