const path = require('node:path');
const { launch } = require('../dist/lib/verify/browser/launch');
const { run } = require('./cli');
const { compare } = require('./first-view/compare');
const { measure } = require('./first-view/measure');
const { readOptions } = require('./first-view/options');
const { details, problemList, routeTable, summaryTable } = require('./first-view/report');
const { buildVariants, selectSubjects } = require('./first-view/subjects');
const { checkTargets } = require('./first-view/targets');
const { describeMachine, loadWarning, targetTable, writeJson } = require('./output');

async function measureSubjects(subjects, options) {
  const browser = await launch();
  try {
    const results = [];
    for (const subject of subjects) {
      const builds = await buildVariants(subject, options);
      await measure(browser, subject, builds, options.runs);
      results.push(...compare(subject, builds, options.runs));
    }
    return { results, machine: `${describeMachine()}, Chromium ${browser.version()}` };
  } finally {
    await browser.close();
  }
}

run(async () => {
  const options = readOptions();
  const { runs, reuse = false } = options;
  const { results, machine } = await measureSubjects(selectSubjects(options), options);
  const targets = checkTargets(results);
  const problems = problemList(results);
  const jsonFile = path.join(options.out, 'first-view.json');
  writeJson(jsonFile, { machine, runs, reuse, targets, results });

  const sections = [
    ...(options.verbose ? results.map(details) : []),
    `Ratios to the unsplit app${runs > 0 ? `; times and shifts are medians of ${runs}` : ''}. ${machine}.`,
    reuse && 'Figures for unsplit and plain may come from an earlier run.',
    runs > 0 && loadWarning(),
    routeTable(results),
    summaryTable(results),
    targets.length > 0 && targetTable(targets),
    problems,
    `Figures are in ${jsonFile}, and screenshots in <app>/<variant>/screenshots beside it.`,
  ];
  console.log(sections.filter(Boolean).join('\n\n'));
  if (problems || (options.strict && targets.some(({ met }) => !met))) process.exitCode = 1;
});
