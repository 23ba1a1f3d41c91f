const fs = require('node:fs');
const path = require('node:path');
const { REPO, readFiles } = require('./files');

const CASES = path.join(REPO, 'test/cases');
const AT_ROOT = /^(index\.html|package\.json|[jt]sconfig\.json)$/;
const FIELDS = new Set([
  'name', 'options', 'react', 'reactBuild', 'jsx', 'router', 'link', 'alias', 'base', 'minify', 'configure', 'files',
  'url', 'hydrate', 'headers', 'routes', 'saveData', 'delay', 'viewport', 'init',
  'split', 'stays', 'maySplit', 'inEntry', 'notInEntry', 'once', 'warnings', 'drive', 'expected', 'whenCold', 'errors', 'check',
]);

/** Each case's folder, as `area/hazard-name`. */
function listCases() {
  const folders = (parent) => fs.readdirSync(parent, { withFileTypes: true }).filter((item) => item.isDirectory());
  const inArea = ({ name: area }) => folders(path.join(CASES, area)).map(({ name }) => `${area}/${name}`);
  return folders(CASES).flatMap(inArea);
}

/** The runs that a folder asks for: one for each variant and React version. */
function loadCase(folder) {
  return [require(path.join(CASES, folder, 'case.js'))].flat().flatMap((spec) => {
    const unknown = Object.keys(spec).find((field) => !FIELDS.has(field));
    if (unknown) throw new Error(`${folder}/case.js has an unknown field: ${unknown}`);
    if (!spec.split || !spec.drive) throw new Error(`${folder}/case.js needs both \`split\` and \`drive\``);
    return [spec.react ?? 19].flat().map((version) => ({
      ...spec,
      react: Math.floor(version),
      title: [folder, spec.name, spec.react && `React ${version}`].filter(Boolean).join(', '),
    }));
  });
}

function placeInProject(name) {
  if (AT_ROOT.test(name)) return name;
  if (!name.startsWith('packages/')) return `src/${name}`;
  return `node_modules/${name.slice('packages/'.length).replace(/^((?:@[^/]+\/)?[^/]+)\.js$/, '$1/index.js')}`;
}

/** Files that are named as in a case's folder, as they lie in its project. */
function placeFiles(sources) {
  const files = Object.fromEntries(
    Object.entries(sources).filter(([name]) => name !== 'case.js').map(([name, text]) => [placeInProject(name), text]),
  );
  for (const file of Object.keys(files)) {
    const [home, name] = /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
    if (name) files[`${home}/package.json`] ??= JSON.stringify({ name, version: '1.0.0', main: 'index.js' });
  }
  return files;
}

const projectFiles = (folder, spec) => placeFiles({ ...readFiles(path.join(CASES, folder)), ...spec.files });

module.exports = { listCases, loadCase, placeFiles, projectFiles };
