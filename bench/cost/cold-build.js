const path = require('node:path');
const { build } = require('../build/build');
const { inTurns } = require('./in-turns');
const { compare } = require('./report');

/** Cold production builds under webpack, without and with Phantom. */
async function measureColdBuilds(app, root, { runs, out }) {
  const { unsplit, phantom } = await inTurns(['unsplit', 'phantom'], runs, async (variant) => {
    const { wallMs, cpuMs, peakBytes } = await build({ app, root, variant, outDir: path.join(out, app.name, variant) });
    console.error(`Built ${app.name}, ${variant}, in ${(wallMs / 1000).toFixed(1)} s`);
    return { wallMs, cpuMs, peakBytes };
  });
  return [
    { name: 'webpack build, CPU', field: 'cpuMs', limit: 1.1 },
    { name: 'webpack build, wall time', field: 'wallMs', limit: 1.1 },
    { name: 'webpack build, peak memory', field: 'peakBytes', limit: 1.2 },
  ].map((figure) => compare({ ...figure, subject: app.name }, unsplit, phantom));
}

module.exports = { measureColdBuilds };
