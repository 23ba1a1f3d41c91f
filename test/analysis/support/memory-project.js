const path = require('node:path');
const { resolveOptions } = require('../../../dist/lib/options');
const { Project } = require('../../../dist/lib/pipeline/project');

const ROOT = path.resolve('/app');
const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js', '/index.js'];

const fileOf = (name) => path.join(ROOT, name);

/** A package is a file or a folder under `node_modules/`. */
function memoryHost(texts) {
  return {
    root: ROOT,
    read: (file) => texts.get(file),
    list: (folder) => [...texts.keys()].filter((file) => file.startsWith(folder)),
    async resolve(request, importer) {
      const folder = request.startsWith('.') ? path.dirname(importer) : fileOf('node_modules');
      const file = ENDINGS.map((ending) => path.join(folder, request + ending)).find((name) => texts.has(name));
      return file && { file, query: '' };
    },
  };
}

/** Plans `{ 'App.jsx': text }`, whose first file is the entry. `entry` is its plan; `change` edits and plans again. */
function planOf(files, options) {
  const file = fileOf(Object.keys(files)[0]);
  const texts = new Map();
  const project = new Project(memoryHost(texts), resolveOptions(options));
  async function change(changed) {
    for (const [name, text] of Object.entries(changed)) texts.set(fileOf(name), text);
    project.invalidate(Object.keys(changed).map(fileOf));
    const plan = await project.plan([file]);
    return { ...plan, entry: plan.modules.get(file), change };
  }
  return change(files);
}

module.exports = { fileOf, planOf };
