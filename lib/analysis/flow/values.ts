// The values that a guess works with, beside the language's own. An object or a function is its node.
import type { Links } from '../app/links';
import type { Place } from '../app/place';
import type { Guard } from '../facts/conditions';
import type { Analysed } from '../graph/vertex';
import type { Node } from '../syntax/ast';
import type { Path } from './forward';
import type { Prompting } from './prompting';

export const UNKNOWN = Symbol('unknown');
/** What arrives with no user: the answer to a request, or a measurement. */
export const DATA = Symbol('data');
/** What only a visitor gets whose browser keeps a session, or anything else, for the site. */
export const RESTORED = Symbol('restored');

export type Value = unknown;

export const isVague = (value: Value): boolean => typeof value === 'symbol';

/** What a new visitor finds in storage, and what others do. */
export const FROM_STORAGE: Value[] = [null, RESTORED];

const COMPARISONS: Record<string, (left: never, right: never) => boolean> = {
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '+': (left: number, right: number) => (left + right) as never,
  '-': (left, right) => (left - right) as never,
};

/** What a state holds while nothing is chosen. */
const NO_CHOICE: Value[] = [null, undefined, '', -1];

/** `isOfChoice`: neither side is written out, as in `chosen === item.id`. No item is the one while none is chosen. */
export function combine(operator: string, lefts: Value[], rights: Value[], isOfChoice = false): Value[] {
  const one = (left: Value, right: Value): Value => {
    const vague = [UNKNOWN, DATA, RESTORED].find((kind) => kind === left || kind === right);
    const isOrdered = !operator.includes('==') && operator !== '!=';
    if (isOfChoice && !isOrdered && vague) {
      if (left === RESTORED || right === RESTORED) return RESTORED;
      if (NO_CHOICE.includes(left) || NO_CHOICE.includes(right)) return operator.startsWith('!');
    }
    const hasObject = [left, right].some((value) => value && typeof value === 'object');
    return (
      vague ??
      (!COMPARISONS[operator] || (isOrdered && hasObject)
        ? UNKNOWN
        : COMPARISONS[operator](left as never, right as never))
    );
  };
  return lefts.flatMap((left) => rights.map((right) => one(left, right)));
}

/**
 * What a test does for a visitor who has just arrived. `gate`: it is shut for a new one, and may be open for one who
 * returns. `data`: it is shut until data arrives.
 */
export type Outcome = 'open' | 'unknown' | 'data' | 'gate' | 'shut';

export function outcomeOf(values: Value[], when: boolean): Outcome {
  if (values.some((value) => !isVague(value) && !!value === when)) return 'open';
  if (!values.length || values.includes(UNKNOWN)) return 'unknown';
  return values.includes(DATA) ? 'data' : values.includes(RESTORED) ? 'gate' : 'shut';
}

/** What one call, or one element, gives a function. Without it, a parameter has what any caller gives. */
export interface Scope {
  fn: Node;
  given(index: number, path: Path): Value[];
  outer?: Scope;
}

/** The evaluator, as its parts see it. */
export interface Evaluator {
  links: Links;
  prompting: Prompting;
  of(place: Place, path?: Path, scope?: Scope): Value[];
  ofResults(fn: Place, path: Path, scope?: Scope): Value[];
  /** The strongest reason why some of these guards let nothing through. */
  barrier(module: Analysed, guards: Guard[], scope?: Scope): 'shut' | 'gate' | undefined;
}
