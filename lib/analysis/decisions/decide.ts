import type { Own } from '../app/components';
import { isComponent, type Candidate, type Candidates, type ComponentCandidate } from '../candidates';
import { isAnalysed, type Analysed, type Module } from '../graph/vertex';
import type { Knowledge } from '../late/knowledge';
import type { Weights } from '../weigh/what-loads-when';
import { isSplit, type Decision, type Profile } from '.';
import { Describer } from './describe';

export interface Draft {
  /** Each subject's decisions, in the subjects' order. */
  decisions: Decision[][];
  candidateOf: Map<Decision, Candidate>;
  profiles(): Profile[];
}

/** An import, or a component of the file's own, is named only where something is at stake. */
function isWorthTelling({ isImport, encloses, refusal }: ComponentCandidate): boolean {
  return encloses ? !refusal || !!refusal.inDoubt : !isImport || !refusal?.isSlight;
}

function profilesOf(candidates: Candidate[], describer: Describer): Profile[] {
  const sizes = new Map<Own, number | undefined>();
  for (const { component, refusal, size } of candidates.filter(isComponent).filter(isWorthTelling)) {
    if (component.kind === 'own') sizes.set(component, sizes.get(component) ?? (refusal ? undefined : size));
  }
  return [...sizes].map(([own, size]) => describer.profile(own, size)).sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Gives every function and every candidate a decision, with its reasons. */
export function draftDecisions(
  knowledge: Knowledge,
  subjects: Module[],
  candidates: Candidates,
  weights: Weights,
): Draft {
  const describer = new Describer(knowledge, weights);
  const candidateOf = new Map<Decision, Candidate>();

  function decide(host: Analysed): Decision[] {
    const list = candidates.get(host) ?? [];
    const handlers = new Map(list.flatMap((item) => (isComponent(item) ? [] : [[item.fact, item] as const])));
    const record = (decision: Decision, candidate: Candidate | undefined): Decision => {
      if (candidate) candidateOf.set(decision, candidate);
      const note = candidate && knowledge.verdicts.noteOn(candidate);
      if (note === '' || (note && isSplit(decision))) decision.observed = true;
      if (note && isSplit(decision)) decision.reasons.push(note);
      return decision;
    };
    return [
      ...host.facts.functions.map((fact) =>
        record(describer.functionDecision(host, fact, handlers.get(fact)), handlers.get(fact)),
      ),
      ...list
        .filter(isComponent)
        .filter(isWorthTelling)
        .map((candidate) => record(describer.componentDecision(candidate), candidate)),
    ];
  }

  return {
    decisions: subjects.map((module) => (isAnalysed(module) ? decide(module) : [])),
    candidateOf,
    profiles: () => profilesOf([...candidates.values()].flat(), describer),
  };
}
