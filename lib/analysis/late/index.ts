// May it be late? That needs a proof, and unknown means stay.
import { isComponent, isHandler, type Candidate, type Candidates } from '../candidates';
import { proveComponents } from './components';
import { cutHandler } from './handlers';
import { settleImports } from './imports';
import type { Knowledge } from './knowledge';
import { WaitPoints } from './wait-points';

/** A split that is not proved stays, unless a run has cleared it. */
function keepWhatIsInDoubt(candidates: Candidate[], { verdicts }: Knowledge): void {
  for (const candidate of candidates) {
    verdicts.apply(candidate);
    if (candidate.doubt) candidate.refusal ??= { ...candidate.doubt, inDoubt: true };
  }
}

function proveAll(candidates: Candidate[], points: WaitPoints, knowledge: Knowledge): Candidate[] {
  const imports = candidates.filter(isComponent).filter(({ isImport }) => isImport);
  const heavy = new Set(imports.map(({ name }) => name));
  const components = proveComponents(
    candidates.filter(isComponent).filter(({ isImport }) => !isImport),
    knowledge,
  );
  const handlers = candidates
    .filter(isHandler)
    .map((candidate) => Object.assign(candidate, cutHandler(candidate, heavy, knowledge)));
  keepWhatIsInDoubt([...components, ...handlers], knowledge);
  const settled = settleImports([...components, ...imports], handlers, points, knowledge);
  keepWhatIsInDoubt(
    settled.filter(({ isImport }) => isImport),
    knowledge,
  );
  return [...settled, ...handlers];
}

/** Each candidate with its wait points or its proof, or else with its refusal. */
export function proveWhatMayBeLate(knowledge: Knowledge, candidates: Candidates): Candidates {
  const points = new WaitPoints(knowledge);
  return new Map([...candidates].map(([host, list]) => [host, proveAll(list, points, knowledge)]));
}
