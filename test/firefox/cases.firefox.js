// The behaviour cases that depend on the browser. `npm run test:firefox` runs this file.
const { createBuilders } = require('../support/builders');
const { listCases, loadCase } = require('../support/case-folders');
const { runCase } = require('../support/run-case');
const { createFreshTabs, launchFirefox } = require('./browser');

const BY_BROWSER = '^runtime/|^handlers/(postponed-call|chunk-failure|two-quick|guarded-prevent|order-across)';
const BUNDLERS = process.env.BUNDLER ? [process.env.BUNDLER] : ['webpack', 'vite'];
const folders = listCases().filter((folder) => new RegExp(process.env.CASES ?? BY_BROWSER).test(folder));

const builders = createBuilders();
let browser;

beforeAll(async () => {
  browser = await launchFirefox();
});

afterAll(async () => {
  builders.close();
  await browser?.close();
});

describe.each(BUNDLERS)('%s', (bundler) => {
  for (const folder of folders) {
    loadCase(folder).forEach((spec, index) => {
      const trustsExpected = bundler !== BUNDLERS[0];
      test(spec.title, () => runCase({ tabs: createFreshTabs(browser), builders, bundler, folder, index, spec, trustsExpected }));
    });
  }
});
