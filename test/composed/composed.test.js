const { launch } = require('../support/browser');
const { createBuilders } = require('../support/builders');
const { createTabs } = require('../support/tabs');
const { compose } = require('./compose');
const { runComposition } = require('./run-composition');

function wholeNumber(name, otherwise) {
  const text = process.env[name] ?? String(otherwise);
  if (!/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, and is "${text}".`);
  return Number(text);
}

const FIRST = wholeNumber('COMPOSED_SEED', 0);
const seeds = Array.from({ length: wholeNumber('COMPOSED_RUNS', 24) }, (_, index) => FIRST + index);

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

for (const seed of seeds) {
  const parts = compose(seed);
  const title = [parts.kind, parts.effects ?? parts.body, parts.router, `React ${parts.react}`, parts.bundler].join(', ');
  test.concurrent(`seed ${seed}: ${title}`, () => runComposition({ tabs, builders, seed, parts }));
}
