const path = require('node:path');
const { serve } = require('../support');
const { createApp } = require('./support/app');
const shop = require('./support/shop');

const app = createApp('craco');
const { open, visit } = shop.shopper();

// With CI set, Create React App fails a build that has a warning.
const build = (env) => app.run('craco build', { CI: 'true', GENERATE_SOURCEMAP: 'false', ...env });

test('the app behaves as it does unsplit', async () => {
  await build({ BUILD_PATH: 'whole', UNSPLIT: '1' });
  expect(await build({ BUILD_PATH: 'split' })).toMatch(shop.SUMMARY);
  expect(app.read('split/index.html')).toContain('phantom-preload');
  const start = (folder) => serve(path.join(app.root, folder));
  shop.expectSameShop(...(await visit(await start('whole'))), ...(await visit(await start('split'))));
});

test('craco start', async () => {
  const server = await app.start('craco start', { CI: 'true' });
  await shop.expectDevServer(app, await open(server, '/'));
});
