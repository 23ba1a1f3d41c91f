// A project's own build command. Its build.json chooses the bundler and Phantom's options.
const fs = require('node:fs');
const path = require('node:path');

const root = process.cwd();
const { bundler = 'webpack', options = {}, cache, loaderAlone, ...settings } = JSON.parse(fs.readFileSync('build.json'));

function configure(config) {
  if (cache) config.cache = { type: 'filesystem', cacheDirectory: path.join(root, '.cache') };
  if (loaderAlone) config.module.rules.push({ test: /\.jsx?$/, enforce: 'pre', loader: 'phantom-loader', options });
}

require(`../support/bundlers/${bundler}`)
  .build(
    { root, entry: 'src/main.jsx' },
    { ...settings, outDir: path.join(root, 'dist'), phantom: !loaderAlone && options, configure: { webpack: configure } },
  )
  .then(({ warnings }) => warnings.forEach((warning) => console.log(`warning: ${warning}`)));
