import { InvalidArgumentError, Option, type Command } from 'commander';
import { size } from '../size';
import { parseBudget, parseUrl, UNIT, type Budget } from '../size/budgets';
import { digest } from '../size/digest';
import { toMarkdown } from '../size/markdown';
import { printSize } from './print-size';
import { printable } from './terminal';

interface Flags {
  url?: string[];
  budget?: Budget[];
  base?: string;
  all?: boolean;
  json?: boolean;
  markdown?: boolean;
}

const EXIT = { within: 0, over: 1, cannotRun: 2 };

/** Collects a repeated flag's values. */
const each =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []): Value[] => {
    try {
      return [...earlier, parse(text)];
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };

/** Without quotes, a shell makes two arguments of `170 KB`. */
export function joinUnits(argv: string[]): string[] {
  const isUnit = (at: number): boolean =>
    UNIT.test(argv[at] ?? '') &&
    /\d$/.test(argv[at - 1]) &&
    (argv[at - 2] === '--budget' || argv[at - 1].startsWith('--budget='));
  return argv[2] === 'size'
    ? argv.flatMap((word, at) => (isUnit(at) ? [] : isUnit(at + 1) ? `${word} ${argv[at + 1]}` : word))
    : argv;
}

async function sizeCommand(build: string, flags: Flags): Promise<void> {
  const { url: urls = [], budget: budgets = [], base, all = false } = flags;
  try {
    const answer = await size({ build, urls, budgets, base });
    const short = digest(answer, urls, all);
    // JSON leaves some control characters as they are, and reads their escapes as the same text.
    const json = (): string => JSON.stringify(answer, null, 2).split('\n').map(printable).join('\n');
    const text = flags.json ? json() : flags.markdown ? toMarkdown(answer, short) : printSize(answer, short, urls, all);
    for (const warning of answer.warnings) process.stderr.write(`phantom: ${printable(warning)}\n`);
    process.stdout.write(`${text}\n`);
    process.exitCode = answer.ok ? EXIT.within : EXIT.over;
  } catch (error) {
    process.stderr.write(`phantom: ${printable((error as Error).message)}\n`);
    process.exitCode = EXIT.cannotRun;
  }
}

export function addSizeCommand(program: Command): void {
  program
    .command('size')
    .description("weigh each URL's first view in a finished build, and say what is heavy in it")
    .argument('<build>', "a build's output folder, or its manifest")
    .option('--url <path>', 'a URL to report, beside the routes; repeatable', each(parseUrl))
    .option('--budget <size>', 'the most gzipped JavaScript: 170kB, or /editor=400kB; repeatable', each(parseBudget))
    .option('--base <file>', 'an earlier --json, to show what grew or shrank')
    .option('--all', 'list every URL, its files and all the advice')
    .option('--json', 'print JSON')
    .addOption(new Option('--markdown', 'print Markdown, for a pull request').conflicts('json'))
    .exitOverride((error) => {
      // Exit code 1 would say that the build is over its budget.
      throw Object.assign(error, { exitCode: error.exitCode && EXIT.cannotRun });
    })
    .action(sizeCommand);
}
