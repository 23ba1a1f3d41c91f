const { PhantomPlugin, routeFiles } = require('phantom-loader');
const { createProject, readFiles, runWebpack, webpackConfig } = require('./support');
const { viteProjects } = require('./support/bundlers/vite-cli');
const { underSrc, visitor } = require('./support/bundlers/vite-steps');

const createVite = viteProjects();
const visit = visitor();

const PAGES = [0, 1, 2, 3, 4];
/** Every set of two or three pages has a small component of its own, so page 0 shares ten. */
const SETS = Array.from({ length: 32 }, (_, bits) => PAGES.filter((page) => bits & (1 << page)))
  .filter(({ length }) => length === 2 || length === 3)
  .map((pages) => ({ pages, name: `Badge${pages.join('')}` }));
const badgesOf = (page) => SETS.filter(({ pages }) => pages.includes(page)).map(({ name }) => name);

const badge = (name) => `import { memo } from 'react';
import { LABELS } from './labels';

const text = LABELS.prefix + '${name}';
export default memo(() => <i>{text} </i>);
`;

/** Pages 3 and 4 alone use a package that must run no sooner than they load. */
const page = (number) => `${badgesOf(number).map((name) => `import ${name} from './${name}';`).join('\n')}
${number >= 3 ? "import { stamp } from 'stamp';" : "const stamp = '';"}

export default function Page${number}() {
  return <main title="__FILLER_12KB__">${badgesOf(number).map((name) => `<${name} />`).join('')}{stamp}</main>;
}
`;

const routed = (pages) => `import { BrowserRouter, Route, Routes } from 'react-router';
${pages.map((number) => `import Page${number} from './Page${number}';`).join('\n')}

export default function App() {
  return (
    <BrowserRouter>
      <Routes>${pages.map((number) => `<Route path="/${number}" element={<Page${number} />} />`).join('')}</Routes>
    </BrowserRouter>
  );
}
`;

const APP = {
  'node_modules/stamp/package.json': '{ "name": "stamp", "main": "index.js" }',
  'node_modules/stamp/index.js': "console.error('stamp ran');\nexport const stamp = 'stamped';\n",
  ...underSrc({
    'labels.js': "export const LABELS = { prefix: '#' };\n",
    ...Object.fromEntries(SETS.map(({ name }) => [`${name}.jsx`, badge(name)])),
    ...Object.fromEntries(PAGES.map((number) => [`Page${number}.jsx`, page(number)])),
    'App.jsx': routed(PAGES),
  }),
};

async function expectPacked(built) {
  for (const number of [0, 2, 4]) {
    const files = routeFiles(built.manifest, `/${number}`);
    expect(files.length).toBeGreaterThan(1);
    expect(files.length).toBeLessThanOrEqual(5);
    const { text, errors } = await visit(built, `/${number}`);
    const labels = badgesOf(number).map((name) => `#${name} `);
    expect(await text('main')).toBe(`${labels.join('')}${number >= 3 ? 'stamped' : ''}`.trim());
    expect(errors).toEqual(number >= 3 ? ['stamp ran'] : []);
  }
}

const projects = [];
afterAll(() => projects.forEach((project) => project.remove()));

async function buildWithWebpack(files) {
  const project = await createProject(files, { router: 7 });
  projects.push(project);
  const config = webpackConfig(project);
  config.plugins.push(new PhantomPlugin());
  const lines = [];
  config.infrastructureLogging = { level: 'info', console: { info: (line) => lines.push(line) } };
  await runWebpack(config);
  const outDir = config.output.path;
  const manifest = JSON.parse(readFiles(outDir)['phantom.manifest.json']);
  return { outDir, manifest, log: lines.join('\n') };
}

test('webpack merges the small chunks that routes share', async () => expectPacked(await buildWithWebpack(APP)));

test.each([5, 8])('Vite %i merges them, and runs no effect sooner', async (vite) => {
  await expectPacked(await (await createVite(APP, { router: 7, vite })).build());
});

test("Vite 5 merges those that import the entry's code too", async () => {
  const files = { ...APP, 'src/App.jsx': `import { LABELS } from './labels';\nwindow.labels = () => LABELS.prefix;\n${routed(PAGES)}` };
  await expectPacked(await (await createVite(files, { router: 7, vite: 5 })).build());
});

test("Vite 5 draws no page's own part of a package's barrel into what it merges", async () => {
  const files = {
    ...APP,
    'node_modules/icons/package.json': '{ "name": "icons", "type": "module", "main": "index.js", "sideEffects": false }',
    'node_modules/icons/index.js': "export { dot } from './dot.js';\nexport { map } from './map.js';\n",
    'node_modules/icons/dot.js': "export const dot = () => '#';\n",
    'node_modules/icons/map.js': "export const map = () => 'only-page-four';\n",
    'src/Badge01.jsx': "import { dot } from 'icons';\nexport default () => <i>{dot()}Badge01 </i>;\n",
    'src/Page4.jsx': `import { map } from 'icons';\n${page(4).replace('<main ', '<main id={map()} ')}`,
  };
  const { holding, manifest } = await (await createVite(files, { router: 7, vite: 5 })).build();
  const [holder] = holding('only-page-four');
  expect([0, 4].map((number) => routeFiles(manifest, `/${number}`).includes(holder))).toEqual([false, true]);
});

test("Vite leaves an app's own chunking alone", async () => {
  const config = "build: { rollupOptions: { output: { manualChunks: (id) => (/labels/.test(id) ? 'mine' : null) } } }";
  const { holding, manifest } = await (await createVite(APP, { router: 7, config })).build();
  expect(holding('prefix:')).toContainEqual(expect.stringMatching(/^assets\/mine-/));
  expect(routeFiles(manifest, '/0').length).toBeGreaterThan(badgesOf(0).length);
});

describe('a page that shares a panel with each of twelve others', () => {
  const others = Array.from({ length: 12 }, (_, index) => index + 1);
  const showing = (panels) => `${panels.map((number) => `import Panel${number} from './Panel${number}';`).join('\n')}
export default () => <main title="__FILLER_12KB__">${panels.map((number) => `<Panel${number} />`).join('')}</main>;
`;
  const files = underSrc({
    'App.jsx': routed([0, ...others]),
    'Page0.jsx': showing(others),
    ...Object.fromEntries(
      others.flatMap((number) => [
        [`Page${number}.jsx`, showing([number])],
        [`Panel${number}.jsx`, `export default () => <i title="__FILLER_12KB__">panel-${number};</i>;\n`],
      ]),
    ),
  });

  function expectTenFiles({ manifest, outDir }) {
    const output = readFiles(outDir);
    const panelsAt = (url) => routeFiles(manifest, url).flatMap((file) => output[file].match(/panel-\d+;/g) ?? []);
    expect([...routeFiles(manifest, '/0'), ...Object.keys(output).filter((file) => /phantom-preload/.test(file))]).toHaveLength(10);
    expect(panelsAt('/0')).toHaveLength(12);
    // Four merges, each of which gives two pages one panel more.
    expect(others.flatMap((number) => panelsAt(`/${number}`))).toHaveLength(12 + 8);
  }

  test('takes ten files under webpack', async () => expectTenFiles(await buildWithWebpack(files)));

  test('takes ten files under Vite, beside one for the entry', async () => {
    const built = await (await createVite(files, { router: 7, vite: 8 })).build();
    expectTenFiles(built);
    expect(built.holding('createRoot')).toEqual([expect.stringMatching(/^assets\/index-/)]);
  });
});

test('under Vite, an entry that awaits a chunk of its own still starts', async () => {
  const late = underSrc({
    'App.jsx': `import { LABELS } from './labels';
const { text } = await import('./late');
export default () => <main>{LABELS.prefix + text}</main>;
`,
    'labels.js': 'export const LABELS = { prefix: location.pathname };\n',
    'late.js': "import { LABELS } from './labels';\nexport const text = LABELS.prefix + 'late';\n",
  });
  const { text } = await visit(await (await createVite(late, { vite: 8 })).build(), '/');
  expect(await text('main')).toBe('//late');
});

describe('splits that save less than the runtime weighs', () => {
  // Its bulk is comments, which are never shipped.
  const appWith = (helpers) => {
    const names = Array.from({ length: helpers }, (_, index) => `helper${index}`);
    const small = (number) => `${names.map((name) => `import { ${name} } from './${name}';`).join('\n')}
${`// What page ${number} is for.\n`.repeat(600)}export default () => <main>{[${names}].join()}</main>;
`;
    return underSrc({
      'App.jsx': routed([0, 1]),
      'Page0.jsx': small(0),
      'Page1.jsx': small(1),
      ...Object.fromEntries(
        names.map((name) => [`${name}.js`, `${'// A remark.\n'.repeat(200)}export const ${name} = '${name}';\n`]),
      ),
    });
  };

  test('are not made, and the summary says so', async () => {
    const { manifest, log } = await buildWithWebpack(appWith(20));
    expect(manifest.entries).toEqual([]);
    expect(log).toContain("Left the build whole: its splits would save less than Phantom's runtime adds.");
  });

  test('are made in a small app', async () => {
    const { manifest, log } = await buildWithWebpack(appWith(2));
    expect(manifest.entries).toHaveLength(2);
    expect(log).toContain('Moved 2 routes');
  });
});
