import fs from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { messageOf } from '../pipeline/build';
import { CannotRun } from '../verify/cannot-run';
import type { Settings } from '../verify/settings';
import { StatusLine } from './status-line';
import { printable } from './terminal';
import { printResult } from './verify-result';

const EXIT = { same: 0, 'no splits': 0, different: 1, cannotRun: 2, unchecked: 3, interrupted: 130 };
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A longer wait overflows Node's timers. */
const MAX_SECONDS = 86_400;

interface Flags {
  build: string;
  dir?: string;
  start?: string;
  url?: string[];
  script?: string;
  allowHost?: string[];
  write?: boolean;
  report?: string;
  json?: boolean;
  require?: number;
  budget: number;
  timeout: number;
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_SECONDS) return Number(text);
  throw new InvalidArgumentError(`It must be a number of seconds, above 0 and at most ${MAX_SECONDS}.`);
}

function parsePercent(text: string): number {
  const [, digits] = /^\s*(\d+(?:[.,]\d+)?)\s*%?\s*$/.exec(text) ?? [];
  const percent = Number(digits?.replace(',', '.'));
  // 0.8 is far more often meant as 80% than as less than one.
  if (percent > 0 && percent < 1 && !text.includes('%'))
    throw new InvalidArgumentError(
      `It is a percentage: write ${Math.round(percent * 100)}, or ${percent}% if you mean that.`,
    );
  if (percent <= 100) return percent;
  throw new InvalidArgumentError('It must be a percentage from 0 to 100, such as 80 or 80%.');
}

function addUrl(text: string, urls: string[] = []): string[] {
  if (!/^\/(?![/\\])/.test(text)) throw new InvalidArgumentError('It must be a path of the app, such as /cart.');
  const { pathname, search, hash } = new URL(text, 'http://localhost');
  return [...urls, pathname + search + hash];
}

function addHost(text: string, hosts: string[] = []): string[] {
  if (!/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(text))
    throw new InvalidArgumentError('It must be a host, such as api.example.com, with or without a port.');
  return [...hosts, text.toLowerCase()];
}

/** Before the long run, and not after it. */
function prepareReport(file: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
  } catch (error) {
    throw new CannotRun(`The report ${file} cannot be written: ${messageOf(error)}`);
  }
}

async function runAndPrint(flags: Flags, status: StatusLine, signal: AbortSignal): Promise<number> {
  const { url: urls = [], allowHost: allowedHosts = [], write = false, report } = flags;
  if ((flags.dir === undefined) === (flags.start === undefined))
    throw new CannotRun("Give either --dir, for a static app's output folder, or --start, for its own server.");
  if (report !== undefined) prepareReport(report);
  const settings: Settings = {
    ...flags,
    ...{ urls, allowedHosts, write, signal, budget: flags.budget * 1000, timeout: flags.timeout * 1000 },
    required: flags.require === undefined ? undefined : flags.require / 100,
    progress: (text) => status.show(text),
    warn: (problem) => status.say(`phantom: ${messageOf(problem)}`),
  };
  // `phantom analyze` has no need of these.
  const { verify, renderResult } = await import('../verify/index.js');
  const { result, gallery } = await verify(settings);
  status.clear();
  process.stdout.write(`${flags.json ? toJson(result) : printResult(result)}\n`);
  if (report !== undefined) fs.writeFileSync(report, renderResult(result, gallery));
  return EXIT[result.outcome];
}

/** JSON leaves some characters as they are that a terminal acts on. */
const toJson = (value: unknown): string => JSON.stringify(value, null, 2).split('\n').map(printable).join('\n');

async function verifyCommand(flags: Flags): Promise<void> {
  const status = new StatusLine();
  const stopping = new AbortController();
  // A terminal and npm may each send the signal, so a second one is no call for haste.
  for (const name of SIGNALS) process.on(name, () => stopping.abort());
  try {
    process.exitCode = await runAndPrint(flags, status, stopping.signal);
  } catch (error) {
    const { aborted } = stopping.signal;
    process.exitCode = aborted ? EXIT.interrupted : EXIT.cannotRun;
    status.say(`phantom: ${aborted ? 'Stopped, with no verdict.' : messageOf(error).split('\n')[0]}`);
    if (error instanceof CannotRun) for (const line of error.output) status.say(`  ${line}`);
  }
  // The user's script may have left a server or a timer running.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('build the app with and without Phantom, and compare the two in a browser')
    .requiredOption('--build <command>', "the app's own build command")
    .option('--dir <folder>', "a static app's output folder")
    .option('--start <command>', "the app's own server, which must listen on $PORT")
    .option('--url <path>', 'a place to start, beside the routes and links that it finds; repeatable', addUrl)
    .option('--script <file>', 'a module that prepares each visit, and may export journeys')
    .option('--allow-host <host>', 'let reads reach that host; repeatable', addHost)
    .option('--require <percent>', 'exit with 3 unless that share of the deferred bytes is verified', parsePercent)
    .option('--write', 'write phantom.observed.json, which later builds read')
    .option('--report <file>', 'write the result as a page with screenshots')
    .option('--json', 'print JSON')
    .option('--budget <seconds>', 'the time for the run, apart from the builds that it needs', parseSeconds, 600)
    .option('--timeout <seconds>', 'the time for a server to answer, and a page to settle', parseSeconds, 30)
    .exitOverride((error) => {
      // Exit code 1 would say that the builds differ.
      throw Object.assign(error, { exitCode: error.exitCode && EXIT.cannotRun });
    })
    .action(verifyCommand);
}
