import type { App } from './app';
import { buildIndices, type Circumstances } from './app/indices';
import { guessWhatIsCold } from './cold';
import { draftDecisions } from './decisions/decide';
import { assemblePlan, type ModulePlan, type Plan } from './edits/assemble';
import { followValues } from './flow';
import type { Module } from './graph/vertex';
import { proveWhatMayBeLate } from './late';
import { learn } from './late/knowledge';
import { Verdicts } from './observations/verdicts';
import { weigh } from './weigh';

/** Decides what to split in `subjects`, from the facts of all of the app's modules. No pass imports from a later one. */
export function planApp(app: App, subjects: Module[], circumstances: Circumstances): Plan {
  const flow = followValues(buildIndices(app, circumstances));
  const verdicts = new Verdicts(app);
  const guesses = guessWhatIsCold(flow, verdicts, subjects);
  const knowledge = learn(flow, verdicts, guesses);
  const candidates = proveWhatMayBeLate(knowledge, guesses.candidates);
  const weights = weigh(knowledge, candidates);
  const draft = draftDecisions(knowledge, subjects, candidates, weights);
  return assemblePlan(knowledge, subjects, candidates, weights, draft);
}

export type { ModulePlan, Plan };
