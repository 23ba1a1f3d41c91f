const fs = require('node:fs');
const path = require('node:path');
const { BUILD, STATIC, build, createApp, verify } = require('./support');

const projects = [];
const create = async (...args) => projects[projects.push(await createApp(...args)) - 1];
afterAll(() => projects.forEach((project) => project.remove()));

test.each(['webpack', 'vite'])('PHANTOM=off turns Phantom off under %s', async (bundler) => {
  const project = await create('shop', { router: 7, build: { bundler } });
  const scripts = () => fs.readdirSync(path.join(project.root, 'dist'), { recursive: true }).filter((name) => /\.js/.test(name));
  await build(project, { PHANTOM: 'off' });
  expect(scripts()).toHaveLength(1);
  await build(project);
  expect(scripts()).toContain('phantom.manifest.json');
});

test('a build with no splits says so, and is built only once', async () => {
  const project = await create(undefined, { files: { 'src/App.jsx': 'export default () => <p>Tea</p>;' } });
  const { code, stdout, stderr } = await verify(project, STATIC);
  expect([code, stdout, stderr.match(/Building.*/g)]).toEqual([0, expect.stringMatching(/^The build has no splits/), ['Building with Phantom']]);
});

describe('exit code 2, with the cause', () => {
  let project;
  beforeAll(async () => (project = await create('offer', { files: { 'empty.mjs': 'export const a = 1;' } })));

  test.each([
    ['no --build', ['--dir', 'dist'], "required option '--build <command>'"],
    ['neither --dir nor --start', ['--build', 'true'], 'Give either --dir'],
    ['a URL of another site', [...STATIC, '--url', '//localhost/'], 'It must be a path of the app'],
    ['a host with a scheme', [...STATIC, '--allow-host', 'http://localhost'], 'It must be a host'],
    ['a share above 100', [...STATIC, '--require', '120%'], 'It must be a percentage from 0 to 100'],
    ['a share that may be a fraction', [...STATIC, '--require', '0.8'], 'write 80, or 0.8% if you mean that'],
    ['a missing script', [...STATIC, '--script', 'none.mjs'], 'The script none.mjs does not exist'],
    ['a script with no function', [...STATIC, '--script', 'empty.mjs'], 'empty.mjs exports no function'],
    ['a report that is a folder', [...STATIC, '--report', 'src'], 'The report src cannot be written: it is a folder'],
    ['the project as --dir', ['--build', 'true', '--dir', '.'], 'holds the project itself'],
    ['a build that fails', ['--build', 'echo "out of $((1+1)) teas" && exit 3', '--dir', 'dist'], /exit code 3.*\n +out of 2 teas/],
    ['a build without Phantom', ['--build', 'true', '--dir', 'dist'], 'Phantom took no part in `true`'],
    ['a wrong folder', ['--build', BUILD, '--dir', 'src'], 'After the build, src has no index.html'],
    ['a server that never answers', ['--build', BUILD, '--start', 'sleep 60', '--timeout', '0.5'], /`sleep 60` did not answer on port \d+/],
  ])('for %s', async (_, args, message) => {
    const { code, stdout, stderr } = await verify(project, args);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(message);
  });

  test('for a machine with no browser', async () => {
    const { code, stderr } = await verify(project, STATIC, { env: { PATH: '', CHROME_PATH: '' } });
    expect(code).toBe(2);
    expect(stderr).toContain('No Chrome, Edge or Chromium was found. Install one');
  });
});
