import type { FunctionFact, HandlerFact } from '../functions/classify';
import type { ImportUse, Traits } from '../functions/conduct';
import type { Cut } from '../functions/cuts';
import { mergeTraits } from '../functions/traits';
import { CALLBACK_NAME, GESTURE_HINT, PURE_METHODS } from '../functions/vocabulary';
import { referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Ref } from '../syntax/source';
import type { Refusal } from './decisions';
import type { Knowledge } from './knowledge';
import { isFailureView } from './whereabouts';

export interface HandlerCandidate {
  host: Analysed;
  fact: FunctionFact;
  handler: HandlerFact;
  /** The longest safe tail, and what it does, imports included. */
  cut?: Cut;
  traits?: Traits;
  refusal?: Refusal;
  size: number;
}

const NOTHING: Traits = { browser: [], uses: [] };

const MAX_CALLS = 200;
const TOO_MANY_CALLS = "it reaches too many functions to follow, and one may need the user's gesture";

function packageCall(names: string[], request: string): Traits {
  const call = names.join('.');
  if ([...names, request].some((name) => GESTURE_HINT.test(name)))
    return { ...NOTHING, urgent: `\`${call}\` may need the user's gesture` };
  return { ...NOTHING, impure: `calls \`${call}\`` };
}

function traitsOfUse(module: Analysed, use: ImportUse, open: Set<Traits>): Traits {
  const referent = referentOf(module, use);
  const name = [use.local, ...use.members].join('.');
  const now = (urgent: string): Traits => ({ ...NOTHING, impure: urgent, urgent: use.later ? undefined : urgent });
  if (referent.kind === 'package')
    return use.called ? packageCall([referent.name, ...referent.members], referent.request) : NOTHING;
  const last = use.members.at(-1) ?? '';
  if (referent.kind === 'value') {
    const { value, members } = referent;
    if (value.mutable) return now(`\`${name}\` is shared state that changes`);
    const callable = value.callables.get(members.join('.'));
    if (callable) {
      const traits = withImports(referent.module, callable.traits, open);
      return use.later && !traits.urgent?.endsWith('gesture')
        ? { ...traits, urgent: undefined, delicate: undefined }
        : traits;
    }
    const maker = value.madeBy && referentOf(referent.module, value.madeBy);
    const isStore = /store|\.getState$/i.test(name) || CALLBACK_NAME.test(last);
    if (use.called && members.length && maker?.kind === 'package' && !isStore)
      return packageCall(members, maker.request);
  }
  return use.called && !PURE_METHODS.has(last)
    ? now(`\`${name}\` is a function that Phantom cannot see into`)
    : NOTHING;
}

/** Adds what the imports that some code uses do. */
export function withImports(module: Analysed, traits: Traits, open = new Set<Traits>()): Traits {
  if (open.has(traits)) return NOTHING;
  if (open.size >= MAX_CALLS) return { ...NOTHING, impure: TOO_MANY_CALLS, urgent: TOO_MANY_CALLS };
  open.add(traits);
  return { ...mergeTraits([traits, ...traits.uses.map((use) => traitsOfUse(module, use, open))]), uses: traits.uses };
}

function mayReturnValue(module: Analysed, ref: Ref, depth = 0): boolean {
  const referent = referentOf(module, ref);
  const results =
    referent.kind === 'value' && depth < 10 && referent.value.callables.get(referent.members.join('.'))?.results;
  return (
    referent.kind !== 'value' ||
    !Array.isArray(results) ||
    results.some((inner) => mayReturnValue(referent.module, inner, depth + 1))
  );
}

/** Why the page may be gone before a tail runs. */
function leaving({ host, handler }: HandlerCandidate, { whereabouts }: Knowledge): string | undefined {
  if (whereabouts.inLink.has(host)) return handler.leaves ?? 'it is rendered in a link, which is followed after it';
  return (
    handler.leaves ??
    (handler.submitsForm && whereabouts.inForm.has(host)
      ? 'it is rendered in a form, which is submitted after it'
      : undefined)
  );
}

function judge(candidate: HandlerCandidate, knowledge: Knowledge): Partial<HandlerCandidate> {
  const { host, handler } = candidate;
  const { app } = knowledge;
  if (!app.options.enableHandlers)
    return { refusal: { reason: '`enableHandlers` is off', remedy: 'turn `enableHandlers` on' } };
  const frozen = app.frozenBecause(host);
  if (frozen) return { refusal: { reason: frozen } };
  if (app.client.isOnServer(host, candidate.fact.start)) return { refusal: { reason: 'only the server runs it' } };
  if (isFailureView(host, candidate.fact.owner))
    return { refusal: { reason: 'it is part of a fallback, which is needed when the network may be gone' } };
  if (handler.results.some((ref) => mayReturnValue(host, ref))) {
    return {
      refusal: { reason: 'it returns a value, which the component may read', remedy: 'put its body in braces' },
    };
  }
  const leaves = leaving(candidate, knowledge);
  let refusal: Refusal | undefined;
  for (const cut of handler.cuts) {
    const traits = withImports(host, cut.traits);
    if (leaves && !cut.prevented)
      refusal = { reason: leaves, remedy: 'call `preventDefault()` first, or give the button `type="button"`' };
    else if (traits.urgent) refusal ??= { reason: traits.urgent };
    else return { cut, traits };
  }
  const reason = handler.obstacle ?? 'nothing in it can wait';
  return {
    refusal: refusal ?? { reason, remedy: handler.obstacle && 'do what cannot wait first, and the rest after it' },
  };
}

/** Every function of a module that is used only as an event prop, with its tail or why it has none. */
export function handlerCandidates(host: Analysed, knowledge: Knowledge): HandlerCandidate[] {
  return host.facts.functions.flatMap((fact) => {
    const candidate = fact.handler && { host, fact, handler: fact.handler, size: 0 };
    return candidate ? { ...candidate, ...judge(candidate, knowledge) } : [];
  });
}

/** How sure the classification of a handler is. Never 1. */
export function handlerConfidence({ handler, traits }: HandlerCandidate): number {
  // A component may call its handler in ways that a DOM element does not, and a package may do anything.
  const doubts = [!handler.onDom, !!traits?.uses.some(({ called }) => called), !!traits?.delicate];
  return (95 - 5 * doubts.filter(Boolean).length) / 100;
}
