const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const terser = require('terser');

const root = path.join(__dirname, '..');
const at = (file) => path.join(root, file);

/** tsc leaves the output of a source that has moved, and a stale `a.js` would hide a new `a/index.js`. */
function removeStaleOutput() {
  if (!fs.existsSync(at('dist/lib'))) return;
  for (const name of fs.readdirSync(at('dist/lib'), { recursive: true })) {
    const [, stem] = /^(.*)\.(js|d\.ts)$/.exec(name) ?? [];
    if (stem && !fs.existsSync(at(`lib/${stem}.ts`))) fs.rmSync(at(`dist/lib/${name}`));
  }
}

function compile() {
  const tsc = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--incremental'], { cwd: root, stdio: 'inherit' });
}

/** The TypeScript plugin for acorn is ESM only, and Node 18 cannot require that. Its licence goes with it. */
function bundleParserPlugin() {
  const licence = fs.readFileSync(at('node_modules/@sveltejs/acorn-typescript/LICENSE.md'), 'utf8');
  esbuild.buildSync({
    entryPoints: [at('lib/analysis/syntax/typescript-plugin.ts')],
    outfile: at('dist/lib/analysis/syntax/typescript-plugin.js'),
    absWorkingDir: root,
    banner: { js: `/*! @sveltejs/acorn-typescript\n${licence}*/` },
    bundle: true,
    platform: 'node',
    target: 'node18',
    external: ['acorn'],
  });
}

/** The members of the runtime's interfaces that are marked `@private`. No other code reads them, so they are shortened. */
function privateNames() {
  const ts = require('typescript');
  const names = fs.readdirSync(at('lib/runtime')).flatMap((name) => {
    const file = ts.createSourceFile(name, fs.readFileSync(at(`lib/runtime/${name}`), 'utf8'), ts.ScriptTarget.Latest, true);
    const marked = file.statements.filter((node) => ts.isInterfaceDeclaration(node) && ts.getJSDocPrivateTag(node));
    return marked.flatMap(({ members }) => members.map((member) => member.name.text));
  });
  return new RegExp(`^(${names.join('|')})$`);
}

function bundleRuntime(format, letter) {
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [at('lib/runtime/index.ts')],
    write: false,
    bundle: true,
    mangleProps: privateNames(),
    target: 'es2020',
    // Assigned class fields need no helper.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    format,
  });
  // terser's output gzips about 5% smaller than esbuild's own.
  // Arrows are safe here, since the runtime constructs no function of its own.
  const compress = { passes: 3, unsafe_arrows: true, hoist_funs: true };
  const { code } = terser.minify_sync(outputFiles[0].text, { ecma: 2020, toplevel: true, compress, format: { preserve_annotations: true } });
  fs.mkdirSync(at('dist/runtime'), { recursive: true });
  fs.writeFileSync(at(`dist/runtime/index.${letter}js`), code);
  fs.writeFileSync(at(`dist/runtime/index.d.${letter}ts`), "export * from '../lib/runtime/index.js';\n");
}

/** What webpack's modules import as the runtime. */
function bundleWebpackRuntime() {
  const source = fs.readFileSync(at('lib/webpack/script-loading.ts'), 'utf8');
  const { code } = esbuild.transformSync(source, { loader: 'ts', format: 'esm', target: 'es2020', minify: true });
  fs.writeFileSync(at('dist/runtime/webpack.mjs'), `export * from './index.mjs';\n${code}`);
}

removeStaleOutput();
try {
  compile();
} catch {
  process.exitCode = 1;
}
bundleParserPlugin();
bundleRuntime('esm', 'm');
bundleRuntime('cjs', 'c');
bundleWebpackRuntime();
