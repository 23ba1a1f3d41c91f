import { isAnalysed, type Analysed, type Module } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { handlerCandidates } from '../late/handlers';
import { isComponent, type Candidate } from '../weigh/what-leaves';
import { componentCandidates } from './components';
import { HeavyImports } from './heavy-imports';
import { sameFileCandidates } from './same-file';

export type Candidates = Map<Analysed, Candidate[]>;

/** A split that is not proved stays, unless a run has cleared it. */
function keepWhatIsInDoubt(candidates: Candidate[], { verdicts }: Knowledge): void {
  for (const candidate of candidates) {
    verdicts.apply(candidate);
    const doubt = isComponent(candidate) ? candidate.timing?.doubt : candidate.doubt;
    if (doubt) candidate.refusal ??= { ...doubt, inDoubt: true };
  }
}

function candidatesOf(host: Analysed, knowledge: Knowledge, heavyImports: HeavyImports): Candidate[] {
  const components = componentCandidates(host, knowledge);
  const handlers = handlerCandidates(host, knowledge);
  keepWhatIsInDoubt([...components, ...handlers], knowledge);
  const taken = components
    .filter(({ refusal }) => !refusal)
    .flatMap(({ imported, companions }) => [imported.name.local, ...companions]);
  // A component that no stand-in can replace is not brought in by the back door.
  const imports = heavyImports.candidates(
    host,
    new Set([...taken, ...components.map(({ imported }) => imported.name.local)]),
    handlers,
  );
  const declared = sameFileCandidates(host, heavyImports.heavyNames(host), knowledge);
  keepWhatIsInDoubt([...imports, ...declared], knowledge);
  return [...components, ...imports, ...declared, ...handlers];
}

/** All that could be split, each with its wait points or its proof, or else with its refusal. */
export function findCandidates(knowledge: Knowledge, subjects: Module[]): Candidates {
  const heavyImports = new HeavyImports(knowledge);
  return new Map(subjects.filter(isAnalysed).map((host) => [host, candidatesOf(host, knowledge, heavyImports)]));
}
