import { because } from '../../reasons';
import { PURE_METHODS } from '../facts/functions/vocabulary';
import { conductIn, mergeTraits, traitsIn } from '../facts/functions/what-a-call-does';
import type { Conduct, ImportUse, Traits } from '../facts/functions/what-code-does';
import { referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { suggestsGesture } from '../packages/conventions';
import type { FunctionNode, Node } from '../syntax/ast';
import { byPlace, placeOf, type Place } from './place';

const NOTHING: Traits = { browser: [], uses: [] };

function packageCall(names: string[], request: string): Traits {
  const call = names.join('.');
  const urgent = [...names, request].some(suggestsGesture) ? because('needs-gesture', { code: call }) : undefined;
  return { ...NOTHING, impure: `calls \`${call}\``, urgent };
}

/** What the app's functions do, with all that they import. */
export class CallTraits {
  readonly ofFunction: (fn: Place<FunctionNode>) => Traits = byPlace(
    ({ module, unit, node }) => this.withImports(module, traitsIn(unit)(node)),
    NOTHING,
  );

  /** What a statement of a function does. */
  ofStatement(fn: Place<FunctionNode>, statement: Node): Conduct {
    const conduct = conductIn(fn.unit, fn.node, statement);
    return { ...this.withImports(fn.module, conduct), controlsEvent: conduct.controlsEvent };
  }

  private ofUse(module: Analysed, use: ImportUse): Traits {
    const referent = referentOf(module, use);
    const name = [use.local, ...use.members].join('.');
    if (referent.kind === 'package')
      return use.called ? packageCall([referent.name, ...referent.members], referent.request) : NOTHING;
    if (referent.kind === 'value') {
      const { value, members } = referent;
      const callable = value.callables.get(members.join('.'));
      if (callable) return this.ofFunction(placeOf(referent.module, callable));
      if (value.mutable) return { ...NOTHING, impure: `\`${name}\` is shared state that changes` };
      const maker = value.madeBy && referentOf(referent.module, value.madeBy);
      if (use.called && members.length && maker?.kind === 'package') return packageCall(members, maker.request);
    }
    return use.called && !PURE_METHODS.has(use.members.at(-1) ?? '')
      ? { ...NOTHING, impure: `calls \`${name}\`` }
      : NOTHING;
  }

  private withImports(module: Analysed, traits: Traits): Traits {
    const imported = traits.uses.map((use) => ({ ...this.ofUse(module, use), uses: [] }));
    return mergeTraits([traits, ...imported]);
  }
}
