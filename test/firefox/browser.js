const path = require('node:path');
const fs = require('node:fs');
const { attach } = require('../support/page');

const COMMANDS = ['firefox-esr', 'firefox'];

function findFirefox({ FIREFOX_PATH, PATH = '' } = process.env) {
  const onPath = PATH.split(path.delimiter).flatMap((folder) => COMMANDS.map((command) => path.join(folder, command)));
  const found = (FIREFOX_PATH ? [FIREFOX_PATH] : onPath).find((file) => fs.existsSync(file));
  if (found) return found;
  throw new Error('No Firefox was found. Install one (Debian: `sudo apt-get install firefox-esr`), or set FIREFOX_PATH.');
}

/** The machine's own Firefox, over WebDriver BiDi. With no DNS it can reach only the addresses that a test gives it. */
function launchFirefox() {
  // A newer Playwright sends a command that Firefox ESR does not have.
  return require('playwright-firefox-esr').firefox.launch({
    channel: 'moz-firefox',
    executablePath: findFirefox(),
    firefoxUserPrefs: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
  });
}

/** As `createTabs`, which needs Chromium's own protocol to lend a page twice. */
function createFreshTabs(browser) {
  return {
    async use(server, settings, visit) {
      const context = await browser.newContext({ viewport: settings.viewport, baseURL: server.origin });
      try {
        const page = await context.newPage();
        // WebDriver cannot move the pointer out of the page, and no case draws anything in its corner.
        const move = page.mouse.move.bind(page.mouse);
        page.mouse.move = (x, y, options) => move(Math.max(x, 0), Math.max(y, 0), options);
        return await visit(await attach(page, server, settings));
      } finally {
        await context.close();
      }
    },
  };
}

module.exports = { createFreshTabs, launchFirefox };
