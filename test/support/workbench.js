const { launch } = require('./browser');
const { createBuilders } = require('./builders');
const { createTabs } = require('./tabs');

/** Build processes and a browser for the enclosing suite. `tabs` is there once its tests run. */
function createWorkbench() {
  const workbench = { builders: createBuilders() };
  let browser;

  beforeAll(async () => {
    browser = await launch();
    workbench.tabs = createTabs(browser);
  });

  afterAll(async () => {
    workbench.builders.close();
    await browser?.close();
  });

  return workbench;
}

module.exports = { createWorkbench };
