const babel = require('@babel/core');
const esbuild = require('esbuild');
const ts = require('typescript');
const { isSplit } = require('../../dist/lib/analysis/decisions');
const { transform } = require('../../dist/lib/pipeline/transform');
const { planOf } = require('./support/memory-project');

const section = (name) => `import React, { useState } from 'react';
  export function ${name}() { const [n, setN] = useState(0); return <section onClick={() => setN(1)}>{n}</section>; }`;
const SECTIONS = ['Header', 'Cart', 'Shipping', 'Payment', 'Promo', 'Editor', 'Help', 'Orders', 'Field'];

const FILES = {
  'App.jsx': `import React, { useRef, useState } from 'react';
    import { Route, Routes } from 'react-router';
    ${[...SECTIONS, 'Shell'].map((name) => `import { ${name} } from './${name}';`).join('\n')}
    export function CheckoutPage(props) {
      const [show, setShow] = useState(false);
      const editor = useRef();
      function save(e) { e.preventDefault(); sessionStorage.setItem('note', e.target.title); }
      return (
        <Shell>
          <Header /> <Cart /> <Shipping {...props} />
          <Payment />
          {show && <Promo />}
          {show ? <Editor ref={editor} /> : null}
          <>{props.items.map((item) => show && <Help key={item} {...props} />)}</>
          <form onSubmit={save}><Field /><button type="button" onClick={() => { document.title = 'Sent'; }}>Send</button></form>
          <p {...props} onClick={() => { window.location.href = '/help'; }} key="help">Help</p>
          <a href="/out" onClick={() => { localStorage.clear(); }}>Out</a>
          <input onChange={(e) => { localStorage.setItem('text', e.target.value); }} />
          <b onDoubleClick={() => setShow(true)} />
        </Shell>
      );
    }
    export const Root = () => (
      <Routes><Route path="/" element={<CheckoutPage />} /><Route path="/orders" element={<Orders />} /></Routes>
    );`,
  'Shell.jsx': `import React from 'react';
    const Context = React.createContext();
    export const Shell = ({ children }) => <Context.Provider value={1}>{children}</Context.Provider>;`,
  ...Object.fromEntries(SECTIONS.map((name) => [`${name}.jsx`, section(name)])),
  'Field.jsx': section('Field').replace('{n}', '<input name="n" />'),
};

const byBabel = (options) => (text) =>
  babel.transformSync(text, { configFile: false, presets: [['@babel/preset-react', options]] }).code;
const byTypeScript = (jsx, target) => (text) =>
  ts.transpileModule(text, { fileName: 'a.jsx', compilerOptions: { jsx, target, module: 'esnext' } }).outputText;

const COMPILERS = {
  'Babel, jsx()': byBabel({ runtime: 'automatic' }),
  'Babel, jsxDEV()': byBabel({ runtime: 'automatic', development: true }),
  'Babel, createElement()': byBabel({ runtime: 'classic' }),
  'TypeScript, jsx()': byTypeScript('react-jsx', 'es2022'),
  'TypeScript, createElement() with Object.assign': byTypeScript('react', 'es2015'),
  'esbuild, jsx() with spread helpers': (text) =>
    esbuild.transformSync(text, { loader: 'jsx', jsx: 'automatic', target: 'es2017' }).code,
};

/** The decisions on handlers and components, without what compiling changes: lines, sizes and ids. */
async function decisionsOf(files) {
  const { entry } = await planOf(files, { minSize: 0 });
  return entry.decisions
    .filter((decision) => decision.kind === 'component' || decision.reasons[0].startsWith('JSX event'))
    .map((decision) => ({ ...decision, id: undefined, line: undefined, size: undefined, segmentId: undefined }))
    .map((decision) => ({ ...decision, reasons: decision.reasons.map((reason) => reason.replace(/:\d+/g, '')) }));
}

test('the source has splits of each kind, and code that stays', async () => {
  const decisions = await decisionsOf(FILES);
  expect(decisions.filter(isSplit).map(({ name, strategy }) => `${name} ${strategy ?? 'handler'}`)).toEqual([
    'save handler',
    'onClick handler',
    'onClick handler',
    'Shipping viewport',
    'Payment viewport',
    'Promo interaction',
    'Help interaction',
    'Orders route',
  ]);
  expect(decisions.filter((decision) => !isSplit(decision))).toHaveLength(8);
});

describe.each(Object.entries(COMPILERS))('%s', (name, compile) => {
  test('gives the same decisions as JSX', async () => {
    const compiled = Object.fromEntries(Object.entries(FILES).map(([file, text]) => [file, compile(text)]));
    expect(compiled['App.jsx']).not.toContain('</');
    expect(await decisionsOf(compiled)).toEqual(await decisionsOf(FILES));
  });

  test('moves a tail that makes elements, where that is safe', async () => {
    const text = `import React from 'react';
      export const App = () => <p onClick={() => { localStorage.setItem('key', (<><b>Done</b></>).key); }} />;`;
    const { file, edits } = (await planOf({ 'App.jsx': text })).entry;
    // jsxDEV() is also given `this`, which cannot move.
    const stays = name.includes('jsxDEV');
    expect(transform({ file, text: compile(text), edits }).code.includes('localStorage')).toBe(stays);
  });

  test("takes the source's edits", async () => {
    const { file, edits } = (await planOf(FILES, { minSize: 0 })).entry;
    const glueOf = (text) => transform({ file, text, edits }).code.match(/__phantom_\w+\(|import\("[^"]+"\)/g);
    expect(glueOf(compile(FILES['App.jsx']))).toEqual(glueOf(FILES['App.jsx']));
  });
});
