const { execFile } = require('node:child_process');
const path = require('node:path');
const { bin } = require('../../package.json');
const { REPO } = require('../support/files');

/** Runs `phantom size` in a folder. */
function size(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [path.join(REPO, bin.phantom), 'size', ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** A package of these files, which a bundler may shake. */
const packageOf = (name, files) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, main: 'index.js', sideEffects: false }), ...files }).map(
      ([file, text]) => [`node_modules/${name}/${file}`, text],
    ),
  );

module.exports = { packageOf, size };
