// Writes docs/reasons.md from the catalogue in lib/reasons: `npm run docs:reasons`.
const fs = require('node:fs');
const path = require('node:path');
const { CALLS } = require('../dist/lib/reasons/calls');
const { CAUSES } = require('../dist/lib/reasons/causes');
const { COMPONENTS } = require('../dist/lib/reasons/components');
const { GUESSES } = require('../dist/lib/reasons/guesses');
const { MODULES, WEIGHTS } = require('../dist/lib/reasons/modules');

const PAGE = path.join(__dirname, '..', 'docs', 'reasons.md');

const INTRO = `# Reasons

<!-- Written by \`npm run docs:reasons\` from lib/reasons. -->

Each decision has a reason. [\`phantom analyze\` and the report](cli.md) print its words, and JSON gives its \`code\` too.
A word in braces stands for a fact from your app, such as a name or a place.`;

const SECTIONS = [
  ['Whether a first view needs it', GUESSES],
  ['Why a component stays', COMPONENTS],
  ['Why a handler stays', CALLS],
  ['Why a module stays', MODULES],
  ['Why a safe split is not made', WEIGHTS],
  ['Why `phantom size` finds it in a first view', CAUSES],
];

/** Outside a code span, Markdown would take `<div>` for HTML. */
const cell = (text) => text.replace(/`[^`]*`|</g, (part) => (part === '<' ? '&lt;' : part)).replaceAll('|', '\\|');

function row([code, { says, advice = '' }]) {
  const remedies = typeof advice === 'string' ? [advice] : Object.values(advice);
  return `| \`${code}\` | ${cell(says)} | ${cell(remedies.join('; or '))} |`;
}

const section = ([title, table]) =>
  [`## ${title}`, '', '| Code | It says | What to do |', '| --- | --- | --- |', ...Object.entries(table).map(row)].join(
    '\n',
  );

const text = `${[INTRO, ...SECTIONS.map(section)].join('\n\n')}\n`;

if (require.main === module) fs.writeFileSync(PAGE, text);

module.exports = { PAGE, SECTIONS, text };
