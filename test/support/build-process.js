// Builds cases for builders.js. Bundlers are several times slower inside jest's sandbox, and Vite fails there.
const path = require('node:path');
const { loadCase } = require('./case-folders');

process.on('message', async ({ bundler, project, folder, index, settings, half }) => {
  try {
    const spec = settings ?? loadCase(folder)[index];
    const outDir = path.join(project.root, 'dist', half);
    const phantom = half === 'split' && { silent: true, ...spec.options };
    const output = await require(`./bundlers/${bundler}`).build(project, { ...spec, outDir, phantom });
    process.send({ output: { ...output, outDir } });
  } catch (error) {
    process.send({ error: error.stack ?? String(error) });
  }
});
process.on('disconnect', () => process.exit());
