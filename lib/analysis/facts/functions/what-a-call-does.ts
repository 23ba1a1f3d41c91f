import { memoize, weakly } from '../../../common/traverse';
import type { FunctionNode, Node } from '../../syntax/ast';
import type { Source } from '../../syntax/source';
import { conductOf, type Conduct, type ImportUse, type Traits } from './what-code-does';

export function useKey({ local, members, called }: ImportUse): string {
  return `${[local, ...members].join('.')}${called ? '()' : ''}`;
}

export function mergeTraits(parts: Traits[]): Traits {
  return {
    browser: [...new Set(parts.flatMap((part) => part.browser))],
    uses: [...new Map(parts.flatMap((part) => part.uses).map((use) => [useKey(use), use])).values()],
    impure: parts.find((part) => part.impure)?.impure,
    urgent: parts.find((part) => part.urgent)?.urgent,
  };
}

const IN_A_CYCLE: Traits = { browser: [], uses: [], impure: 'it calls functions that call each other' };

/** What a function of this file does when it is called. */
export const traitsIn = weakly((source: Source) => {
  const of: (fn: FunctionNode) => Traits = memoize((fn) => mergeTraits([conductOf(source, fn, fn, of)]), IN_A_CYCLE);
  return of;
});

/** What one statement of a function does. */
export const conductIn = (source: Source, fn: FunctionNode, statement: Node): Conduct =>
  conductOf(source, statement, fn, traitsIn(source));
