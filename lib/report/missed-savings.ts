import { isSplit, type Decision } from '../analysis/decisions';

/** Code that stays, and alone keeps `size` source bytes loaded. */
export interface MissedSaving<Of extends Decision = Decision> {
  decision: Of;
  reason: string;
  remedy: string;
}

const STAYS = 'Stays inline: ';

/** The one reason, among a decision's, why its code stays. */
export function reasonToStay({ kind, reasons }: Decision): string {
  if (kind === 'component') return reasons.at(-1) ?? '';
  const refusal = reasons.find((reason) => reason.startsWith(STAYS));
  return refusal?.slice(STAYS.length) ?? 'it reaches no browser API and no heavy import';
}

function generalRemedy({ kind }: Decision, reason: string): string {
  if (reason.includes("'use no phantom'")) return "remove 'use no phantom'";
  if (reason.includes('`exclude`')) return 'take the file out of `exclude`';
  if (reason.includes('CommonJS')) return 'write the file with `import` and `export`';
  return kind === 'function'
    ? 'load what it needs with `import()` inside the handler'
    : 'wrap it in `React.lazy` yourself, if it may appear late';
}

/** Largest first. The command line and the report both show this. */
export function missedSavings<Of extends Decision>(decisions: Of[]): MissedSaving<Of>[] {
  return decisions
    .filter((decision) => !isSplit(decision) && decision.size > 0)
    .sort((a, b) => b.size - a.size || (a.id < b.id ? -1 : 1))
    .map((decision) => {
      const reason = reasonToStay(decision);
      return { decision, reason, remedy: decision.remedy ?? generalRemedy(decision, reason) };
    });
}
