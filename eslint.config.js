const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const importX = require('eslint-plugin-import-x');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** The planner's passes, in the order in which they run. None imports from a later one. */
const PASSES = ['syntax', 'packages', 'facts', 'graph', 'app', 'flow', 'observations', 'cold', 'late', 'weigh', 'decisions', 'edits'];

const oneWay = (earlier, later) => ({ target: `lib/${earlier}`, from: later.map((folder) => `lib/${folder}`) });
const zones = [
  ...PASSES.slice(0, -1).map((pass, at) => oneWay(`analysis/${pass}`, PASSES.slice(at + 1).map((later) => `analysis/${later}`))),
  oneWay('analysis', ['advice', 'cli', 'next', 'output', 'pipeline', 'rewrite', 'size', 'verify', 'webpack']),
  oneWay('verify', ['cli']),
  oneWay('webpack', ['next']),
];

module.exports = defineConfig(
  { ignores: ['**/dist/', '**/.next/', '**/.tmp/', 'bench/.apps/', 'bench/.out/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx,mjs,cjs}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, ...globals.jest },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [tseslint.configs.recommended] },
  {
    files: ['{lib,vite-adapter}/**/*.{ts,mts,cts}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.mts'],
      'import-x/resolver-next': [importX.createNodeResolver({ extensions: ['.ts', '.mts'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
);
