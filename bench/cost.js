const path = require('node:path');
const { Command } = require('commander');
const { APP_NAMES, selectApps } = require('./apps/catalog');
const { downloadApp } = require('./apps/download');
const { count, listOf, run } = require('./cli');
const { measureColdBuilds } = require('./cost/cold-build');
const { costTable } = require('./cost/report');
const { measureChain, measureReplans, measureVite } = require('./cost/scale');
const { measureWatchRebuilds } = require('./cost/watch-rebuild');
const { describeMachine, loadWarning, writeJson } = require('./output');
const { OUT_DIR } = require('./paths');

const onEachApp = (measure) => async (options) => {
  const results = [];
  for (const app of selectApps(options.app)) results.push(...(await measure(app, downloadApp(app), options)));
  return results;
};

const MEASURES = {
  vite: measureVite,
  chain: measureChain,
  replan: measureReplans,
  build: onEachApp(measureColdBuilds),
  watch: onEachApp(measureWatchRebuilds),
};
const PARTS = Object.keys(MEASURES);

function readOptions() {
  const options = new Command('npm run bench:cost --')
    .description('Measures what Phantom adds to the time and memory of a build.')
    .option('--app <names>', `only these of ${APP_NAMES.join(', ')}`, listOf(APP_NAMES))
    .option('--part <names>', `only these of ${PARTS.join(', ')}`, listOf(PARTS))
    .option('--runs <count>', 'rounds of cold builds, and of the generated apps', count, 3)
    .option('--edits <count>', 'timed edits in watch mode', count, 9)
    .option('--strict', 'exit with 1 when a target is missed')
    .parse()
    .opts();
  return { part: PARTS, ...options, out: path.join(OUT_DIR, 'cost') };
}

run(async () => {
  const options = readOptions();
  const results = [];
  for (const part of options.part) results.push(...(await MEASURES[part](options)));
  const machine = describeMachine();
  const jsonFile = path.join(OUT_DIR, 'cost.json');
  writeJson(jsonFile, { machine, results });

  const sections = [
    `Medians; each ratio is the median of its rounds' ratios. ${machine}.`,
    loadWarning(),
    costTable(results),
    `Figures are in ${jsonFile}.`,
  ];
  console.log(sections.filter(Boolean).join('\n\n'));
  if (options.strict && results.some(({ met }) => !met)) process.exitCode = 1;
});
