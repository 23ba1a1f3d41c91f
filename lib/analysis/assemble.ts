import type { Candidates } from './cold';
import { isSplit, type Decision } from './decisions';
import type { Draft } from './decisions/decide';
import { revised } from './decisions/revise';
import { Editor } from './edits/editor';
import { isAnalysed, type Module, type Vertex } from './graph/vertex';
import type { Knowledge } from './known-facts';
import type { ModulePlan, Plan } from './plan';
import type { Candidate } from './weigh/what-leaves';
import type { Weights } from './weigh/what-loads-when';

/** Gives each module the edits that follow from its decisions, and does so again when those are revised. */
export function assemblePlan(
  knowledge: Knowledge,
  subjects: Module[],
  candidates: Candidates,
  weights: Weights,
  { decisions: drafted, candidateOf, profiles }: Draft,
): Plan {
  const { app } = knowledge;
  const splitsAmong = (decisions: Decision[]): Map<Candidate, Decision> =>
    new Map(decisions.filter(isSplit).map((decision) => [candidateOf.get(decision) as Candidate, decision]));
  // A wait for a split that a hook drops finds no chunk, and so does not wait.
  const editor = new Editor(knowledge, weights, splitsAmong(drafted.flat()));

  function planModule(module: Module, decisions: Decision[]): ModulePlan {
    const splits = splitsAmong(decisions);
    const edits = isAnalysed(module) ? editor.editsOf(module, splits) : undefined;
    const failure = app.exclusionOf(module) ? undefined : module.failure;
    const couldChange = isAnalysed(module) && editor.couldEdit(module, candidates.get(module) ?? []);
    return {
      couldChange,
      file: module.file,
      sourceFile: app.pathOf(module),
      failure,
      skipped: app.frozenBecause(module),
      decisions,
      edits,
    };
  }

  function chunkOf(decision: Decision): Vertex[] {
    const candidate = candidateOf.get(decision);
    return candidate && !candidate.refusal ? weights.departuresOf(candidate.host).needsOf(candidate) : [];
  }

  function assemble(plans: ModulePlan[]): Plan {
    const modules = new Map(plans.map((plan) => [plan.file, plan]));
    const decisionsOf = ({ file }: Vertex): Decision[] => modules.get(file)?.decisions ?? [];
    return {
      modules,
      loading: { app, dependenciesOf: weights.dependenciesOf, decisionsOf, chunkOf },
      decisions: plans.flatMap(({ decisions }) => decisions),
      profiles,
      verdicts: knowledge.verdicts,
      revise(changed) {
        const changes = new Map(
          changed.map((decision) => [decision.kind === 'function' ? decision.segmentId : decision.id, decision]),
        );
        return assemble(
          plans.map((plan, index) => {
            const decisions = plan.decisions.map((decision) => {
              const candidate = isSplit(decision) && candidateOf.get(decision);
              const change = changes.get(decision.kind === 'function' ? decision.segmentId : decision.id);
              const next = candidate && change ? revised(decision, change, candidate) : decision;
              if (candidate) candidateOf.set(next, candidate);
              return next;
            });
            return decisions.some((decision, at) => decision !== plan.decisions[at])
              ? planModule(subjects[index], decisions)
              : plan;
          }),
        );
      },
    };
  }

  return assemble(subjects.map((module, index) => planModule(module, drafted[index])));
}
