// What a search of a list, a set or a map gives a visitor who has just arrived.
import { beside, type Place } from '../app/place';
import { calleeName, isFunction, type CallNode } from '../syntax/ast';
import { isVague, UNKNOWN, type Evaluator, type Scope, type Value } from './values';

/** What each method gives when it finds nothing. */
const NOT_FOUND = new Map<string, Value>([
  ...['some', 'includes', 'has'].map((name): [string, Value] => [name, false]),
  ...['find', 'get'].map((name): [string, Value] => [name, undefined]),
  ...['findIndex', 'indexOf'].map((name): [string, Value] => [name, -1]),
]);

const MAX_ITEMS = 20;

/** Nothing, if the call is no such search. */
export function ofSearch(values: Evaluator, place: Place<CallNode>, scope?: Scope): Value[] | undefined {
  const { callee, arguments: given } = place.node;
  const name = calleeName(place.node);
  if (!NOT_FOUND.has(name) || !('object' in callee) || !given.length) return undefined;
  const [list, sought] = [callee.object, given[0]].map((node) => beside(place, node));
  const sizes = values.of(list, ['length'], scope);
  if (sizes.length === 1 && sizes[0] === 0) return [NOT_FOUND.get(name)];
  if (isFunction(sought.node)) {
    const tests = values.ofResults(sought, [], { fn: sought.node, given: () => [UNKNOWN], outer: scope });
    return tests.map((test) => (isVague(test) ? test : test ? UNKNOWN : NOT_FOUND.get(name)));
  }
  const [size, other] = sizes;
  if (!/^(includes|has)$/.test(name) || typeof size !== 'number' || size > MAX_ITEMS || other !== undefined)
    return undefined;
  const items = Array.from({ length: size }, (_, at) => values.of(list, [String(at)], scope)).flat();
  return values
    .of(sought, [], scope)
    .map((value) => (isVague(value) ? value : items.includes(value) || (items.find(isVague) ?? false)));
}
