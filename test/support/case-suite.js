const { listCases, loadCase } = require('./case-folders');
const { runCase } = require('./run-case');
const { createWorkbench } = require('./workbench');

const { BUNDLER, CASES = '' } = process.env;

/** How their chunks arrive does not depend on the bundler, so one cold run serves both. */
const SAME_UNDER_ANY_BUNDLER = /^(components|handlers|imports|input)\/(?!chunk-failure|only-what-needs-it)/;

/**
 * Every case under one bundler. Each bundler has a test file, so that jest's workers share the load.
 * The one that is spared the unsplit builds runs the cases warm too.
 */
function describeCases(bundler, { trustsExpected = false } = {}) {
  const isChosen = !BUNDLER || BUNDLER === bundler;
  (isChosen ? describe : describe.skip)(bundler, () => {
    const workbench = createWorkbench();

    for (const folder of listCases().filter((name) => new RegExp(CASES).test(name))) {
      loadCase(folder).forEach((spec, index) => {
        test.concurrent(spec.title, () =>
          runCase({
            ...workbench, bundler, folder, index, spec,
            trustsExpected: trustsExpected && !BUNDLER,
            runsWarm: trustsExpected || !!BUNDLER,
            runsCold: !trustsExpected || !!BUNDLER || !SAME_UNDER_ANY_BUNDLER.test(folder),
          }),
        );
      });
    }
  });
}

module.exports = { describeCases };
