import type { Decision } from '../analysis/decisions';
import type { Plan } from '../analysis/plan';
import { hashOf } from '../common/ids';
import type { Options } from '../options';
import { validChoices, type Choice } from './answer';
import { AnswerCache } from './cache';
import { ask, type Service } from './client';
import { heaviest, requestBody, subjectsOf, type Subject } from './question';

interface Refined {
  skipped?: undefined;
  model: string;
  from: 'service' | 'cache' | 'last answer';
  /** How many components the model was asked about. */
  asked: number;
  /** The valid decisions that differ from the heuristics'. */
  changes: Choice[];
  dropped: number;
  isUncached?: boolean;
}

/** What came of refinement in one build. */
export type Refinement = Refined | { skipped: string };

interface Answer {
  subjects: Subject[];
  choices: Choice[];
}

/** An edit that changes only a component's size leaves the model's decision on it valid. */
const situationOf = (subject: Subject): string => JSON.stringify({ ...subject, bytes: undefined });

/** Step 5 of the pipeline, for a build and its watch rebuilds. Only the first of them may ask the service. */
export class Refiner {
  private readonly cache: AnswerCache;
  private isRebuild = false;
  private last?: Answer;

  static for(options: Options, root: string): Refiner | undefined {
    const { cerebrasApiKey } = options;
    return cerebrasApiKey?.trim() ? new Refiner({ ...options, cerebrasApiKey }, root) : undefined;
  }

  private constructor(
    private readonly options: Options & Service,
    root: string,
  ) {
    this.cache = new AnswerCache(root, options.manifestPath);
  }

  private accept(decisions: unknown[], subjects: Subject[], from: Refined['from']): Refined {
    const choices = validChoices(decisions, subjects);
    const changes = choices.filter(({ id, strategy, group }) =>
      subjects.some((subject) => subject.id === id && (subject.strategy !== strategy || subject.group !== group)),
    );
    if (from !== 'last answer') this.last = { subjects, choices };
    const dropped = decisions.length - choices.length;
    return { model: this.options.cerebrasModel, from, asked: subjects.length, changes, dropped };
  }

  private recall(subjects: Subject[]): Refinement {
    const before = new Set(this.last?.subjects.map(situationOf));
    const same = subjects.filter((subject) => before.has(situationOf(subject)));
    if (!same.length) return { skipped: 'a watch rebuild does not wait for the service' };
    return this.accept(validChoices(this.last?.choices ?? [], same), same, 'last answer');
  }

  async refine(draft: Plan): Promise<Refinement> {
    const { isRebuild } = this;
    this.isRebuild = true;
    const all = subjectsOf(draft);
    if (!all.length) return { skipped: 'no component is deferred within a page' };
    const subjects = heaviest(all);
    const model = this.options.cerebrasModel;
    const body = requestBody(model, subjects);
    const key = hashOf(body, 32);
    const cached = this.cache.get(key);
    if (cached) return this.accept(cached, subjects, 'cache');
    if (isRebuild) return this.recall(all);

    const reply = await ask(this.options, body);
    if (reply.failure !== undefined) return { skipped: reply.failure };
    const choices = validChoices(reply.decisions, subjects);
    if (reply.decisions.length && !choices.length) return { skipped: 'none of the decisions in the answer was valid' };
    return { ...this.accept(reply.decisions, subjects, 'service'), isUncached: !this.cache.set(key, model, choices) };
  }
}

/** The decisions with the model's changes, each with a reason that names the model. */
export function applyRefinement(decisions: Decision[], refinement: Refinement): Decision[] {
  if (refinement.skipped !== undefined) return decisions;
  const changes = new Map(refinement.changes.map((choice) => [choice.id, choice]));
  const label = ({ strategy, group }: { strategy: string; group?: string }): string =>
    `\`${strategy}\`${group ? ` in ${group}` : ''}`;
  return decisions.map((decision) => {
    const choice = changes.get(decision.id);
    if (!choice || decision.kind !== 'component' || decision.strategy === 'static') return decision;
    const reason = `${refinement.model} refined it from ${label(decision)} to ${label(choice)}`;
    return { ...decision, strategy: choice.strategy, group: choice.group, reasons: [...decision.reasons, reason] };
  });
}
