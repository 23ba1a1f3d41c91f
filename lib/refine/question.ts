import type { ComponentDecision, Profile, Strategy } from '../analysis/decisions';
import { IN_PAGE_STRATEGIES } from '../analysis/decisions/revise';
import type { Plan } from '../analysis/plan';

/** All that the model learns of a deferred component. No field holds source text or an absolute path. */
export interface Subject {
  id: string;
  position?: number;
  condition?: ComponentDecision['condition'];
  bytes: number;
  profile?: Pick<Profile, 'state' | 'effects' | 'handlers'>;
  strategy: Strategy;
  group?: string;
  allowed: Strategy[];
}

/** The answer repeats every id, and must arrive within `llmTimeout`. */
const MAX_SUBJECTS = 60;
const MAX_BYTES = 20_000;

const INSTRUCTIONS = [
  'You tune when the deferred components of a React app load, so that its first view is fast and nothing is late.',
  'A component\'s "id" is the file that renders it, then "#" and its name. "position" counts down the page from 0.',
  '"condition" is the kind of branch that hides it, and "bytes" the source that it moves.',
  '"strategy" and "group" are what heuristics chose. The strategies are:',
  '"viewport", when the user scrolls near it; "interaction", when it is first rendered;',
  '"idle", when the browser has nothing to do; "immediate", right after the first render.',
  'Components of one file with the same strategy and group share a request and appear together.',
  'Name groups group_0, group_1 and so on, and give null to a component that should load alone.',
  'Choose only from a component\'s "allowed" list. Answer in JSON, and list only the components that you would change.',
].join(' ');

const strictObject = (properties: object): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const ANSWER_SCHEMA = strictObject({
  decisions: {
    type: 'array',
    items: strictObject({
      id: { type: 'string' },
      strategy: { type: 'string', enum: IN_PAGE_STRATEGIES },
      group: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    }),
  },
});

const byId = (a: Subject, b: Subject): number => (a.id < b.id ? -1 : 1);

/** Every component that the plan defers within a page. A route's strategy is not open to choice. */
export function subjectsOf(plan: Plan): Subject[] {
  const profiles = new Map(plan.profiles().map((profile) => [profile.id, profile]));
  return plan.decisions.flatMap((decision): Subject[] => {
    if (decision.kind !== 'component' || decision.strategy === 'static' || decision.strategy === 'route') return [];
    const { id, position, condition, size, strategy, group } = decision;
    const found = profiles.get(decision.profile ?? '');
    const profile = found && { state: found.state, effects: found.effects, handlers: found.handlers };
    const allowed = IN_PAGE_STRATEGIES.filter((other) => other !== 'viewport' || strategy === other);
    return [{ id, position, condition, bytes: size, profile, strategy, group, allowed }];
  });
}

/** As many of the heaviest as fit in a request, in an order that does not depend on the machine. */
export function heaviest(subjects: Subject[]): Subject[] {
  let bytes = 0;
  return [...subjects]
    .sort((a, b) => b.bytes - a.bytes || byId(a, b))
    .slice(0, MAX_SUBJECTS)
    .filter((subject) => (bytes += Buffer.byteLength(JSON.stringify(subject))) <= MAX_BYTES)
    .sort(byId);
}

/** The body of the one request. The service rejects fields that it, or the model, does not know. */
export function requestBody(model: string, components: Subject[]): string {
  return JSON.stringify({
    model,
    messages: [
      { role: 'system', content: INSTRUCTIONS },
      { role: 'user', content: JSON.stringify({ components }) },
    ],
    response_format: { type: 'json_schema', json_schema: { name: 'refinement', strict: true, schema: ANSWER_SCHEMA } },
    temperature: 0,
    // Reasoning counts against this.
    max_completion_tokens: 8192,
    ...(model.startsWith('gpt-oss') && { reasoning_effort: 'low' }),
  });
}
