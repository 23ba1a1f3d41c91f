import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { messageOf } from '../pipeline/build';
import type { Problem } from '../hosts/tsconfig';
import { DEFAULTS } from '../options';
import { VERSION } from '../common/version';
import { analyze } from './analyze';
import { findFile, findInputs } from './inputs';
import { toJson } from './json';
import { printFile } from './print-file';
import { printProject } from './print-project';
import { displayPath, printable, Progress } from './terminal';
import { addSizeCommand, joinUnits } from './size';
import { addVerifyCommand } from './verify';

interface Flags {
  threshold: number;
  entry?: string[];
  all?: boolean;
  json?: boolean;
}

function parseThreshold(text: string): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!(value >= 0 && value <= 1)) throw new InvalidArgumentError('It must be a number from 0 to 1.');
  return value;
}

function complain(message: string): void {
  process.exitCode = 1;
  process.stderr.write(`phantom: ${printable(message.trim())}\n`);
}

function describe({ file, line, column, message }: Problem): string {
  return `${displayPath(file)}${line ? `:${line}:${column}` : ''}: ${message}`;
}

async function analyzeCommand(paths: string[], { threshold, entry = [], all = false, json }: Flags): Promise<void> {
  const entries = entry.map(findFile);
  const inputs = findInputs(paths);
  const progress = new Progress(!inputs.isOneFile);
  const analysis = await analyze(inputs, entries, { ...DEFAULTS, confidenceThreshold: threshold }, (file) =>
    progress.step(file),
  ).finally(() => progress.clear());
  for (const problem of analysis.problems) complain(describe(problem));
  for (const warning of analysis.warnings) process.stderr.write(`${printable(warning)}\n`);
  if (!analysis.modules.length || (inputs.isOneFile && analysis.problems.length)) return;
  const print = json ? toJson : inputs.isOneFile ? printFile : printProject;
  process.stdout.write(`${print(analysis, paths, all)}\n`);
}

function createProgram(): Command {
  const program = new Command('phantom')
    .description("Shows how Phantom splits a React app's code and why, weighs the result, and checks it.")
    .version(VERSION, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '').replace('\n(', ' (')) })
    .exitOverride();
  program
    .command('analyze')
    .description('print each decision for one file, or sum up a folder or several paths; writes no file')
    .argument('<paths...>', 'source files or folders')
    .option(
      '--threshold <number>',
      'the confidence, from 0 to 1, below which a handler stays inline',
      parseThreshold,
      DEFAULTS.confidenceThreshold,
    )
    .option(
      '--entry <file>',
      "the app's entry, if not index.html's script, src/main, src/index or Next's pages; repeatable",
      (file, files: string[] = []) => [...files, file],
    )
    .option('--all', 'list every split, missed saving and heavy thing')
    .option('--json', 'print JSON')
    .action(analyzeCommand);
  addSizeCommand(program);
  addVerifyCommand(program);
  const help = program.createHelp();
  const flags = program.commands.flatMap((command) => [
    `\nOptions of ${command.name()}:`,
    ...command.options.map((option) => `  ${option.flags.padEnd(22)}${help.optionDescription(option)}`),
  ]);
  return program.addHelpText('after', flags.join('\n'));
}

/** Whatever goes wrong ends in one line on stderr and a non-zero exit code. */
export async function run(argv: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(joinUnits(argv));
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else complain(messageOf(error));
  }
}
