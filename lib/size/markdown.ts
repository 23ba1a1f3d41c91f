import { kB } from '../output/summary';
import type { Answer } from '.';
import { budgetOf, changeOf, signed, type Digest } from './digest';
import { importOf, labelOf } from './heaviest';

/** Nothing in a code span is markup, a mention or a link. Only a table's `|` still has a meaning there. */
function code(text: string, inTable = false): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ');
  const fence = '`'.repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const inner = fence.length > 1 ? ` ${line} ` : line;
  // A backslash before an escaped bar would escape the escape.
  return (
    fence +
    (inTable ? inner.replace(/\\*\|/g, (bar) => `${bar.length > 1 ? `${bar.slice(0, -1)} ` : ''}\\|`) : inner) +
    fence
  );
}

/** A sentence that holds the app's names. Any word that is more than letters becomes a code span. */
function prose(text: string): string {
  const word = (piece: string): string => {
    const [, before, core, after] = /^(\(?)([^]*?)([,.:;)]*)$/.exec(piece) as string[];
    return /^(\p{L}+(['-]\p{L}+)*|\d+|)$/u.test(core) ? piece : before + code(core) + after;
  };
  return text
    .replace(/`([^`]+)`(?=[\s,.:;)]|$)|\S+/g, (piece, quoted?: string) => (quoted ? code(quoted) : word(piece)))
    .replace(/\s+/g, ' ');
}

function tableOf({ removed, urls }: Answer, { rows }: Digest): string[] {
  const hasBudget = urls.some(({ budget }) => budget !== undefined);
  const line = (url: string, size: string, change: string, files: string, budget: string): string =>
    `| ${[url, size, ...(removed ? [change] : []), files, ...(hasBudget ? [budget] : [])].join(' | ')} |`;
  return [
    line('URL', 'Gzipped', 'Change', 'Files', 'Budget'),
    line('---', '--:', '--:', '--:', '---'),
    ...rows.map((row) =>
      line(
        code(row.url, true) + labelOf({ ...row, url: '' }),
        kB(row.js),
        changeOf(row),
        String(row.files.length),
        row.overBudget ? `**${budgetOf(row)}**` : budgetOf(row),
      ),
    ),
  ];
}

/** For a pull request. */
export function toMarkdown(answer: Answer, digest: Digest): string {
  const { rest, growth, heavy, verdict } = digest;
  const list = (names: string[]): string =>
    names
      .slice(0, 3)
      .map((name) => code(name))
      .join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
  const changes = growth.flatMap(({ rows, js, causes }) => [
    `- ${list(rows.map(labelOf))}: **${signed(js)}**`,
    ...causes.map(
      (cause) => `  - ${signed(cause.js)}: ${list(cause.names)}${cause.via ? `, through ${code(cause.via)}` : ''}`,
    ),
  ]);
  const advice = heavy.flatMap((thing) => {
    const via = importOf(thing);
    return [
      `- **${kB(thing.js)}**: ${code(thing.name)} on ${prose(thing.where)}${via ? `, through ${code(via)}` : ''}`,
      `  - Why: ${prose(thing.reason)}`,
      `  - Change: ${prose(thing.remedy)}`,
    ];
  });
  return [
    ['### First-view JavaScript'],
    verdict
      ? [
          answer.ok
            ? verdict
            : `**Over budget:** ${list(answer.urls.filter(({ overBudget }) => overBudget).map(labelOf))}.`,
        ]
      : [],
    tableOf(answer, digest),
    rest ? [rest] : [],
    changes.length ? ['Against the base:', '', ...changes] : [],
    answer.removed?.length ? [`No longer there: ${list(answer.removed)}.`] : [],
    advice.length ? ['<details><summary>What is heavy</summary>', '', ...advice, '', '</details>'] : [],
    answer.warnings.map((warning) => `> ${prose(warning)}`),
  ]
    .filter(({ length }) => length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
