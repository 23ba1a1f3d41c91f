// npm installs every development tool to build the clone.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { REPO } = require('../support');
const { SPLITS, expectSplit, namesIn } = require('../webpack/support/app');
const { createSuite } = require('../webpack/support/suite');
const { createConsumer, run, temporaryFolders } = require('./consumer');

const suite = createSuite();
const temporaryFolder = temporaryFolders();

test('installed from a git URL, the package builds itself and splits an app', async () => {
  // A repository of the working tree, which may have edits, or no history.
  const repository = temporaryFolder();
  const skipped = ['.git', '.tmp', 'node_modules', 'dist', 'bench'].map((name) => path.join(REPO, name));
  fs.cpSync(REPO, repository, { recursive: true, filter: (file) => !skipped.includes(file) });
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], repository);
  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');

  const consumer = await createConsumer(suite, [`git+${pathToFileURL(repository)}`]);
  const output = await consumer.build('phantom-loader', 'plugin');
  expectSplit(output);
  expect(namesIn(output)).toEqual(SPLITS);
  await suite.expectWorks(output);
}, 400_000);
