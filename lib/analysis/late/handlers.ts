// Cuts a handler in two: the head runs in the event, and the tail moves to another module.
import { memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { placeOf, type Place } from '../app/place';
import { isFailureView } from '../app/where-rendered';
import type { HandlerCandidate } from '../candidates';
import { cutOf } from '../facts/functions/captures';
import { blocksOf, type Tail } from '../facts/functions/tails';
import { DEFERRABLE_EVENTS } from '../facts/functions/vocabulary';
import { mergeTraits } from '../facts/functions/what-a-call-does';
import type { Traits } from '../facts/functions/what-code-does';
import { stringValue, type FunctionNode, type Node } from '../syntax/ast';
import type { Slot } from '../syntax/elements';
import { isOptedOut } from '../syntax/source';
import type { Knowledge } from './knowledge';
import { tailsFrom } from './tails';

const MAX_TRIES = 12;

function propObstacle({ element, prop }: Slot): Reason | undefined {
  const choosesFile = prop === 'onChange' && stringValue(element.props.get('type')) === 'file';
  return choosesFile || DEFERRABLE_EVENTS.has(prop.replace(/Capture$/, ''))
    ? undefined
    : because('not-discrete', { prop });
}

function fixedRefusal({ host, fact, handler }: HandlerCandidate, { app }: Knowledge): Reason | undefined {
  if (!app.options.enableHandlers) return because('switched-off', { option: 'enableHandlers' });
  if (app.client.isOnServer(host, fact.start)) return because('server-only');
  if (isFailureView(host, fact.owner)) return because('in-fallback');
  return (
    app.frozenBecause(host) ??
    (isOptedOut(fact.node) ? because('opted-out') : handler.slots.map(propObstacle).find(Boolean))
  );
}

/** The tails that would take the statements which pass a test, outermost first. `isLongest`: they may start sooner. */
function tailsWith(fn: Place<FunctionNode>, isWanted: (statement: Node) => boolean, isLongest: boolean): Tail[] {
  return blocksOf(fn.node).flatMap((block) => {
    const wanted = block.flatMap((statement, at) => (isWanted(statement) ? at : []));
    const starts = isLongest ? [...block.keys()].filter((at) => at <= (wanted.at(-1) ?? -1)) : wanted.slice(0, 1);
    return starts.slice(-MAX_TRIES).flatMap((from) => {
      const ends = new Set(isLongest ? [wanted.at(-1), wanted.find((at) => at >= from)] : [wanted.at(-1)]);
      return [...ends].flatMap((needed) => tailsFrom(fn.unit, fn.node, block, from, needed));
    });
  });
}

function firstProved(
  fn: Place<FunctionNode>,
  tails: Tail[],
  isSmall: boolean,
  knowledge: Knowledge,
): Partial<HandlerCandidate> {
  let found: Partial<HandlerCandidate> = {};
  for (const tail of tails.slice(0, 4 * MAX_TRIES)) {
    const { doubt, touches } = knowledge.tails.prove(fn, tail, isSmall);
    const cut = doubt && !mayBeCleared(doubt) ? doubt : cutOf(fn.unit, tail);
    if ('code' in cut) found = found.cut ? found : { refusal: cut };
    else {
      const traits = mergeTraits(tail.statements.map((statement) => knowledge.traits.ofStatement(fn, statement)));
      if (!doubt) return { cut, traits, touches, isSmall };
      if (!found.cut) found = { cut, traits, doubt, isSmall };
    }
  }
  return found;
}

/** A run of the app can show that these do not matter. */
export const mayBeCleared = ({ code }: Reason): boolean =>
  /^(changes-(later|shared)|not-understood|update-relied-on|called-by-code)$/.test(code);

/** `heavy`: the names that only the user's actions need. A tail takes them along, or else its work in the browser. */
export function cutHandler(
  candidate: HandlerCandidate,
  heavy: Set<string>,
  knowledge: Knowledge,
): Partial<HandlerCandidate> {
  const { host, fact, handler } = candidate;
  const fixed = fixedRefusal(candidate, knowledge);
  if (fixed) return { refusal: fixed };
  const fn = placeOf(host, fact.node);
  const traitsOf = memoize((statement: Node) => knowledge.traits.ofStatement(fn, statement));
  const isHeavy = ({ uses }: Traits): boolean => uses.some(({ local }) => heavy.has(local));
  const whole = knowledge.traits.ofFunction(fn);
  const marks = handler.slots.map(({ element, prop }) => ({
    place: placeOf(host, element.props.get(prop) as Node),
    kind: prop,
  }));
  const large = isHeavy(whole)
    ? firstProved(
        fn,
        tailsWith(fn, (one) => isHeavy(traitsOf(one)), false),
        false,
        knowledge,
      )
    : {};
  if (large.cut && !large.doubt) return { ...large, marks, isSmall: !knowledge.tails.prove(fn, large.cut, true).doubt };
  const small = whole.browser.length
    ? firstProved(
        fn,
        tailsWith(fn, (one) => traitsOf(one).browser.length > 0, true),
        true,
        knowledge,
      )
    : {};
  const best = [small, large].find(({ cut, doubt }) => cut && !doubt) ?? [large, small].find(({ cut }) => cut);
  return best ? { ...best, marks } : { refusal: large.refusal ?? small.refusal ?? because('nothing-to-move') };
}

/** How sure the classification of a handler is. Never 1. */
export function handlerConfidence({ handler, traits }: HandlerCandidate): number {
  // A component may call its handler in ways that a DOM element does not, and a package may do anything.
  const doubts = [handler.slots.some(({ element }) => !element.tag), !!traits?.uses.some(({ called }) => called)];
  return (95 - 5 * doubts.filter(Boolean).length) / 100;
}
