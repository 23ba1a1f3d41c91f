// Set-ups that work without Phantom. Each must give the same page, with one request for a file and no console error.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { serve } = require('../support');
const { APP, MARKS, ROUTED, moved, stateful } = require('./support/app');
const { createSuite } = require('./support/suite');

const { project, build, watch, visit, expectWorks } = createSuite();

let app, routed;
beforeAll(async () => {
  [app, routed] = await Promise.all([project(APP), project(ROUTED, { router: 'wouter' })]);
});

/** Opens `url`, which shows the orders, and then goes to the other route. Gives the files that were requested. */
async function tour(output, { url = '/orders', ...settings } = {}) {
  const server = await serve(output.outDir, { chunkFiles: output.chunkFiles, delay: 10, ...settings });
  const steps = async ({ page, text }) => {
    expect(await text('#Orders')).toContain('Orders body');
    await page.evaluate(() => history.pushState(null, '', '/'));
    expect(await text('#Home')).toContain('Home body');
  };
  await visit(server, steps, url);
  expect(server.requests).toEqual([...new Set(server.requests)]);
  expect(server.requests).toEqual(expect.arrayContaining(output.chunkFiles));
  return server.requests;
}

const preloaderOf = (output) => /phantom-preload\.\w+\.js/.exec(output.read('index.html'))?.[0];
const policy = (text) => ({ headers: { 'content-security-policy': text } });

describe.each([
  ['the plugin', { data: 'plugin' }],
  ['the loader', { data: 'loader' }],
  ['Rspack', { data: 'plugin', rspack: true }],
])('a Content-Security-Policy, with %s', (_name, settings) => {
  let output;
  beforeAll(async () => {
    output = await build(routed, (config, { data, add }) => add(data), settings);
  });

  test('that asks for a nonce', () => {
    const page = output.read('index.html').replaceAll('<script', '<script nonce="n0nce"');
    return tour(output, { ...policy("script-src 'nonce-n0nce'"), routes: { '/orders': page } });
  });

  test('that asks for Trusted Types', () => tour(output, policy("require-trusted-types-for 'script'")));
});

test("with `output.trustedTypes`, only the app's own policy is made", async () => {
  const output = await build(routed, (config, { plugin }) => ((config.output.trustedTypes = 'shop'), plugin()));
  await tour(output, policy("require-trusted-types-for 'script'; trusted-types shop"));
});

test("a public path and a nonce that the entry's body sets serve the first route too", async () => {
  const main = APP['src/main.tsx'].replace('createRoot(d', "__webpack_public_path__ = '/cdn/';\n__webpack_nonce__ = 'n0nce';\n$&");
  const output = await build(await project({ ...ROUTED, 'src/main.tsx': main }, { router: 'wouter' }), (config, { plugin }) => plugin());
  const digest = createHash('sha256').update(output.read('main.js')).digest('base64');
  const page = output.read('index.html').replace(/<script[^>]*main\.js"/, `$& integrity="sha256-${digest}"`);
  const routes = { '/orders': page, '/main.js': output.read('main.js') };
  await tour(output, { base: '/cdn/', routes, ...policy(`script-src 'sha256-${digest}' 'nonce-n0nce'`) });
});

test.each(['anonymous', 'use-credentials'])('`crossOriginLoading: %s` uses what was preloaded', async (data) => {
  const configure = (config, { data, plugin }) => ((config.output.crossOriginLoading = data), plugin());
  await tour(await build(routed, configure, { data }));
});

test.each(['[name].[contenthash].js', '[name].js'])('subresource integrity, with %s', async (data) => {
  const configure = (config, { data, plugin }) => {
    Object.assign(config.output, { crossOriginLoading: 'anonymous', filename: data, chunkFilename: data });
    config.optimization.realContentHash = true;
    config.plugins.push(new (require('webpack-subresource-integrity').SubresourceIntegrityPlugin)());
    plugin();
  };
  const output = await build(routed, configure, { data });
  expect(output.read('index.html')).toMatch(/phantom-preload[^>]* integrity="sha384-/);
  expect(await tour(output)).toContain(preloaderOf(output));
});

test('the preloader comes after <base>', async () => {
  const output = await build(
    await project({ ...ROUTED, 'src/App.tsx': ROUTED['src/App.tsx'].replace('/orders', '/orders/:id') }, { router: 'wouter' }),
    (config, { plugin }) => {
      config.output.publicPath = 'auto';
      config.plugins[0] = new config.plugins[0].constructor({ template: 'index.html', base: '/' });
      plugin();
    },
  );
  expect(await tour(output, { url: '/orders/1' })).toContain(preloaderOf(output));
});

test('a rebuild that cleans the output keeps the preloader, and brings it up to date', async () => {
  const changing = await project(ROUTED, { router: 'wouter' });
  const watcher = watch(changing, (config, { plugin }) => {
    config.output.clean = true;
    config.plugins[0] = new config.plugins[0].constructor({ template: 'index.html' });
    plugin();
  });
  await watcher.until((output) => output.filesOf('Orders body'));
  changing.write({ 'src/Orders.tsx': stateful('Orders', 'Orders body, edited') });
  const output = await watcher.until((latest) => latest.filesOf('edited') && latest);
  watcher.close();
  expect(output.read(preloaderOf(output))).toContain(output.filesOf('edited')[0]);
});

describe('output that is used as one file', () => {
  test.each(['plugin', 'loader'])('a library is left whole by the %s, which says so', async (data) => {
    const output = await build(app, (config, { data, add }) => ((config.output.library = 'Shop'), add(data)), { data });
    expect(output.chunkFiles).toEqual([]);
    expect([...output.logs, ...output.reasons].join()).toContain('`output.library` is set');
  });

  test('a page with its scripts inlined is left whole, and the summary says so', async () => {
    app.write({
      'inline.ejs': `<!doctype html><div id="root"></div>
<script><%= compilation.assets['main.js'].source().toString().replaceAll('<scr', '<\\\\x73cr') %></script>`,
    });
    const output = await build(app, (config, { plugin }) => {
      config.plugins[0] = new config.plugins[0].constructor({ template: 'inline.ejs', inject: false, minify: false });
      plugin();
    });
    expect(output.logs).toEqual([expect.stringContaining('a page has its scripts inlined')]);
    expect([output.errors, output.warnings, moved(output)]).toEqual([[], [], []]);
    fs.rmSync(path.join(output.outDir, 'main.js'));
    expect(fs.readdirSync(output.outDir)).toEqual(['index.html']);
    expect(MARKS.filter((mark) => output.read('index.html').includes(mark))).toEqual(MARKS);
    await expectWorks(output);
  });
});

test('a build that plans no module warns, and says what to do', async () => {
  const output = await build(app, (config, { plugin }) => {
    config.entry = `data:text/javascript,import ${JSON.stringify(`${config.context}/src/main.tsx`)}`;
    plugin();
  });
  expect(output.warnings).toEqual([expect.stringMatching(/^Phantom split nothing.*give the bundler an entry/)]);
});

test.each([
  ['the plugin', 'plugin', false],
  ['the loader', 'loader', false],
  ["Rspack's plugin", 'plugin', true],
])('two builds with no name on one page each open their own dialog, with %s', async (_, data, rspack) => {
  const appNamed = (name) => ({
    'package.json': '{ "private": true }',
    'src/main.tsx': APP['src/main.tsx'].replace("document.getElementById('root')!", 'document.currentScript!.parentElement!'),
    'src/App.tsx': `import React, { useState } from 'react';
      import Dialog from './Dialog';
      export default function App() {
        const [isOpen, setOpen] = useState(false);
        return <main><button onClick={() => setOpen(true)} />{isOpen && <Dialog />}</main>;
      }`,
    'src/Dialog.tsx': stateful('Dialog', `Dialog of ${name}`),
  });
  const outDir = fs.mkdtempSync(path.join(app.root, 'page-'));
  const configure = (config, { data, add }) => ((config.output.publicPath = 'auto'), add(data));
  for (const name of ['tea', 'cake']) {
    const output = await build(await project(appNamed(name)), configure, { data, rspack });
    expect(output.chunkFiles).toHaveLength(1);
    fs.cpSync(output.outDir, path.join(outDir, name), { recursive: true });
    fs.appendFileSync(path.join(outDir, 'index.html'), `<div id="${name}"><script src="/${name}/main.js"></script></div>`);
  }
  await visit({ outDir, chunkFiles: [] }, async ({ click, text }) => {
    for (const name of ['tea', 'cake']) {
      await click(`#${name} button`);
      expect(await text(`#${name} section`)).toBe(`Dialog of ${name} 0`);
    }
  });
});
