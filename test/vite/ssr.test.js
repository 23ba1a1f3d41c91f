const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { viteProjects } = require('../support/bundlers/vite-cli');
const { PROMO, filesOf, namesIn, underSrc, visitor } = require('../support/bundlers/vite-steps');
const { keptServerNodes, recordServerNodes } = require('../support/steps');
const { aboveTheFold, heavy } = require('../support/stock');

const create = viteProjects();
const visit = visitor();

test.each([8, 5])(
  "Vite %i leaves a server build as it is, and the split client hydrates that build's HTML",
  async (vite) => {
    const files = underSrc({
      ...aboveTheFold,
      ...heavy('Reviews', 'Promo'),
      'App.jsx': `import { useState } from 'react';
import Hero from './Hero';
import Intro from './Intro';
import Promo from './Promo';
import Reviews from './Reviews';

export default function App() {
  const [show, setShow] = useState(false);
  return <main><button id="show" onClick={() => setShow(true)}>Show</button><Hero /><Intro /><Reviews />{show && <Promo />}</main>;
}
`,
      'server.jsx': `import { renderToString } from 'react-dom/server';
import App from './App';

export const render = () => renderToString(<App />);
`,
    });
    const config =
      "build: { rollupOptions: { output: { entryFileNames: mode === 'production' ? undefined : '[name].mjs' } } }";
    const project = await create(files, { vite, hydrate: true, realReact: true, config });
    const server = await project.build('--ssr', 'src/server.jsx', '--mode', 'server');
    expect(server.files).toEqual((await project.build('--ssr', 'src/server.jsx', '--mode', 'unsplit')).files);
    const script = `import(${JSON.stringify(path.join(server.outDir, 'server.mjs'))}).then((m) => console.log(m.render()))`;
    const markup = execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' });

    const client = await project.build();
    expect(namesIn(client.manifest)).toEqual(['lazy(Promo)']);
    const settings = {
      render: () => markup.trim(),
      init: recordServerNodes,
      chunkFiles: filesOf(client, 'lazy(Promo)'),
    };
    const { page, text, errors } = await visit(client, '/', settings);
    await page.click('#Reviews button');
    await page.click('#show');
    expect(await text('#Promo')).toContain('Promo body');
    expect([await text('#Reviews button'), await keptServerNodes(page), errors]).toEqual(['1', true, []]);
  },
);

test.each([
  [8, true],
  [5, true],
  [8, undefined],
])("Vite %i's dev server, with `dev: %s`, splits a module only if asked, and never for the server", async (vite, dev) => {
  const project = await create(PROMO, { vite, realReact: true, plugins: `phantom({ dev: ${dev} }), react()` });
  const script = `const server = await (await import('vite')).createServer({
      server: { middlewareMode: true, hmr: false, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
      logLevel: 'silent',
    });
    const page = await server.transformRequest('/src/App.jsx');
    const { default: App } = await server.ssrLoadModule('/src/App.jsx');
    console.log(JSON.stringify([page.code, String(App)].map((code) => code.includes('cart-saved'))));
    process.exit();`;
  const options = { cwd: project.root, encoding: 'utf8', env: { ...process.env, NODE_ENV: 'development' } };
  expect(JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options))).toEqual([
    !dev,
    true,
  ]);
});

test.each([
  [undefined, []],
  [true, ['clear', 'lazy(Promo)', 'save']],
])('a watching build in development mode, with `dev: %s`, writes a manifest of its splits', async (dev, names) => {
  const project = await create(PROMO, { plugins: `phantom({ dev: ${dev} }), react()` });
  await project.run('build', '--watch', '--mode', 'development').printed(/built in/);
  const manifest = JSON.parse(fs.readFileSync(path.join(project.root, 'dist/phantom.manifest.json')));
  expect([manifest.version, namesIn(manifest)]).toEqual([1, names]);
  expect(fs.readdirSync(path.join(project.root, 'dist/assets')).length > 1).toBe(!!dev);
});

test.each([
  ['`ssr: true`', { plugins: 'phantom({ ssr: true }), react()' }],
  ['a build for one file', { config: "build: { rollupOptions: { output: { format: 'iife' } } }" }],
  ['a library', { config: "build: { lib: { entry: 'src/App.jsx', formats: ['es'] } }" }],
])('%s gives the output of a build without Phantom', async (_name, settings) => {
  const project = await create(PROMO, settings);
  const { files, stdout } = await project.build();
  expect(files).toEqual((await project.build('--mode', 'unsplit')).files);
  expect(stdout.includes('[phantom] Left the build whole')).toBe(!settings.plugins);
});

test('splits the client environment and not the server, in one run', async () => {
  const config = `builder: { sharedPlugins: true },
    environments: { edge: { consumer: 'server', build: { outDir: 'edge', rollupOptions: { input: 'src/App.jsx' } } } }`;
  const project = await create(PROMO, { config });
  await project.run('build').printed(/built in[^]*built in/);
  const read = (name) => fs.readFileSync(path.join(project.root, name), 'utf8');
  expect(namesIn(JSON.parse(read('dist/phantom.manifest.json')))).toEqual(['clear', 'lazy(Promo)', 'save']);
  const emitted = fs
    .readdirSync(path.join(project.root, 'edge'), { recursive: true })
    .filter((name) => /\./.test(name));
  expect(emitted.map((name) => read(`edge/${name}`))).toEqual([expect.stringMatching(/Promo body[^]*cart-saved/)]);
});
