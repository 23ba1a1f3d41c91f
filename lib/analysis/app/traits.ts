import { GESTURE_HINT, PURE_METHODS } from '../facts/functions/vocabulary';
import { mergeTraits } from '../facts/functions/what-a-call-does';
import type { ImportUse, Traits } from '../facts/functions/what-code-does';
import { referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';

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
  if (referent.kind === 'package')
    return use.called ? packageCall([referent.name, ...referent.members], referent.request) : NOTHING;
  if (referent.kind === 'value') {
    const { value, members } = referent;
    const callable = value.callables.get(members.join('.'));
    if (callable) return withImports(referent.module, callable, open);
    if (value.mutable) return { ...NOTHING, impure: `\`${name}\` is shared state that changes` };
    const maker = value.madeBy && referentOf(referent.module, value.madeBy);
    if (use.called && members.length && maker?.kind === 'package') return packageCall(members, maker.request);
  }
  return use.called && !PURE_METHODS.has(use.members.at(-1) ?? '')
    ? { ...NOTHING, impure: `calls \`${name}\`` }
    : NOTHING;
}

/** Adds what the imports that some code uses do. */
export function withImports(module: Analysed, traits: Traits, open = new Set<Traits>()): Traits {
  if (open.has(traits)) return NOTHING;
  if (open.size >= MAX_CALLS) return { ...NOTHING, impure: TOO_MANY_CALLS, urgent: TOO_MANY_CALLS };
  open.add(traits);
  return { ...mergeTraits([traits, ...traits.uses.map((use) => traitsOfUse(module, use, open))]), uses: traits.uses };
}
