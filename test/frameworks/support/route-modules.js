// The tests of a Vite framework whose routes are modules.
const path = require('node:path');
const { createApp } = require('./app');
const shop = require('./shop');

/** `build`, `serve(folder)` and `dev` are its commands. `unlisted` matches the scripts that it writes after the build. */
function testRouteModules(name, { build, serve, dev, helpPath, unlisted }) {
  const app = createApp(name);
  const { open, visit } = shop.shopper();

  test('the app behaves as it does unsplit', async () => {
    const [whole, split] = [{ OUT_DIR: 'whole', UNSPLIT: '1' }, { OUT_DIR: 'split' }];
    await app.run(build, whole);
    const output = await app.run(build, split);
    expect(output).toMatch(shop.SUMMARY);
    expect(output).not.toContain('Phantom');
    shop.expectNoServerCode(path.join(app.root, 'split/client'));

    const start = (env) => app.start(serve(env.OUT_DIR), env);
    const [[right], [seen]] = [await visit(await start(whole)), await visit(await start(split))];
    shop.expectSameShop(right, seen);
    const { pages } = shop.expectManifest(app, 'split/client', '/', seen, unlisted);
    expect(pages.map(({ path }) => path).sort()).toEqual(['/', helpPath]);
    expect(app.read('split/client/report.html')).toContain(helpPath);
  });

  test('the dev server', async () => {
    const server = await app.start(dev, { OUT_DIR: 'dev' });
    await shop.expectDevServer(app, await open(server, '/'));
    expect(server.output()).not.toContain('Phantom');
  });
}

module.exports = { testRouteModules };
