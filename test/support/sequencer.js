const { default: Sequencer } = require('@jest/test-sequencer');

const isCases = ({ path }) => path.endsWith('cases.test.js');

/** The behaviour cases take longest, so they start first. jest would go by the size of their file. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isCases(b) - isCases(a));
  }
};
