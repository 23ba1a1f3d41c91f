import type * as ES from 'estree';
import { AWAIT, CALLBACK, NAVIGATION } from '../analysis/facts/anchors';
import { takenBy } from '../analysis/facts/functions/reads';
import { awaits, isExpressionTail, returnsResult, type Tail } from '../analysis/facts/functions/tails';
import type { Range } from '../analysis/syntax/ast';
import type { Rewrite } from './context';
import * as glue from './glue';
import type { PlacedWait } from './placed-waits';
import { closure, readName, readNow, replaceRead } from './reads';
import { REACT } from './starts';

/** The stand-in that renders some markup once a chunk is here. */
export const regionName = (id: string): string => `__phantom_${id}Region`;

const withLabels = (rewrite: Rewrite, callee: string, given: ES.Expression[], labels: string[]): ES.Expression =>
  glue.call(rewrite.runtime(callee), [...given, ...labels.map(glue.literal)]);

function inRegions(rewrite: Rewrite, { edit, node }: PlacedWait, markup: ES.Expression): ES.Expression {
  const chunks = rewrite.matched.chunks.filter(({ label }) => edit.waitsFor.includes(label));
  return chunks.reduce((inner, { id }) => {
    const props = glue.object([['render', closure(rewrite, [], glue.returns(inner), node)]]);
    return glue.call(glue.member(glue.name(REACT), 'createElement'), [glue.name(regionName(id)), props]);
  }, markup);
}

function aroundValue(rewrite: Rewrite, wait: PlacedWait): ES.Expression {
  const { kind, waitsFor, intent } = wait.edit;
  if (kind === NAVIGATION) return withLabels(rewrite, '__phantom_hurry', [glue.SLOT], []);
  if (kind === AWAIT || kind === CALLBACK)
    return withLabels(rewrite, kind === AWAIT ? '__phantom_await' : '__phantom_wait', [glue.SLOT], waitsFor);
  return inRegions(
    rewrite,
    wait,
    intent.length ? withLabels(rewrite, '__phantom_intent', [glue.SLOT], intent) : glue.SLOT,
  );
}

function wrapValue(rewrite: Rewrite, wait: PlacedWait): void {
  const { node, start, end } = wait;
  const [before, after] = rewrite.print(aroundValue(rewrite, wait)).split(glue.SLOT.name);
  const key = node.parent.type === 'Property' && node.parent.shorthand ? `${rewrite.facts.unit.textOf(node)}: ` : '';
  const [open, close] = /^JSX(Element|Fragment|Attribute)$/.test(node.parent.type) ? ['{', '}'] : [' ', ''];
  rewrite.output.prependRight(start, `${open}${key}${before}(`).appendLeft(end, `)${after}${close}`);
}

/** The code that a tail becomes. Its statements stand in the slot. */
function aroundTail(rewrite: Rewrite, tail: Tail, labels: string[], reads: [string, ES.Expression][]): string {
  const isExpression = isExpressionTail(tail);
  if (tail.isAwaited) {
    const argument = withLabels(rewrite, '__phantom_await', [glue.literal(0)], labels);
    const wait = glue.and(withLabels(rewrite, '__phantom_lacks', [], labels), { type: 'AwaitExpression', argument });
    if (isExpression) return `(${rewrite.print(wait)}, ${glue.SLOT.name})`;
    return `;${rewrite.print(...reads.map(([name, read]) => glue.variable(name, read)), glue.statement(wait))} ${glue.SLOT.name}`;
  }
  const body = isExpression ? glue.returns(glue.SLOT) : glue.statement(glue.SLOT);
  const fn = closure(
    rewrite,
    reads.map(([name]) => name),
    body,
    tail,
    awaits(tail),
  );
  const call = glue.call(rewrite.runtime('__phantom_tail'), [
    fn,
    glue.literal(labels.join(' ')),
    ...reads.map(([, read]) => read),
  ]);
  return isExpression
    ? rewrite.print(call)
    : rewrite.print(returnsResult(tail) ? glue.returns(call) : glue.statement(call));
}

function wrapTail(rewrite: Rewrite, tail: Tail, labels: string[]): void {
  const reads = takenBy(rewrite.facts.unit, tail).map((node): [string, ES.Expression] => {
    replaceRead(rewrite, node, readName(node.start));
    return [readName(node.start), readNow(rewrite, node)];
  });
  const [before, after] = aroundTail(rewrite, tail, labels, reads).split(glue.SLOT.name);
  // A branch with no braces takes one statement.
  const [open, close] = tail.statements[0].parent.type === 'IfStatement' ? ['{', '}'] : [' ', ''];
  rewrite.output.prependRight(tail.start, open + before).appendLeft(tail.end, after + close);
}

/** Wraps the wait points that lie in the text which this output keeps. The code inside them stays as it is. */
export function writeWaits(rewrite: Rewrite, isKept: (range: Range) => boolean): void {
  for (const wait of rewrite.matched.waits.placed.filter(isKept)) {
    if (wait.tail) wrapTail(rewrite, wait.tail, wait.edit.waitsFor);
    else wrapValue(rewrite, wait);
  }
}

/** What is read as a module loads is the time at which the app opened. */
export function writeClocks(rewrite: Rewrite): void {
  for (const call of rewrite.edits.keepsTime ? rewrite.facts.topLevel.clocks : []) {
    const opened = rewrite.runtime('__phantom_opened');
    rewrite.replace(call, call.type === 'NewExpression' ? `new Date(${opened})` : opened);
  }
}
