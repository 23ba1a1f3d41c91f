import type { Verdicts } from '../../observed/verdicts';
import type { Failure } from '../facts';
import { isAnalysed, type Analysed, type Module, type Vertex } from '../graph/vertex';
import type { App } from './app';
import { componentCandidates } from './components';
import { isSplit, type Decision, type Profile } from './decisions';
import { isComponent, type Candidate } from './departures';
import { Describer } from './describe';
import { Editor } from './editor';
import type { ModuleEdits } from './edits';
import { handlerCandidates } from './handlers';
import { HeavyImports } from './heavy-imports';
import { learn, type Circumstances, type Knowledge } from './knowledge';
import type { Loading } from './loading';
import type { Own } from './profiles';
import { revised } from './revise';
import { weigh } from './weigh';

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
  /** The plan with these changes to its decisions. A change can drop or regroup a split, but never add one. */
  revise(changed: Decision[]): Plan;
}

function profilesOf(candidates: Candidate[], describer: Describer): Profile[] {
  const sizes = new Map<Own, number | undefined>();
  for (const { component, refusal, size } of candidates.filter(isComponent)) {
    if (component.kind === 'own') sizes.set(component, sizes.get(component) ?? (refusal ? undefined : size));
  }
  return [...sizes].map(([own, size]) => describer.profile(own, size)).sort((a, b) => (a.id < b.id ? -1 : 1));
}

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
  keepWhatIsInDoubt(imports, knowledge);
  return [...components, ...imports, ...handlers];
}

/** Step 3 of the pipeline: decides what to split in `subjects`, from all that the app's modules show. */
export function planApp(app: App, subjects: Module[], circumstances: Circumstances): Plan {
  const knowledge = learn(app, circumstances);
  const heavyImports = new HeavyImports(knowledge);
  const candidates = new Map(
    subjects.filter(isAnalysed).map((host) => [host, candidatesOf(host, knowledge, heavyImports)]),
  );
  const weights = weigh(knowledge, candidates);
  const describer = new Describer(knowledge, weights);
  const candidateOf = new Map<Decision, Candidate>();

  function decide(host: Analysed): Decision[] {
    const list = candidates.get(host) ?? [];
    const handlers = new Map(list.flatMap((item) => (isComponent(item) ? [] : [[item.fact, item] as const])));
    const record = (decision: Decision, candidate: Candidate | undefined): Decision => {
      if (candidate) candidateOf.set(decision, candidate);
      if (candidate) knowledge.verdicts.annotate(decision, candidate);
      return decision;
    };
    return [
      ...host.facts.functions.map((fact) =>
        record(describer.functionDecision(host, fact, handlers.get(fact)), handlers.get(fact)),
      ),
      ...list
        .filter(isComponent)
        .filter(({ isImport, refusal }) => !isImport || !refusal?.isSlight)
        .map((candidate) => record(describer.componentDecision(candidate), candidate)),
    ];
  }

  const splitsAmong = (decisions: Decision[]): Map<Candidate, Decision> =>
    new Map(decisions.filter(isSplit).map((decision) => [candidateOf.get(decision) as Candidate, decision]));
  const drafted = subjects.map((module) => (isAnalysed(module) ? decide(module) : []));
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
      profiles: () => profilesOf([...candidates.values()].flat(), describer),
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
