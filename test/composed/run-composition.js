const { placeFiles } = require('../support/case-folders');
const { expectNoNewModule } = require('../support/expect-output');
const { readOutput } = require('../support/output');
const { createProject } = require('../support/project');
const { serve } = require('../support/serve');
const { journey } = require('./journey');
const { ROUTERS } = require('./parts/routers');
const { writeApp } = require('./write-app');

const LATE_MS = 120;

async function observe(tabs, parts, { outDir, chunkFiles }) {
  const delay = parts.arrival === 'late' ? LATE_MS : 0;
  const server = await serve(outDir, { chunkFiles, delay, routes: { '/data.json': '"data"' } });
  // A request ends only once the page has read its body, and the code that does so may be waiting for a chunk.
  const { isHeld } = server;
  server.isHeld = (url) => isHeld(url) || (url.endsWith('/data.json') && chunkFiles.some((file) => isHeld(`${server.origin}/${file}`)));
  try {
    return await tabs.use(server, { saveData: parts.arrival !== 'ahead' }, (tab) => journey(parts, server, tab));
  } finally {
    await server.close();
  }
}

/** A route has left the entry. Anything else has left its page too. */
function isSplit({ kind }, { manifest, chunkFiles, read }) {
  if (kind === 'handler') return manifest.entries.some((entry) => entry.kind === 'handler');
  const holder = chunkFiles.map(read).find((code) => code.includes('subject-code'));
  return Boolean(holder) && (kind === 'route' || !holder.includes('page-code'));
}

/** Builds one composition with and without Phantom, drives both, and compares. An app that fails is kept. */
async function runComposition({ tabs, builders, seed, parts }) {
  const settings = { react: parts.react, router: ROUTERS[parts.router].vendor };
  const project = await createProject(placeFiles(writeApp(parts)), settings);
  const build = async (half) => readOutput(await builders.build({ bundler: parts.bundler, project, settings, half }));
  try {
    const unsplit = await build('unsplit');
    const right = await observe(tabs, parts, unsplit);
    expect({ unsplitErrors: right.flatMap(({ errors }) => errors) }).toEqual({ unsplitErrors: [] });
    if (process.env.UNSPLIT_ONLY) {
      expect({ unsplit: await observe(tabs, parts, unsplit) }).toEqual({ unsplit: right });
    } else {
      const split = await build('split');
      expectNoNewModule(split, unsplit);
      expect({ split: await observe(tabs, parts, split) }).toEqual({ split: right });
      if (parts.mustSplit) expect({ isSplit: isSplit(parts, split) }).toEqual({ isSplit: true });
    }
  } catch (error) {
    const again = `COMPOSED_SEED=${seed} COMPOSED_RUNS=1 npx jest composed`;
    const note = `Seed ${seed}: ${JSON.stringify(parts)}\nThe app is kept in ${project.root}. To repeat: ${again}`;
    throw Object.assign(error, { message: `${note}\n\n${error.message}`, stack: `${note}\n\n${error.stack}` });
  }
  if (process.env.KEEP) process.stderr.write(`Seed ${seed}: ${project.root}\n`);
  else project.remove();
}

module.exports = { runComposition };
