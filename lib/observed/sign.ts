// webpack's filesystem cache goes by files and not by the environment, and a warm one runs no loader. So the loader
// depends on a file that is there only while `phantom verify` builds.
import fs from 'node:fs';
import path from 'node:path';

/** Where a run that began in this folder, or above it, puts that file. webpack checks hidden names among packages. */
export function signsAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  const packages = path.join(folder, 'node_modules');
  const own = fs.existsSync(packages) ? [path.join(packages, '.phantom-verify')] : [];
  return parent === folder ? own : [...own, ...signsAbove(parent)];
}

/** Gives the function that takes it away again. */
export function putUpSign(): () => void {
  const [sign] = signsAbove(process.cwd());
  try {
    fs.writeFileSync(sign, '');
    return () => fs.rmSync(sign, { force: true });
  } catch {
    // Most builds do not need it, and one that did is reported as answered from a cache.
    return () => {};
  }
}
