import { beside, treeOf, type Place } from '../app/place';
import { withImports } from '../app/traits';
import { isFailureView } from '../app/where-rendered';
import type { Refusal } from '../decisions';
import type { FunctionFact, HandlerFact } from '../facts/functions/classify';
import type { Cut } from '../facts/functions/cuts';
import type { Traits } from '../facts/functions/what-code-does';
import { pathsTo, type Wait } from '../flow/waits';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import type { FunctionNode } from '../syntax/ast';
import { lateTailDoubt } from './tails';

export interface HandlerCandidate {
  host: Analysed;
  fact: FunctionFact;
  handler: HandlerFact;
  /** The longest safe tail, and what it does, imports included. */
  cut?: Cut;
  traits?: Traits;
  /** The events that are held for it. Without any, its first run is late. */
  waits: Wait[];
  refusal?: Refusal;
  /** What is not proved of it. It stays, unless a run of the app has cleared it. */
  doubt?: Refusal;
  size: number;
}

function placeOf({ host, fact }: HandlerCandidate): Place<FunctionNode> {
  const unit = treeOf(host);
  const [node] = unit.within(fact, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression');
  return { module: host, unit, node };
}

function fixedRefusal({ host, fact }: HandlerCandidate, { app }: Knowledge): Refusal | string | false | undefined {
  if (!app.options.enableHandlers) return { reason: '`enableHandlers` is off', remedy: 'turn `enableHandlers` on' };
  if (app.client.isOnServer(host, fact.start)) return 'only the server runs it';
  if (isFailureView(host, fact.owner)) return 'it is part of a fallback, which is needed when the network may be gone';
  return app.frozenBecause(host);
}

function judge(candidate: HandlerCandidate, knowledge: Knowledge): Partial<HandlerCandidate> {
  const { host, handler } = candidate;
  const fixed = fixedRefusal(candidate, knowledge);
  if (fixed) return { refusal: typeof fixed === 'string' ? { reason: fixed } : fixed };
  const all = handler.cuts.map((cut) => ({ cut, traits: withImports(host, cut.traits) }));
  const cuts = all.filter(({ traits }) => !traits.urgent);
  if (!cuts.length) {
    const reason = all[0]?.traits.urgent ?? handler.obstacle ?? 'nothing in it can wait';
    return { refusal: { reason, remedy: handler.obstacle && 'do what cannot wait first, and the rest after it' } };
  }
  const fn = placeOf(candidate);
  const { waits, unheld, unprompted } = pathsTo(knowledge.links, [beside(fn, fn.node.body)], {
    host,
    eventsOnly: true,
  });
  if (!unheld) return { ...cuts[0], waits };
  // Whoever calls it from code expects it to have run.
  if (unprompted) return { refusal: { reason: `it can be called with no event: ${unprompted}` } };
  const doubts = cuts.map(({ cut }) => lateTailDoubt(knowledge, fn, cut));
  const proved = cuts[doubts.indexOf(undefined)];
  if (proved) return proved;
  return {
    ...cuts[0],
    doubt: { reason: `${unheld}, and ${doubts.at(-1)}`, remedy: 'call it from an `onClick` or an `onSubmit`' },
  };
}

/** Every function of a module that is used only as an event prop, with its tail or why it has none. */
export function handlerCandidates(host: Analysed, knowledge: Knowledge): HandlerCandidate[] {
  return host.facts.functions.flatMap((fact) => {
    const candidate = fact.handler && { host, fact, handler: fact.handler, waits: [], size: 0 };
    return candidate ? { ...candidate, ...judge(candidate, knowledge) } : [];
  });
}

/** How sure the classification of a handler is. Never 1. */
export function handlerConfidence({ handler, traits, cut, waits }: HandlerCandidate): number {
  // A component may call its handler in ways that a DOM element does not, and a package may do anything.
  const doubts = [!handler.onDom, !!traits?.uses.some(({ called }) => called), !!cut && !waits.length];
  return (95 - 5 * doubts.filter(Boolean).length) / 100;
}
