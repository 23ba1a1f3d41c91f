import { reach } from '../../common/traverse';
import type { Sealed } from '../facts/sealed';
import type { Range } from '../syntax/ast';
import { RangeIndex } from '../syntax/ranges';

/** Which of a file's own code can run only once one of some components has rendered. */
export class Enclosure {
  private readonly index: RangeIndex<Range & { owner: Sealed }>;
  /** What each one's code mentions. */
  private readonly uses = new Map<Sealed | undefined, Sealed[]>();
  /** Code outside can reach these without passing a gate. */
  private readonly open: Set<Sealed>;

  /** `gates`: the names of those components. */
  constructor(
    private readonly sealed: Sealed[],
    gates: string[],
  ) {
    this.index = new RangeIndex(sealed.flatMap((owner) => owner.code.map((range) => ({ ...range, owner }))));
    for (const used of sealed.filter(({ name }) => !gates.includes(name))) {
      for (const user of new Set(used.mentions.map((at) => this.index.at(at)?.owner)))
        if (!this.uses.get(user)?.push(used)) this.uses.set(user, [used]);
    }
    this.open = new Set(reach(this.usedBy(undefined), this.usedBy));
  }

  private readonly usedBy = (user: Sealed | undefined): Sealed[] => this.uses.get(user) ?? [];

  /** The code at this offset lies behind the gates. */
  holds(at: number): boolean {
    const owner = this.index.at(at)?.owner;
    return !!owner && !this.open.has(owner);
  }

  /** Tells whether rendering one gate can run the code at an offset, short of another gate. */
  reachOf(gate: string): (at: number) => boolean {
    const start = this.sealed.filter(({ name }) => name === gate);
    const reached = new Set<Sealed | undefined>(reach(start, this.usedBy));
    return (at) => reached.has(this.index.at(at)?.owner);
  }
}
