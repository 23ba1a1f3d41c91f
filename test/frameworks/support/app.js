const { spawn } = require('node:child_process');
const crypto = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { stripVTControlCharacters } = require('node:util');
const { readFiles, writeFiles } = require('../../support');
const { APPS, folderOf } = require('./install');

const SHOP = path.join(__dirname, '..', 'shop');
const ENV = { NODE_ENV: undefined, JEST_WORKER_ID: undefined, NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', BROWSER: 'none' };

const fill = (text) =>
  text.replace(/__FILLER_(\d+)KB__/g, (mark, size) =>
    crypto.createHash('shake256', { outputLength: size * 512 }).update(mark).digest('hex'),
  );

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A fresh copy of `apps/<name>`, with the shop under `src/shop`, beside its installed packages. */
function createApp(name) {
  const root = folderOf(name);
  const running = [];
  const write = (files, folder = '') =>
    writeFiles(path.join(root, folder), Object.fromEntries(Object.entries(files).map(([file, text]) => [file, fill(text)])));

  beforeAll(() => {
    for (const entry of fs.readdirSync(root))
      if (!/^(node_modules|package(-lock)?\.json)$/.test(entry)) fs.rmSync(path.join(root, entry), { recursive: true });
    for (const cache of ['.cache', '.vite']) fs.rmSync(path.join(root, 'node_modules', cache), { recursive: true, force: true });
    write(readFiles(path.join(APPS, name)));
    write(readFiles(SHOP), 'src/shop');
  });
  afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

  function launch(command, env) {
    const [bin, ...args] = command.split(' ');
    // In a group of its own, since a framework's server starts processes that must end with it.
    const child = spawn(path.join(root, 'node_modules', '.bin', bin), args, {
      cwd: root,
      env: { ...process.env, ...ENV, ...env },
      detached: true,
    });
    const job = { output: '', code: undefined, closed: once(child, 'close').then(([code]) => (job.code = code)) };
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (job.output += stripVTControlCharacters(String(data))));
    job.stop = () => job.code === undefined && process.kill(-child.pid, 'SIGKILL') && job.closed;
    running.push(job.stop);
    return job;
  }

  return {
    root,
    write,
    read: (file) => fs.readFileSync(path.join(root, file), 'utf8'),
    /** Runs a command to its end, and gives what it printed. */
    async run(command, env) {
      const job = launch(command, env);
      if (await job.closed) throw new Error(`${command} failed:\n${job.output}`);
      return job.output;
    },
    /** Starts a server on loopback, at `$PORT`. It ends with the test. */
    async start(command, env) {
      const PORT = await freePort();
      const origin = `http://127.0.0.1:${PORT}`;
      const job = launch(command.replace('$PORT', PORT), { ...env, PORT, HOST: '127.0.0.1' });
      while (!(await fetch(origin).then(({ status }) => status, () => false))) {
        if (job.code !== undefined) throw new Error(`${command} ended:\n${job.output}`);
        await sleep(100);
      }
      return { origin, output: () => job.output, close: job.stop };
    },
  };
}

module.exports = { createApp };
