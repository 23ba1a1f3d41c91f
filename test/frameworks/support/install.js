// Jest's global set-up: packs the package, and installs it with each framework outside the checkout.
const crypto = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run } = require('../../package/consumer');
const { REPO } = require('../../support/files');

const APPS = path.join(__dirname, '..', 'apps');
const HOME = path.join(fs.realpathSync(os.tmpdir()), `phantom-frameworks-${os.userInfo().username}`);
const QUIET = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

/** Where an app's packages are. It is kept from run to run, until the app's package.json changes. */
function folderOf(name) {
  const packages = fs.readFileSync(path.join(APPS, name, 'package.json'));
  return path.join(HOME, `${name}-${crypto.createHash('sha256').update(packages).digest('hex').slice(0, 8)}`);
}

async function install(name, tarball) {
  const folder = folderOf(name);
  fs.mkdirSync(folder, { recursive: true });
  fs.copyFileSync(path.join(APPS, name, 'package.json'), path.join(folder, 'package.json'));
  // The version is the same, so npm would keep the last run's copy.
  fs.rmSync(path.join(folder, 'node_modules', 'phantom-loader'), { recursive: true, force: true });
  await run('npm', ['install', ...QUIET, tarball], folder);
}

module.exports = async function installAll({ testPathPatterns }) {
  fs.mkdirSync(HOME, { recursive: true });
  const [{ filename }] = JSON.parse(
    await run('npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', HOME], REPO),
  );
  const tarball = path.join(HOME, `${crypto.randomUUID()}.tgz`);
  fs.renameSync(path.join(HOME, filename), tarball);
  const { patterns } = testPathPatterns;
  const names = fs.readdirSync(APPS).filter((name) => !patterns.length || patterns.some((text) => name.match(text)));
  await Promise.all(names.map((name) => install(name, tarball))).finally(() => fs.rmSync(tarball));
};

Object.assign(module.exports, { APPS, folderOf });
