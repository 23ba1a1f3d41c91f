const fs = require('node:fs');
const { HOW_TO_INSTALL, findBrowser } = require('../../dist/lib/verify/browser/find');
const browser = require('../../dist/lib/verify/browser/launch');

/** Debian's Chromium without its interface, in which the cases take a quarter less time. */
const HEADLESS_SHELL = '/usr/bin/chromium-headless-shell';

function launch(options) {
  const usesShell = !process.env.CHROME_PATH && fs.existsSync(HEADLESS_SHELL);
  return browser.launch({ ...(usesShell && { executablePath: HEADLESS_SHELL }), ...options });
}

module.exports = { HOW_TO_INSTALL, findBrowser, launch };
