const fs = require('node:fs');
const path = require('node:path');
const { serveFolder } = require('../../dist/lib/verify/browser/static-server');

/**
 * Serves a built app. The server doubles as the browser's proxy and drops whatever is meant for another host:
 * Playwright's request interception would turn the HTTP cache off.
 */
async function serve(dir) {
  if (!fs.existsSync(path.join(dir, 'index.html'))) throw new Error(`${dir} has no index.html to serve.`);
  return serveFolder(dir);
}

module.exports = { serve };
