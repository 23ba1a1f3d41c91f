import { closest, isFunction, rangeOf, stringValue, type FunctionNode, type Node, type Range } from '../../syntax/ast';
import type { Slot } from '../../syntax/elements';
import { isOptedOut, OPT_OUT } from '../../syntax/source';
import type { Unit } from '../../syntax/unit';
import { ownerOf } from '../owner';
import { boundaryOf, isOnLink } from './boundary';
import { Captures, type Helper } from './captures';
import { findCuts, type Cut } from './cuts';
import { DEFERRABLE_EVENTS } from './vocabulary';
import type { FunctionTraits } from './what-a-call-does';
import type { Traits } from './what-code-does';

/** A function that is used only as an event prop. */
export interface HandlerFact {
  /** Finds the handler again in the compiled text of the same file. */
  key: string;
  props: string[];
  /** Every element that it is given to is a DOM element. */
  onDom: boolean;
  /** Why it must stay inline, whatever the rest of the app is like. */
  obstacle?: string;
  cuts: Cut[];
}

export interface FunctionFact extends Range {
  name: string;
  line: number;
  /** The module-level value that it is part of. */
  owner: string;
  /** A function that creates elements has none. */
  traits?: Traits;
  /** The event props that it is given to, even if it has other uses. */
  eventProps: string[];
  handler?: HandlerFact;
}

function propObstacle({ element, prop }: Slot): string | undefined {
  const choosesFile = prop === 'onChange' && stringValue(element.props.get('type')) === 'file';
  if (choosesFile || DEFERRABLE_EVENTS.has(prop.replace(/Capture$/, ''))) return undefined;
  return element.tag || /^on(Change|Input|Scroll)$/.test(prop)
    ? `${prop} is not a discrete event, so its handler cannot wait`
    : `${prop} is not a DOM event, so <${element.name}> may rely on its having run`;
}

function handlerFact(
  unit: Unit,
  fn: FunctionNode,
  slots: Slot[],
  traits: FunctionTraits,
  captures: Captures,
): Omit<HandlerFact, 'key'> {
  const onDom = slots.every(({ element }) => element.tag);
  const refusal = [
    isOptedOut(fn) && `'${OPT_OUT}' covers it`,
    fn.generator && 'it is a generator',
    ...slots.map(propObstacle),
    slots.some((slot) => isOnLink(unit, slot)) && 'a link is followed after it',
  ].find((reason) => typeof reason === 'string');
  return {
    props: [...new Set(slots.map(({ prop }) => prop))],
    onDom,
    ...(refusal ? { cuts: [], obstacle: refusal } : findCuts({ unit, fn, traits, captures })),
  };
}

/** Runs the three passes over every function of a file. The plan turns the result into classes. */
export function readFunctions(unit: Unit, traits: FunctionTraits): { functions: FunctionFact[]; helpers: Helper[] } {
  const captures = new Captures(unit);
  const rendering = new Set<Node>();
  for (const { node } of unit.elements.list) {
    for (let fn = closest(node, isFunction); fn && !rendering.has(fn); fn = closest(fn, isFunction)) rendering.add(fn);
  }
  const seen = new Map<string, number>();
  const functions = unit.all('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression').map((fn) => {
    const { name, slots, escapes } = boundaryOf(unit, fn);
    const isHandler = slots.length > 0 && !escapes;
    const renders = rendering.has(fn) && !isHandler;
    const fact: FunctionFact = {
      name,
      line: unit.lineOf(fn),
      owner: ownerOf(unit, fn),
      ...rangeOf(fn),
      traits: renders ? undefined : traits.of(fn),
      eventProps: [...new Set(slots.map(({ prop }) => prop))],
    };
    if (isHandler) {
      seen.set(name, (seen.get(name) ?? 0) + 1);
      fact.handler = { key: `${name}#${seen.get(name)}`, ...handlerFact(unit, fn, slots, traits, captures) };
    }
    return fact;
  });
  return { functions, helpers: [...captures.helpers.values()] };
}
