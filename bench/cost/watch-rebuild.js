const fs = require('node:fs');
const path = require('node:path');
const { startChild } = require('../build/child-process');
const { inTurns } = require('./in-turns');
const { compare } = require('./report');

const JOBS = {
  unsplit: { variant: 'unsplit' },
  phantom: { variant: 'phantom', phantomOptions: { silent: true } },
  dev: { variant: 'phantom', phantomOptions: { silent: true, dev: true } },
};
const VARIANTS = Object.keys(JOBS);
const WARM_UP_EDITS = 2;

// The copy sits beside the app, where it finds the same packages. Files as new as the copy would start a rebuild.
function copyApp(root, variant) {
  const copy = `${root}-watch-${variant}`;
  fs.rmSync(copy, { recursive: true, force: true });
  fs.cpSync(root, copy, { recursive: true });
  const anHourAgo = new Date(Date.now() - 3600e3);
  for (const name of ['', ...fs.readdirSync(copy, { recursive: true })]) {
    fs.utimesSync(path.join(copy, name), anHourAgo, anHourAgo);
  }
  return copy;
}

/** Development rebuilds after one text in one leaf component changes, without and with Phantom. */
async function measureWatchRebuilds(app, appRoot, { edits, out }) {
  const watchers = {};
  try {
    for (const variant of VARIANTS) {
      const root = copyApp(appRoot, variant);
      const child = startChild(require.resolve('./watch-child'), { cwd: root, env: { NODE_ENV: 'development' } });
      watchers[variant] = { root, child };
      const outDir = path.join(out, app.name, `${variant}-watch`);
      const job = { app, root, outDir, mode: 'development', ...JOBS[variant] };
      const { wallMs } = await child.ask({ job });
      console.error(`Watching ${app.name}, ${variant}, after ${(wallMs / 1000).toFixed(1)} s`);
    }
    const editLeaf = (variant) => {
      const { root, child } = watchers[variant];
      return child.ask({ leaf: { ...app.leaf, file: path.join(root, app.leaf.file) } });
    };
    await inTurns(VARIANTS, WARM_UP_EDITS, editLeaf);
    const { unsplit, phantom, dev } = await inTurns(VARIANTS, edits, editLeaf);
    const figure = { subject: app.name, field: 'cpuMs' };
    return [
      compare({ ...figure, name: 'Edit in development, CPU', limit: 1 }, unsplit, phantom),
      compare({ ...figure, name: 'Edit with `dev: true`, CPU' }, unsplit, dev),
    ];
  } finally {
    for (const { root, child } of Object.values(watchers)) {
      await child.stop();
      fs.rmSync(root, { recursive: true, force: true });
    }
  }
}

module.exports = { measureWatchRebuilds };
