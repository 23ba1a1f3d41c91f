const fs = require('node:fs');
const { createFileHost } = require('../../dist/lib/hosts/file-host');
const { resolveOptions } = require('../../dist/lib/options');
const { Project } = require('../../dist/lib/pipeline/project');
const { transform } = require('../../dist/lib/pipeline/transform');
const { answer } = require('../build/child-process');

function liveHeap() {
  global.gc();
  return process.memoryUsage().heapUsed;
}

answer(async ({ root, entry }) => {
  const before = { heap: liveHeap(), rss: process.memoryUsage().rss, cpu: process.cpuUsage(), at: performance.now() };
  const project = new Project(createFileHost(root), resolveOptions({}));
  const plan = await project.plan([entry]);
  let rewritten = 0;
  for (const [file, { edits }] of plan.modules) {
    if (!edits) continue;
    await transform({ file, text: fs.readFileSync(file, 'utf8'), edits });
    rewritten++;
  }
  const wallMs = performance.now() - before.at;
  const { user, system } = process.cpuUsage(before.cpu);
  if (rewritten === 0) throw new Error(`Phantom split nothing in ${root}.`);

  // A build holds on to these, so they count as kept.
  global.kept = { project, plan };
  return {
    wallMs,
    cpuMs: (user + system) / 1000,
    peakBytes: process.resourceUsage().maxRSS * 1024 - before.rss,
    keptBytes: liveHeap() - before.heap,
    rewritten,
  };
});
