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

const APP = {
  'node_modules/stamp/package.json': '{ "name": "stamp", "main": "index.js" }',
  'node_modules/stamp/index.js': "console.error('stamp ran');\nexport const stamp = 'stamped';\n",
  ...underSrc({
    'labels.js': "export const LABELS = { prefix: '#' };\n",
    ...Object.fromEntries(SETS.map(({ name }) => [`${name}.jsx`, badge(name)])),
    ...Object.fromEntries(PAGES.map((number) => [`Page${number}.jsx`, page(number)])),
    'App.jsx': `import { BrowserRouter, Route, Routes } from 'react-router';
${PAGES.map((number) => `import Page${number} from './Page${number}';`).join('\n')}

export default function App() {
  return (
    <BrowserRouter>
      <Routes>${PAGES.map((number) => `<Route path="/${number}" element={<Page${number} />} />`).join('')}</Routes>
    </BrowserRouter>
  );
}
`,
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

test('webpack merges the small chunks that routes share', async () => {
  const project = await createProject(APP, { router: 7 });
  try {
    const config = webpackConfig(project);
    config.plugins.push(new PhantomPlugin({ silent: true }));
    await runWebpack(config);
    const outDir = config.output.path;
    await expectPacked({ outDir, manifest: JSON.parse(readFiles(outDir)['phantom.manifest.json']) });
  } finally {
    project.remove();
  }
});

test.each([5, 8])('Vite %i merges them, and runs no effect sooner', async (vite) => {
  await expectPacked(await (await createVite(APP, { router: 7, vite })).build());
});

test("Vite leaves an app's own chunking alone", async () => {
  const config = "build: { rollupOptions: { output: { manualChunks: (id) => (/labels/.test(id) ? 'mine' : null) } } }";
  const { holding, manifest } = await (await createVite(APP, { router: 7, config })).build();
  expect(holding('prefix:')).toContainEqual(expect.stringMatching(/^assets\/mine-/));
  expect(routeFiles(manifest, '/0').length).toBeGreaterThan(badgesOf(0).length);
});
