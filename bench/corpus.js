const fs = require('node:fs');
const path = require('node:path');
const { program } = require('commander');
const { isSplit } = require('../dist/lib/analysis/decisions');
const { createFileHost } = require('../dist/lib/hosts/file-host');
const { resolveOptions } = require('../dist/lib/options');
const { Project } = require('../dist/lib/pipeline/project');
const { run, userPath } = require('./cli');
const { checkModule } = require('./corpus/check-module');
const { PACKAGES, downloadSource } = require('./corpus/packages');
const { markdownTable } = require('./output');

const MIN_FILES = 3000;
const COLUMNS = ['TSX and JSX', 'All scripts', 'Handlers', 'Components', 'Rewritten', 'Outputs', 'Problems'];

async function checkFolder(folder) {
  const root = fs.realpathSync(folder);
  const host = createFileHost(root);
  const files = host.list(root).filter((file) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(file));
  const plan = await new Project(host, resolveOptions({ minSize: 0 })).planFiles(files);
  plan.profiles();
  const modules = [...plan.modules.values()];
  const checks = modules.map((module) => ({ file: module.file, ...checkModule(module, host.read(module.file)) }));
  const problems = checks.flatMap(({ file, problems }) =>
    [...new Set(problems)].map((problem) => `${path.relative('', file)}: ${problem}`),
  );
  const splits = plan.decisions.filter(isSplit);
  const counts = [
    modules.filter(({ file }) => file.endsWith('x')).length,
    modules.length,
    splits.filter(({ kind }) => kind === 'function').length,
    splits.filter(({ kind }) => kind === 'component').length,
    modules.filter(({ edits }) => edits).length,
    checks.reduce((sum, { outputs }) => sum + outputs, 0),
    problems.length,
  ];
  return { counts, problems };
}

run(async () => {
  program
    .description('Plans and rewrites real source, and checks that every output compiles with no new unbound name.')
    .argument('[folders...]', 'source to check in place of the npm packages')
    .parse();
  const rows = [];
  for (const name of program.args.length ? program.args : PACKAGES) {
    const { counts, problems } = await checkFolder(program.args.length ? userPath(name) : downloadSource(name));
    for (const problem of problems) console.error(problem);
    rows.push([name, ...counts]);
  }
  const totals = COLUMNS.map((_, column) => rows.reduce((sum, row) => sum + row[column + 1], 0));
  console.log(markdownTable(['Source', ...COLUMNS], [...rows, ['Total', ...totals]]));
  if (totals.at(-1)) throw new Error(`${totals.at(-1)} problems.`);
  if (!program.args.length && totals[0] < MIN_FILES) throw new Error(`Fewer than ${MIN_FILES} TSX and JSX files.`);
});
