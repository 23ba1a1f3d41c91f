const { HOW_TO_INSTALL, findBrowser } = require('../../dist/lib/verify/browser/find');
const { launch } = require('../../dist/lib/verify/browser/launch');

module.exports = { HOW_TO_INSTALL, findBrowser, launch };
