import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

const KEPT_CHARACTERS = 20_000;
const KEPT_LINES = 25;
const GRACE_MS = 2000;

/** One of the user's shell commands, with every process that it starts. */
export class Command {
  /** Resolves to how it ended, or to nothing if it succeeded. */
  readonly ended: Promise<string | undefined>;
  private readonly pid?: number;
  private hasExited = false;
  private printed = '';

  constructor(line: string, env: NodeJS.ProcessEnv) {
    const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
    const PATH = path.resolve('node_modules/.bin') + path.delimiter + process.env[pathName];
    const child = spawn(line, {
      shell: true,
      // In a group of its own, it can be ended with all its children.
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, [pathName]: PATH, ...env },
    });
    this.pid = child.pid;
    child.on('exit', () => (this.hasExited = true));
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (this.printed = (this.printed + text).slice(-KEPT_CHARACTERS)));
    process.on('exit', this.kill);
    this.ended = new Promise((resolve) => {
      const end = (code: number | null, signal: string | null): void =>
        resolve(code === 0 ? undefined : (signal ?? `exit code ${code}`));
      child.on('error', (error) => resolve(error.message)).on('close', end);
      // A process that it left running may hold its output open.
      child.on('exit', (code, signal) => setTimeout(end, 200, code, signal));
    });
  }

  /** The last lines that it printed. */
  get output(): string[] {
    const lines = stripVTControlCharacters(this.printed).split(/\r?\n/);
    return lines.filter((line) => line.trim()).slice(-KEPT_LINES);
  }

  /** Whether any of its processes was there to be told. */
  private signal(name: NodeJS.Signals | 0): boolean {
    if (!this.pid) return false;
    // Windows soon gives the id of a process that has exited to another. A group's id lasts as long as its members.
    if (process.platform === 'win32')
      return !this.hasExited && !spawnSync('taskkill', ['/pid', `${this.pid}`, '/T', '/F']).status;
    try {
      return process.kill(-this.pid, name);
    } catch {
      return false;
    }
  }

  private readonly kill = (): void => void this.signal('SIGKILL');

  async stop(): Promise<void> {
    const deadline = Date.now() + GRACE_MS;
    if (this.signal('SIGTERM')) {
      while (this.signal(0) && Date.now() < deadline) await sleep(25);
      this.kill();
    }
    process.off('exit', this.kill);
    await this.ended;
  }
}
