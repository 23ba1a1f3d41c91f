const fs = require('node:fs');
const path = require('node:path');
const { REACT_BUNDLE } = require('../vendor');

/** A quick production configuration for a project from `createProject`, without Phantom. */
function webpackConfig({ root, entry }, settings = {}) {
  const HtmlWebpackPlugin = require('html-webpack-plugin');
  const MiniCssExtractPlugin = require('mini-css-extract-plugin');
  const { EsbuildPlugin } = require('esbuild-loader');
  const { outDir = path.join(root, 'dist'), base = '/', alias = {}, minify = false, react = 19 } = settings;
  const { jsx = react === 16 ? 'classic' : 'automatic' } = settings;
  const compile = (test, loader) => ({
    test,
    exclude: /node_modules/,
    loader: require.resolve('esbuild-loader'),
    options: { loader, target: 'es2022', jsx: jsx === 'classic' ? 'transform' : 'automatic', tsconfigRaw: {} },
  });
  return {
    mode: 'production',
    context: root,
    entry: `./${entry}`,
    output: { path: outDir, publicPath: base, filename: '[name].js', chunkFilename: '[name].[contenthash:8].js' },
    resolve: {
      // A linked package gets the project's React.
      modules: [path.join(root, 'node_modules'), 'node_modules'],
      extensions: ['.tsx', '.ts', '.jsx', '.js'],
      alias: Object.fromEntries(Object.entries(alias).map(([name, target]) => [name, path.join(root, target)])),
    },
    module: {
      noParse: REACT_BUNDLE,
      rules: [
        compile(/\.tsx$/, 'tsx'),
        compile(/\.ts$/, 'ts'),
        compile(/\.jsx?$/, 'jsx'),
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, require.resolve('css-loader')] },
      ],
    },
    optimization: { minimize: minify, minimizer: [new EsbuildPlugin({ target: 'es2022' })], realContentHash: false },
    performance: false,
    plugins: [
      new HtmlWebpackPlugin({ templateContent: fs.readFileSync(path.join(root, 'index.html'), 'utf8'), minify: false }),
      new MiniCssExtractPlugin(),
    ],
  };
}

/** Runs the compiler once and gives its stats. A build with errors rejects, unless `allowErrors` is set. */
function runWebpack(config, { allowErrors = false } = {}) {
  return new Promise((resolve, reject) => {
    require('webpack')(config, (error, stats) => {
      if (error) reject(error);
      else if (stats.hasErrors() && !allowErrors) reject(new Error(stats.toString('errors-only')));
      else resolve(stats);
    });
  });
}

/** The emitted scripts that load at start-up, those that load on demand, and the warnings. */
function describeStats({ compilation }) {
  const scripts = (initial) =>
    [...compilation.chunks]
      .filter((chunk) => chunk.canBeInitial() === initial)
      .flatMap((chunk) => [...chunk.files].filter((file) => /\.m?js$/.test(file)));
  const warnings = compilation.getWarnings().map((warning) => warning.message);
  return { entryFiles: scripts(true), chunkFiles: scripts(false), warnings };
}

/** The resource of each module that is in some chunk. */
function modulesOf({ compilation: { chunks, chunkGraph } }) {
  return [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? module.nameForCondition() ?? []);
}

async function build(project, settings) {
  const config = webpackConfig(project, settings);
  if (settings.phantom) config.plugins.push(new (require('phantom-loader').PhantomPlugin)(settings.phantom));
  settings.configure?.webpack?.(config);
  const stats = await runWebpack(config);
  return { ...describeStats(stats), modules: modulesOf(stats) };
}

module.exports = { build, describeStats, runWebpack, webpackConfig };
