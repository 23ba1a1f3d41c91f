const { createWorkbench } = require('../support/workbench');
const { compose } = require('./compose');
const { runComposition } = require('./run-composition');

function wholeNumber(name, otherwise) {
  const text = process.env[name] ?? String(otherwise);
  if (!/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, and is "${text}".`);
  return Number(text);
}

const FIRST = wholeNumber('COMPOSED_SEED', 0);
const seeds = Array.from({ length: wholeNumber('COMPOSED_RUNS', 24) }, (_, index) => FIRST + index);

const workbench = createWorkbench();

for (const seed of seeds) {
  const parts = compose(seed);
  const title = [parts.kind, parts.effects ?? parts.body, parts.router, `React ${parts.react}`, parts.bundler].join(', ');
  test.concurrent(`seed ${seed}: ${title}`, () => runComposition({ ...workbench, seed, parts }));
}
