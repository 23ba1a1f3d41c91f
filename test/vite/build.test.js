const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { pageFor, viteProjects } = require('../support/bundlers/vite-cli');
const { PROMO, filesOf, namesIn, underSrc, visitor } = require('../support/bundlers/vite-steps');
const { shown } = require('../support/steps');
const { heavy } = require('../support/stock');

const create = viteProjects();
const visit = visitor();

const routes = (...names) => `import { Route } from 'wouter';
${names.map((name) => `import ${name} from './${name}';`).join('\n')}

export default function App() {
  return <main>${names.map((name) => `<Route path="/*/${name.toLowerCase()}" component={${name}} />`).join('')}</main>;
}
`;

describe.each([8, 5])('Vite %i', (vite) => {
  test.each(['default', 'swc'])('splits when listed after the %s React plugin, with source maps', async (plugin) => {
    // With these options, each plugin compiles the source in a hook that is as early as a plugin's can be.
    const early = plugin === 'swc' ? '{ plugins: [] }' : vite === 5 ? '{ babel: { plugins: [() => ({})] } }' : '';
    const project = await create(PROMO, { vite, plugin, plugins: `react(${early}), phantom()` });
    const built = await project.build('--sourcemap');
    expect(namesIn(built.manifest)).toEqual(['clear', 'lazy(Promo)', 'save']);
    expect(built.stdout).toContain('Moved 0 routes, 1 component and 2 handlers into 2 chunks');
    expect(built.stderr).not.toMatch(/sourcemap|phantom/i);
    expect([built.holding('cart-saved'), built.holding('cart-cleared')]).toEqual(Array(2).fill(filesOf(built, 'save')));

    for (const [text, line] of [
      ['cart-saved', 6],
      ['Show', 10],
    ]) {
      const [file] = built.holding(text).filter((name) => RegExp(`["\`]${text}["\`]`).test(built.files[name]));
      const before = built.files[file].split(RegExp(`(?=["\`]${text}["\`])`))[0].split('\n');
      const map = new SourceMap(JSON.parse(built.files[`${file}.map`]));
      const { originalSource, originalLine } = map.findEntry(before.length - 1, before.at(-1).length);
      expect([originalSource, originalLine + 1]).toEqual([expect.stringContaining('src/App.jsx'), line]);
    }

    const { page, settle, writes, errors } = await visit(built, '/');
    await page.click('#show');
    await page.click('#save');
    await settle();
    expect([await shown(page, 'Promo'), await writes(), errors]).toEqual([['Promo'], ['cart=cart-saved'], []]);
  });

  test("resolves as Vite does, and keeps the user's chunks", async () => {
    const widget = (name) => `export default function ${name}() {
  const open${name} = () => localStorage.setItem('opened', '${name}');
  return <button id="${name}" onClick={open${name}}>${name}</button>;
}
`;
    const files = underSrc({
      ...heavy('aliased/Aliased', 'mapped/Mapped', 'manual/One', 'manual/Two'),
      'label.js': "export default 'Show';\n",
      'near/Near.jsx': widget('Near'),
      'far/Far.jsx': widget('Far'),
      'themes/dark.css': 'main { color: rgb(1, 2, 3) }',
      'Themed.jsx': `import 'virtual:greeting';
${heavy('Themed')['Themed.jsx']}`,
      'Globbed.jsx': `const themes = import.meta.glob('./themes/*.css', { eager: true });
${heavy('Globbed')['Globbed.jsx'].replace('{label}', '{Object.keys(themes)}')}`,
      'App.tsx': `import { lazy, Suspense, useState } from 'react';
import Aliased from '@/aliased/Aliased';
import Mapped from '~mapped/Mapped';
import Globbed from './Globbed';
import label from './label';
import One from './manual/One';
import Two from './manual/Two';
import Themed from './Themed';

const near = import.meta.glob('./near/*.jsx');
const far = import.meta.glob('@/far/*.jsx');

export default function App() {
  const [show, setShow] = useState(false);
  const [widgets] = useState(() => Object.values({ ...near, ...far }).map((load) => lazy(load)));
  return (
    <main>
      <button id="show" onClick={() => setShow(true)}>{label}</button>
      <Suspense>{widgets.map((Widget, index) => <Widget key={index} />)}</Suspense>
      {show && <Aliased />}{show && <Mapped />}{show && <One />}{show && <Two />}{show && <Themed />}
      {show && <Globbed />}
    </main>
  );
}
`,
    });
    files['tsconfig.json'] = JSON.stringify({
      compilerOptions: { allowJs: true, jsx: 'react-jsx', paths: { '~mapped/*': ['./src/mapped/*'] } },
    });
    const virtual = `{
      name: 'greeting',
      resolveId: (id) => (id === 'virtual:greeting' ? '\\0greeting.js' : null),
      load: (id) => (id === '\\0greeting.js' ? 'document.title = "greeted"' : null),
    }`;
    // Vite 5 leaves tsconfig paths to a plugin.
    const paths = `{
      name: 'paths',
      resolveId(id, importer, options) {
        return id.startsWith('~') ? this.resolve(id.replace('~', '/src/'), importer, options) : null;
      },
    }`;
    const project = await create(files, {
      vite,
      plugins: `phantom(), react(), ${virtual}, ${vite === 5 ? paths : ''}`,
      config: `base: '/shop/',
        resolve: { alias: { '@': process.cwd() + '/src' }, tsconfigPaths: true },
        build: {
          commonjsOptions: { include: [/node_modules/, /src/] },
          rollupOptions: {
            output: { manualChunks: (id) => (/manual/.test(id) ? 'mine' : /node_modules/.test(id) ? 'vendor' : null) },
          },
        }`,
    });
    const built = await project.build();
    expect(namesIn(built.manifest)).toEqual([
      ...['Aliased', 'Mapped', 'One', 'Themed', 'Two'].map((name) => `lazy(${name})`),
      'openFar',
      'openNear',
    ]);

    const { page, settle, writes, errors, requests } = await visit(built, '/shop/', { base: '/shop/' });
    const color = await page.$eval('main', (main) => getComputedStyle(main).color);
    expect([await page.title(), color]).toEqual(['greeted', 'rgb(1, 2, 3)']);
    expect(requests).not.toContain(built.holding('Aliased body')[0]);
    expect(built.holding('Two body')).toEqual([expect.stringMatching(/^assets\/mine-/)]);
    for (const id of ['#show', '#Near', '#Far']) await page.click(id);
    await settle();
    expect(await shown(page)).toEqual(['Aliased', 'Mapped', 'One', 'Two', 'Themed', 'Globbed']);
    expect([await writes(), errors]).toEqual([['opened=Near', 'opened=Far'], []]);
  });

  test("preloads each page's own routes, under a relative base", async () => {
    const main = (app) => `import { createRoot } from 'react-dom/client';
import App from './${app}';

createRoot(document.getElementById('root')).render(<App />);
`;
    const sources = { 'App.jsx': routes('Shop', 'Cart'), 'Admin.jsx': routes('Users'), 'staff.jsx': main('Admin') };
    const inline = '<script type="module">import "../src/staff.jsx";</script>';
    const project = await create(
      {
        ...underSrc({ ...heavy('Shop', 'Cart', 'Users'), ...sources }),
        'admin/index.html': pageFor('').replace(/<script.*script>/, (tag) => `<!-- ${tag} -->${inline}`),
      },
      {
        vite,
        router: 'wouter',
        config: "base: './', build: { rollupOptions: { input: ['index.html', 'admin/index.html'] } }",
      },
    );
    const built = await project.build();
    const preloaderOf = (html) => /src="([^"]*phantom-preload[^"]*)"/.exec(built.files[html])[1];
    const named = (html) => {
      const code = built.files[path.posix.join(path.posix.dirname(html), preloaderOf(html))];
      return ['Shop', 'Cart', 'Users'].filter((name) => code.includes(built.holding(`${name} body`)[0]));
    };
    expect([named('index.html'), named('admin/index.html')]).toEqual([['Shop', 'Cart'], ['Users']]);

    const html = built.files['admin/index.html'];
    const preloaderAlone = html.replace(/<script type="module".*script>/g, '');
    const files = filesOf(built, 'lazy(Users)');
    const { requests } = await visit(built, '/admin/users', { routes: { '/admin/users': preloaderAlone } });
    expect(requests).toEqual(expect.arrayContaining(files));
    const { page, errors } = await visit(built, '/admin/users', { routes: { '/admin/users': html } });
    expect([await shown(page, 'Users'), errors]).toEqual([['Users'], []]);
  });

  test('plans a parent again when its child is edited in watch mode', async () => {
    const project = await create(PROMO, { vite });
    const watcher = project.run('build', '--watch', '--minify', 'false');
    const read = (name) => fs.readFileSync(path.join(project.root, 'dist', name), 'utf8');
    const rebuilt = async () => {
      await watcher.printed(/built in/);
      const entry = read(/src="\/([^"]+)"/.exec(read('index.html'))[1]);
      return [namesIn(JSON.parse(read('phantom.manifest.json'))), entry.includes('Promo body')];
    };
    expect(await rebuilt()).toEqual([['clear', 'lazy(Promo)', 'save'], false]);
    project.write({ 'src/Promo.jsx': `'use no phantom';\n${PROMO['src/Promo.jsx']}` });
    expect(await rebuilt()).toEqual([['clear', 'save'], true]);
  });
});

test('offers the hooks, writes outside the output folder, and warns once of a file that it cannot read', async () => {
  const tapped = `((plugins) => {
    plugins[0].api.hooks.decisions.tap('test', (decisions) =>
      decisions.map((decision) => (decision.name === 'clear' ? { ...decision, extracted: false } : decision)));
    return plugins;
  })(phantom({ silent: true, manifestPath: '../meta/splits.json' }))`;
  const dialect = "{ name: 'dialect', enforce: 'pre', transform: (code) => code.replace('@@ ', '') }";
  const files = {
    ...PROMO,
    'src/App.jsx': `import './odd';\n${PROMO['src/App.jsx']}`,
    'src/odd.js': "@@ document.title = 'odd';\n",
  };
  const project = await create(files, { plugins: `${tapped}, ${dialect}, react()` });
  const { stdout, stderr } = await project.build();
  const manifest = JSON.parse(fs.readFileSync(path.join(project.root, 'meta/splits.json'), 'utf8'));
  expect(namesIn(manifest)).toEqual(['lazy(Promo)', 'save']);
  expect(stderr.match(/Phantom.*/g)).toEqual([expect.stringMatching(/^Phantom left src\/odd\.js:1:\d+ unsplit/)]);
  expect(stdout).not.toContain('[phantom]');
});

test('listed twice, it splits once; and a report does not replace the page', async () => {
  const project = await create(PROMO, { plugins: "phantom({ reportPath: 'index.html' }), phantom(), react()" });
  const built = await project.build();
  expect(built.stdout.match(/Moved.*handlers/g)).toEqual(['Moved 0 routes, 1 component and 2 handlers']);
  expect(built.stderr).toContain('Phantom did not write index.html');
  const { page, settle, writes } = await visit(built, '/');
  await page.click('#save');
  await settle();
  expect(await writes()).toEqual(['cart=cart-saved']);
});

test('splits a project in a folder with `#` in its path', async () => {
  const project = await create(PROMO);
  const root = path.join(project.root, 'c#', 'app');
  for (const name of ['src', 'index.html', 'vite.config.mjs'])
    fs.cpSync(path.join(project.root, name), path.join(root, name), { recursive: true });
  const built = await project.build(root);
  expect(namesIn(built.manifest)).toEqual(['clear', 'lazy(Promo)', 'save']);
  expect(built.holding('cart-saved')).toEqual(filesOf(built, 'save'));
  const { page, text, errors } = await visit(built);
  await page.click('#show');
  expect([await text('#Promo'), errors]).toEqual([expect.stringContaining('Promo body'), []]);
});
