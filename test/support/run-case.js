const { projectFiles } = require('./case-folders');
const { expectCaseNamesItsApp, expectOutput } = require('./expect-output');
const { readOutput } = require('./output');
const { createProject } = require('./project');
const { serve } = require('./serve');
const { buildServerRender } = require('./server-render');

function createTools(spec, output, server, tab) {
  const url = spec.url ?? spec.base ?? '/';
  const files = (name) => (name === undefined ? undefined : output.filesOf(name));
  const { errors, settle, text, writes } = tab;
  const goto = (to = url) => tab.goto(to);
  const release = (name) => {
    server.release(files(name));
    return settle();
  };
  return {
    errors, settle, text, writes, goto, release,
    output,
    origin: server.origin,
    react: spec.react,
    manifest: output.manifest,
    filesOf: output.filesOf,
    requests: server.requests,
    requested: (name) => output.filesOf(name).some((file) => server.requests.includes(file)),
    hold: (name) => spec.isWarm || server.hold(files(name)),
    fail: (name, how) => server.fail(files(name), how),
    restore: (name) => server.restore(files(name)),
    async cold(steps, to) {
      server.hold();
      await goto(to);
      const result = await steps();
      await settle();
      await release();
      return result;
    },
  };
}

/** Serves one build and gives `visit` a blank page on it. */
async function withPage(tabs, spec, output, visit) {
  const server = await serve(output.outDir, { ...spec, chunkFiles: spec.isWarm ? [] : output.chunkFiles });
  try {
    return await tabs.use(server, spec, async (tab) => {
      try {
        return await visit(tab.page, createTools(spec, output, server, tab));
      } catch (error) {
        if (tab.errors.length > 0) console.error(`${spec.title}: the page reported\n${tab.errors.join('\n')}`);
        throw error;
      }
    });
  } finally {
    await server.close();
  }
}

function observe(tabs, spec, output) {
  return withPage(tabs, spec, output, async (page, tools) => {
    await tools.goto();
    const observed = await spec.drive(page, tools);
    await tools.settle();
    return { observed, errors: [...tools.errors] };
  });
}

/**
 * Builds a case with and without Phantom, drives both, and compares: with late chunks, and again once they have been
 * fetched ahead. With `trustsExpected`, the run under another bundler shows that `expected` is what the unsplit app does,
 * so only the split app is built.
 */
async function runCase({ tabs, builders, bundler, folder, index, spec: declared, trustsExpected, runsWarm, runsCold = true }) {
  const files = projectFiles(folder, declared);
  expectCaseNamesItsApp(declared, files);
  const project = await createProject(files, declared);
  const build = async (half) =>
    readOutput(await builders.build({ bundler, project, folder, index, half }), declared.options);
  try {
    const spec = { ...declared, render: declared.hydrate && (await buildServerRender(project, files, declared)) };
    const errors = (spec.errors ?? []).map((text) => expect.stringMatching(text));
    let right = { observed: spec.expected, errors };
    let unsplit = { warnings: [] };
    if (!trustsExpected || !('expected' in spec) || process.env.UNSPLIT_ONLY) {
      unsplit = await build('unsplit');
      right = await observe(tabs, spec, unsplit);
      expect(right.observed).toBeDefined();
      expect({ unsplit: right }).toEqual({
        unsplit: { observed: 'expected' in spec ? spec.expected : right.observed, errors },
      });
    }
    if (process.env.UNSPLIT_ONLY) return;

    const split = await build('split');
    expectOutput(spec, split, unsplit);
    const cold = { ...right, observed: spec.whenCold ?? right.observed };
    if (runsCold) expect({ cold: await observe(tabs, spec, split) }).toEqual({ cold });
    if (runsWarm) {
      const warm = await observe(tabs, { ...spec, isWarm: true, saveData: false }, split);
      expect({ warm }).toEqual({ warm: right });
    }
    if (spec.check && runsCold) await withPage(tabs, spec, split, spec.check);
  } finally {
    if (process.env.KEEP) process.stderr.write(`${declared.title}: ${project.root}\n`);
    else project.remove();
  }
}

module.exports = { runCase };
