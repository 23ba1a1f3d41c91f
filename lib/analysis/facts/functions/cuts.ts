import type { FunctionNode, Node, Range } from '../../syntax/ast';
import type { Unit } from '../../syntax/unit';
import { some } from '../../syntax/walk';
import type { Captures, Needs } from './captures';
import { mergeTraits, type FunctionTraits } from './what-a-call-does';
import type { Conduct, Traits } from './what-code-does';

/** One way to cut a handler in two. The range is the tail's; the head is all that comes before it. */
export interface Cut extends Range, Needs {
  /** Finds the cut again in compiled text: how deep it lies, and how many statements it has. */
  key: string;
  traits: Traits;
  /** The tail is an arrow function's expression body. */
  isExpression: boolean;
  isAsync: boolean;
  /** The tail gives the handler's result. */
  returns: boolean;
  /** The first parameter, if the tail reads it. */
  event?: string;
}

export interface Handler {
  unit: Unit;
  fn: FunctionNode;
  traits: FunctionTraits;
  captures: Captures;
}

const MAX_CUTS = 12;

const doesWork = (conduct: Conduct): boolean => conduct.browser.length > 0 || conduct.uses.length > 0;
const mustStay = (conduct: Conduct): string | undefined => conduct.urgent ?? conduct.controlsEvent;
const disposes = (node: Node): boolean => node.type === 'VariableDeclaration' && node.kind.endsWith('using');
const statementsOf = (node: Node): Node[] => (node.type === 'BlockStatement' ? node.body : [node]);

function cutAt(handler: Handler, head: Node[], tail: Node[], conducts: Conduct[], depth: number): Cut | string {
  const { unit, fn } = handler;
  const obstacle = conducts.map(mustStay).find(Boolean);
  if (obstacle) return obstacle;
  if (head.some(disposes)) return 'its `using` would be disposed of before the tail runs';
  const needs = handler.captures.of(fn, tail);
  if (typeof needs === 'string') return needs;
  const first = unit.bindingOf(fn.params[0]);
  const givesValue = (node: Node): boolean => node.type === 'ReturnStatement' && !!node.argument;
  return {
    start: tail[0].start,
    end: tail[tail.length - 1].end,
    ...needs,
    key: `${depth}:${tail.length}`,
    traits: mergeTraits(conducts),
    isExpression: tail[0] === fn.body,
    isAsync: !!fn.async,
    returns: tail[0] === fn.body || tail.some((statement) => some(statement, givesValue)),
    event: first && needs.captures.includes(first.name) ? first.name : undefined,
  };
}

/** The block inside a last statement where a tail can stand, if the statement as a whole cannot move. */
function innerBlock(handler: Handler, last: Node): Node | undefined {
  if (last.type === 'BlockStatement') return last;
  if (last.type !== 'IfStatement') return undefined;
  const branches = [last.consequent, last.alternate].filter((branch) => !!branch);
  const conducts = handler.traits.inHandler(handler.fn, branches);
  const working = branches.filter((_, index) => doesWork(conducts[index]));
  return working.length === 1 ? working[0] : undefined;
}

/** Every tail that can move to another module, longest first, and why the first that would do more cannot. */
export function findCuts(handler: Handler): { cuts: Cut[]; obstacle?: string } {
  const cuts: Cut[] = [];
  let obstacle: string | undefined;
  let before: Node[] = [];
  let block: Node | undefined = handler.fn.body;
  for (let depth = 0; block && cuts.length < MAX_CUTS; depth++) {
    const statements: Node[] = statementsOf(block).filter((statement) => !('directive' in statement));
    const conducts = handler.traits.inHandler(handler.fn, statements);
    const earliest = conducts.findLastIndex(mustStay) + 1;
    if (earliest) obstacle ??= mustStay(conducts[earliest - 1]);
    for (let index = earliest; index < Math.min(statements.length, earliest + 2 * MAX_CUTS); index++) {
      const tail = conducts.slice(index);
      if (!tail.some(doesWork)) break;
      const cut = cutAt(handler, [...before, ...statements.slice(0, index)], statements.slice(index), tail, depth);
      if (typeof cut === 'string') obstacle = cuts.length ? obstacle : cut;
      else cuts.push(cut);
    }
    before = [...before, ...statements.slice(0, -1)];
    block = statements.length ? innerBlock(handler, statements[statements.length - 1]) : undefined;
  }
  return { cuts, obstacle };
}
