import type { Strategy } from '../analysis/decisions';
import { GROUP_NAME } from '../analysis/decisions/revise';
import type { Subject } from './question';

/** The model's decision on one component. */
export interface Choice {
  id: string;
  strategy: Strategy;
  group?: string;
}

/** JSON of any shape. */
export function parseJson<Shape>(text: string): Partial<Shape> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The unchecked decisions in a model's text, which may hold its thoughts or a code fence too. */
export function decisionsIn(content: string): unknown[] | undefined {
  const text = content.split('</think>').at(-1) ?? '';
  const { decisions } =
    parseJson<{ decisions: unknown }>(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) ?? {};
  return Array.isArray(decisions) ? decisions : undefined;
}

/** The first valid decision on each subject. The model's other fields go no further. */
export function validChoices(decisions: unknown[], subjects: Subject[]): Choice[] {
  const open = new Map(subjects.map((subject) => [subject.id, subject]));
  return decisions.flatMap((decision): Choice[] => {
    const { id, strategy, group } = (decision ?? {}) as Choice;
    const isGroupValid = group === undefined || group === null || (typeof group === 'string' && GROUP_NAME.test(group));
    if (!open.get(id)?.allowed.includes(strategy) || !isGroupValid) return [];
    open.delete(id);
    return [{ id, strategy, group: group ?? undefined }];
  });
}
