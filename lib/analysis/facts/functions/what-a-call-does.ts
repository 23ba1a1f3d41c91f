import { memoize } from '../../../common/traverse';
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

/** What the functions of one file do when they are called. */
export class FunctionTraits {
  constructor(private readonly source: Source) {}

  /** The conduct of each of these statements of a handler. */
  inHandler(handler: FunctionNode, statements: Node[]): Conduct[] {
    return statements.map((statement) => conductOf(this.source, statement, handler, this.of));
  }

  readonly of: (fn: FunctionNode) => Traits = memoize(
    (fn) => mergeTraits([conductOf(this.source, fn, fn, this.of)]),
    IN_A_CYCLE,
  );
}
