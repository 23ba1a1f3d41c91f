const { spawn } = require('node:child_process');
const http = require('node:http');
const path = require('node:path');
const { listen } = require('../../dist/lib/verify/browser/loopback');
const { REPO, createProject, readFiles } = require('../support');

const BIN = path.join(REPO, 'dist/lib/cli/bin.js');
const script = (name) => `${JSON.stringify(process.execPath)} ${JSON.stringify(path.join(__dirname, name))}`;
const BUILD = script('build-app.js');
const START = script('start-app.js');
const STATIC = ['--build', BUILD, '--dir', 'dist'];

/** One of `apps/`, or none, as a project. `build` is what build-app.js reads. */
async function createApp(name, { files, build = {}, ...settings } = {}) {
  const sources = Object.entries(name ? readFiles(path.join(__dirname, 'apps', name)) : {});
  const own = Object.fromEntries(sources.map(([file, text]) => [`src/${file}`, text]));
  return createProject({ ...own, 'build.json': JSON.stringify(build), ...files }, settings);
}

/** Starts a process in a project. The promise has it as `child`. */
function start({ root }, command, args, { env, shell } = {}) {
  const child = spawn(command, args, { cwd: root, shell, env: { ...process.env, NODE_ENV: 'production', ...env } });
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...printed })));
  return Object.assign(ended, { child });
}

const phantom = (project, args, settings) => start(project, process.execPath, [BIN, ...args], settings);
const verify = (project, args, settings) => phantom(project, ['verify', ...args], settings);
const build = (project, env) => start(project, BUILD, [], { env, shell: true });

async function verifyJson(project, args) {
  const { code, stdout, stderr } = await verify(project, [...args, '--json']);
  if (!stdout) throw new Error(`phantom verify ended with ${code}:\n${stderr}`);
  return { code, ...JSON.parse(stdout) };
}

/** A server on loopback that notes whatever reaches it. */
async function startListener(answer = (request, response) => response.end('{}')) {
  const heard = [];
  const server = http.createServer((request, response) => {
    heard.push(`${request.method} ${request.url}`);
    response.setHeader('access-control-allow-origin', '*');
    answer(request, response);
  });
  server.on('upgrade', (request, socket) => heard.push(`SOCKET ${request.url}`) && socket.destroy());
  return { heard, ...(await listen(server)) };
}

const names = (splits) => splits.map(({ name }) => name).sort();

module.exports = { BUILD, START, STATIC, build, createApp, names, phantom, startListener, verify, verifyJson };
