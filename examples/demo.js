// Builds the shop with and without Phantom and compares the two. Usage: node examples/demo.js [output folder]
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { gzipSync } = require('node:zlib');
const { PhantomPlugin, routeFiles } = require('phantom-loader');
const { build } = require('./build');
const shopConfig = require('./shop/webpack.config');

const URLS = ['/', '/tea/sencha', '/checkout', '/order'];

async function buildShop(folder, phantom = []) {
  const config = shopConfig();
  const plugins = config.plugins.flatMap((plugin) => (plugin instanceof PhantomPlugin ? phantom : plugin));
  await build({ ...config, output: { ...config.output, path: folder }, plugins });
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  return {
    read,
    scripts: [...read('index.html').matchAll(/<script[^>]* src="\/([^"]+)"/g)].map(([, file]) => file),
    gzipped: (files) => [...new Set(files)].reduce((sum, file) => sum + gzipSync(read(file)).length, 0),
  };
}

function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('   ')}`.trimEnd();
  console.log(['', title, ...rows.map(line)].join('\n'));
}

const bytes = (count) => `${count.toLocaleString('en-US')} B`;

async function main(outDir = path.join(__dirname, 'shop/dist')) {
  console.log('Building the shop without Phantom, then with it...');
  const unsplit = await buildShop(path.resolve(outDir, 'unsplit'));
  const reportPath = path.resolve(outDir, 'report.html');
  const split = await buildShop(path.resolve(outDir, 'split'), new PhantomPlugin({ reportPath }));
  const manifest = JSON.parse(split.read('phantom.manifest.json'));

  printTable('What was split', [
    ['Name', 'From', 'Loads on', 'Its chunks, gzipped'],
    ...manifest.entries.map(({ name, sourceFile, strategy = 'event', files }) =>
      [name, sourceFile, strategy, bytes(split.gzipped(files))]),
  ]);

  const before = unsplit.gzipped(unsplit.scripts);
  printTable("First-view JavaScript, gzipped: the page's scripts and the chunks of the URL's route", [
    ['URL', 'Without Phantom', 'With Phantom', 'Ratio'],
    ...URLS.map((url) => {
      const after = split.gzipped([...split.scripts, ...routeFiles(manifest, url)]);
      return [url, bytes(before), bytes(after), (after / before).toFixed(2)];
    }),
  ]);

  console.log(`\nThe report, with each split's reasons and what is still heavy: ${pathToFileURL(reportPath)}`);
  printTable('Try next', [
    ['npx vite examples/shop', 'Use the shop, and watch its chunks load in the network panel'],
    ['node dist/lib/cli/bin.js analyze examples/shop/src', 'See the same decisions, with no build'],
    ['node dist/lib/cli/bin.js analyze <your app>/src', 'See what Phantom would do to your own app'],
  ]);
}

main(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
