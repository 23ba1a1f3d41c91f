const fs = require('node:fs');
const path = require('node:path');
const { createFileHost } = require('../../dist/lib/hosts/file-host');
const { resolveOptions } = require('../../dist/lib/options');
const { Project } = require('../../dist/lib/pipeline/project');
const { answer } = require('../build/child-process');
const { median } = require('../numbers');

async function cpuMsOf(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** One cold plan with no bundler, and a new plan after each of some edits. */
answer(async ({ root, entry, leaf, edits }) => {
  const rss = process.memoryUsage().rss;
  const project = new Project(createFileHost(root), resolveOptions({}));
  async function plan() {
    const { modules } = await project.plan([entry]);
    if (![...modules.values()].some((module) => module.edits)) throw new Error(`Phantom split nothing in ${root}.`);
  }
  const cpuMs = await cpuMsOf(plan);
  const peakBytes = process.resourceUsage().maxRSS * 1024 - rss;

  const file = path.join(root, leaf.file);
  const text = fs.readFileSync(file, 'utf8');
  const replans = [];
  for (let edit = 0; edit < edits; edit++) {
    fs.writeFileSync(file, text.replace(leaf.text, `${leaf.text} ${edit}`));
    project.invalidate([file]);
    replans.push(await cpuMsOf(plan));
  }
  fs.writeFileSync(file, text);
  return { cpuMs, peakBytes, replanCpuMs: edits ? median(replans) : undefined };
});
