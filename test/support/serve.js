const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { serveFolder } = require('../../dist/lib/verify/browser/static-server');

/**
 * Serves a build on loopback, with index.html for every path that has no extension. The files in `chunkFiles` arrive
 * `delay` ms late, and can be held or made to fail.
 */
async function serve(outDir, { base = '/', chunkFiles = [], delay = 60, headers, routes = {}, render } = {}) {
  const requests = [];
  const held = new Set();
  const faults = new Map();
  let waiting = [];

  const fileOf = (url) => {
    const pathname = decodeURIComponent(new URL(url, 'http://127.0.0.1').pathname);
    return pathname.startsWith(base) ? pathname.slice(base.length) : undefined;
  };

  async function page(url) {
    const html = fs.readFileSync(path.join(outDir, 'index.html'), 'utf8');
    const markup = render ? await render(url) : '';
    return { type: '.html', body: html.replace('<div id="root">', (tag) => tag + markup) };
  }

  async function intercept(url) {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    const file = fileOf(url);
    if (Object.hasOwn(routes, pathname)) return { type: path.extname(pathname) || '.html', body: routes[pathname] };
    if (pathname === '/favicon.ico') return { status: 204 };
    if (!path.extname(pathname)) return page(url);
    requests.push(file ?? pathname);
    if (!file) return { status: 404 };
    if (!chunkFiles.includes(file)) return undefined;
    await sleep(delay);
    while (held.has(file)) await new Promise((resolve) => waiting.push(resolve));
    const fault = faults.get(file);
    if (fault && fault.times-- > 0) return fault.as === 'html' ? page('/') : { status: fault.as };
    return undefined;
  }

  const { origin, close } = await serveFolder(outDir, { base, headers, intercept, isLive: true });
  return {
    origin,
    close,
    requests,
    isHeld: (url) => held.has(fileOf(url)),
    hold: (files = chunkFiles) => files.forEach((file) => held.add(file)),
    release(files = chunkFiles) {
      files.forEach((file) => held.delete(file));
      waiting.forEach((resolve) => resolve());
      waiting = [];
    },
    fail(files = chunkFiles, { times = Infinity, as = 503 } = {}) {
      files.forEach((file) => faults.set(file, { times, as }));
    },
    restore: (files = chunkFiles) => files.forEach((file) => faults.delete(file)),
  };
}

module.exports = { serve };
