import type { App } from './app';
import { assemblePlan } from './assemble';
import { findCandidates } from './cold';
import type { Decision, Profile } from './decisions';
import { draftDecisions } from './decisions/decide';
import type { Loading } from './decisions/loading';
import type { ModuleEdits } from './edits';
import type { Failure } from './facts';
import type { Module } from './graph/vertex';
import { learn, type Circumstances } from './known-facts';
import type { Verdicts } from './observations/verdicts';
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

/** Decides what to split in `subjects`, from all that the app's modules show. */
export function planApp(app: App, subjects: Module[], circumstances: Circumstances): Plan {
  const knowledge = learn(app, circumstances);
  const candidates = findCandidates(knowledge, subjects);
  const weights = weigh(knowledge, candidates);
  const draft = draftDecisions(knowledge, subjects, candidates, weights);
  return assemblePlan(knowledge, subjects, candidates, weights, draft);
}
