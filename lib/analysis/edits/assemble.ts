import { wordingOf } from '../../reasons';
import type { Candidate, Candidates } from '../candidates';
import { isSplit, type Decision, type Profile } from '../decisions';
import type { Draft } from '../decisions/decide';
import type { Loading } from '../decisions/loading';
import { revised } from '../decisions/revise';
import type { Failure } from '../facts';
import { isAnalysed, type Module, type Vertex } from '../graph/vertex';
import type { Knowledge } from '../late/knowledge';
import type { Verdicts } from '../observations/verdicts';
import type { Weights } from '../weigh/what-loads-when';
import type { ModuleEdits } from '.';
import { Editor } from './editor';

export interface ModulePlan {
  file: string;
  /** Its path from the project's root. */
  sourceFile: string;
  /** Why it could not be analysed. */
  failure?: Failure;
  /** Why it passes through whatever it holds. */
  skipped?: string;
  decisions: Decision[];
  /** A change to another file could give it edits. */
  couldChange: boolean;
  /** Missing for a module that passes through byte for byte. */
  edits?: ModuleEdits;
}

export interface Plan {
  /** By absolute path. */
  modules: Map<string, ModulePlan>;
  decisions: Decision[];
  profiles(): Profile[];
  /** Missing where planning failed. */
  loading?: Loading;
  /** What it took from phantom.observed.json. */
  verdicts?: Verdicts;
  /** What a decision is about. */
  candidateOf?: Map<Decision, Candidate>;
  /** The plan with these changes to its decisions. A change can drop or regroup a split, but never add one. */
  revise(changed: Decision[]): Plan;
}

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
    const frozen = app.frozenBecause(module);
    const couldChange = isAnalysed(module) && editor.couldEdit(module, candidates.get(module) ?? []);
    return {
      couldChange,
      file: module.file,
      sourceFile: app.pathOf(module),
      failure,
      skipped: frozen && wordingOf(frozen),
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
    const clientsOf = (vertex: Vertex): Vertex[] =>
      isAnalysed(vertex) && modules.get(vertex.file)?.edits?.clients.length
        ? editor.clientsOf(weights.departuresOf(vertex))
        : [];
    return {
      modules,
      loading: { app, dependenciesOf: weights.dependenciesOf, clientsOf, decisionsOf, chunkOf },
      decisions: plans.flatMap(({ decisions }) => decisions),
      profiles,
      verdicts: knowledge.verdicts,
      candidateOf,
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
