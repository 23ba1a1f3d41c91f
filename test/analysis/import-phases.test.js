const { parse } = require('../../dist/lib/analysis/syntax/parse');
const { transform } = require('../../dist/lib/pipeline/transform');
const { fileOf, planOf } = require('./support/memory-project');

describe.each(['a.js', 'a.ts', 'a.tsx'])('in %s', (file) => {
  test.each([
    ["import defer * as sheet from 'x'", 'defer', 'sheet'],
    ["import /* later */ defer/**/* as sheet from 'x' with { type: 'js' }", 'defer', 'sheet'],
    ["import source wasm from 'x'", 'source', 'wasm'],
    ["import defer from 'x'", undefined, 'defer'],
    ["import source, * as all from 'x'", undefined, 'source'],
  ])('%s', (text, phase, local) => {
    const [node] = parse(file, text).program.body;
    expect([node.phase, node.specifiers[0].local.name]).toEqual([phase, local]);
  });

  test('import.defer() is a dynamic import', () => {
    const { nodes } = parse(file, "import.defer('x').then(run); import.meta.url");
    expect(nodes.filter(({ type }) => type === 'ImportExpression').map(({ source }) => source.value)).toEqual(['x']);
  });
});

test('a deferred import is left as it is, and is never made eager, while the rest is split', async () => {
  const declaration = "import defer * as sheet from './sheet';";
  const heavy = (body) => `export default () => <p title="${'x'.repeat(30_000)}">${body}</p>;`;
  const files = {
    'App.jsx': `import { useState } from 'react';
      ${declaration}
      import Help from './Help';
      import Chart from './Chart';
      export default function App() {
        const [isOpen, setOpen] = useState(false);
        const save = async () => localStorage.setItem('rows', await sheet.write());
        return <main onClick={() => setOpen(true)}><button onClick={save} />{isOpen && <Help />}{isOpen && <Chart />}</main>;
      }`,
    'Help.jsx': heavy('Help'),
    'Chart.jsx': `import defer * as plot from './plot';\n${heavy('{plot.name}')}`,
    'sheet.js': `export const write = () => '${'y'.repeat(30_000)}';`,
    'plot.js': "window.plotted = true; export const name = 'plot';",
  };
  const { entry } = await planOf(files);
  const { code } = transform({ file: fileOf('App.jsx'), text: files['App.jsx'], edits: entry.edits });
  expect(code).toContain(declaration);
  expect(code.match(/\.\/(sheet|plot)/g)).toEqual(['./sheet']);
  expect(code).not.toContain('import Help');
});
