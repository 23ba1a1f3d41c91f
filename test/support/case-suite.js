const { launch } = require('./browser');
const { createBuilders } = require('./builders');
const { listCases, loadCase } = require('./case-folders');
const { runCase } = require('./run-case');
const { createTabs } = require('./tabs');

const { BUNDLER, CASES = '' } = process.env;

/** Every case under one bundler. Each bundler has a test file, so that jest's workers share the load. */
function describeCases(bundler, { trustsExpected = false } = {}) {
  const isChosen = !BUNDLER || BUNDLER === bundler;
  (isChosen ? describe : describe.skip)(bundler, () => {
    const builders = createBuilders();
    let browser;
    let tabs;

    beforeAll(async () => {
      browser = await launch();
      tabs = createTabs(browser);
    });

    afterAll(async () => {
      builders.close();
      await browser?.close();
    });

    for (const folder of listCases().filter((name) => new RegExp(CASES).test(name))) {
      loadCase(folder).forEach((spec, index) => {
        test.concurrent(spec.title, () =>
          runCase({ tabs, builders, bundler, folder, index, spec, trustsExpected: trustsExpected && !BUNDLER }),
        );
      });
    }
  });
}

module.exports = { describeCases };
