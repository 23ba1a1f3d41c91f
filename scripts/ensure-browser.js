// Makes sure that the tests have a browser: the machine's own, or else Debian's chromium.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { HOW_TO_INSTALL, findBrowser } = require('../test/support/browser');

const succeeds = ([command, ...args], stdio) => spawnSync(command, args, { stdio }).status === 0;

// Ubuntu has apt-get too, but its chromium package is only a pointer to a snap.
const isDebian = () => fs.existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(fs.readFileSync('/etc/os-release'));

function installChromium() {
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '--non-interactive'];
  if (!succeeds([...asRoot, 'true'], 'ignore')) return;
  console.log("No Chrome or Chromium was found, so Debian's chromium is being installed.");
  const apt = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  // One unreachable source fails the update, and the install can still succeed.
  succeeds([...apt, 'update'], 'inherit');
  const install = (...names) => succeeds([...apt, 'install', '--yes', '--no-install-recommends', ...names], 'inherit');
  install('chromium', 'fonts-liberation');
  // Apart, since it is only for speed and the tests run without it.
  install('chromium-headless-shell');
}

try {
  if (!findBrowser() && isDebian()) installChromium();
  if (!findBrowser()) throw new Error(HOW_TO_INSTALL);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
