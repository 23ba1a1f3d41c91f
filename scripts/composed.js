// Runs many composed apps. Usage: npm run test:composed -- [how many] [first seed]
const { spawnSync } = require('node:child_process');

/** A new process for each batch keeps memory flat, and shows failures as they come. */
const BATCH = 100;

const [runs = 2000, first = 0] = process.argv.slice(2).map(Number);
if (![runs, first].every((value) => Number.isInteger(value) && value >= 0)) {
  console.error('Usage: npm run test:composed -- [how many] [first seed]');
  process.exit(2);
}

for (let done = 0; done < runs; done += BATCH) {
  const env = { ...process.env, COMPOSED_SEED: first + done, COMPOSED_RUNS: Math.min(BATCH, runs - done) };
  const jest = [require.resolve('jest/bin/jest'), 'composed.test'];
  const { status, signal } = spawnSync(process.execPath, jest, { env, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
  if (signal) break;
}
