// Installs package.json outside the checkout. What the checkout has already, React included, is found there.
const { execFileSync } = require('node:child_process');
const crypto = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { REPO } = require('../support/files');

const LIST = fs.readFileSync(path.join(__dirname, 'package.json'));
const HASH = crypto.createHash('sha256').update(REPO).update(LIST).digest('hex').slice(0, 8);
const HOME = path.join(fs.realpathSync(os.tmpdir()), `phantom-packages-${os.userInfo().username}-${HASH}`);
const FOLDER = path.join(HOME, 'app');
const LEAN = ['--ignore-scripts', '--legacy-peer-deps', '--omit=optional', '--no-package-lock'];
const QUIET = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

/** The folder is kept from run to run, until package.json changes. */
function install() {
  const link = path.join(HOME, 'node_modules');
  if (fs.existsSync(link)) return;
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(path.join(FOLDER, 'package.json'), LIST);
  fs.writeFileSync(path.join(FOLDER, 'import.cjs'), 'module.exports = (request) => import(request);\n');
  execFileSync('npm', ['install', ...LEAN, ...QUIET], { cwd: FOLDER, stdio: 'inherit' });
  fs.symlinkSync(path.join(REPO, 'node_modules'), link, 'junction');
}

if (require.main === module) install();

module.exports = { FOLDER };
