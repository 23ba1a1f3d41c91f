const path = require('node:path');
const { serve } = require('../support');
const { createApp } = require('./support/app');
const shop = require('./support/shop');

const app = createApp('vite-legacy');
const { visit } = shop.shopper();

test('with no modern chunks, the first route is preloaded and fetched once', async () => {
  expect(await app.run('vite build')).toMatch(shop.SUMMARY);
  const server = await serve(path.join(app.root, 'dist'));
  const [{ observed, firstView }] = await visit(server);
  expect(observed).toEqual(shop.EXPECTED);
  expect(firstView.urls).toEqual(expect.arrayContaining([/phantom-preload/, /Counter-legacy/].map(expect.stringMatching)));
  expect(server.requests).toEqual([...new Set(server.requests)]);
});
