import { because, wordingOf } from '../../reasons';
import { isComponent, type Candidate, type ComponentCandidate } from '../candidates';
import type { ComponentDecision, Decision } from '.';

/** The strategies that a hook or a model may choose among. */
export const IN_PAGE_STRATEGIES = ['viewport', 'interaction', 'idle', 'immediate'] as const;

export const GROUP_NAME = /^[\w-]{1,40}$/;

function revisedComponent(
  decision: ComponentDecision,
  change: ComponentDecision,
  { proposal, encloses }: ComponentCandidate,
): Partial<ComponentDecision> | undefined {
  if (change.strategy === 'static')
    return {
      strategy: 'static',
      group: undefined,
      urlPattern: undefined,
      gated: undefined,
      signedOutPattern: undefined,
    };
  const group = encloses ? undefined : (change.group ?? undefined);
  const isValid =
    decision.strategy !== 'route' &&
    !decision.isImport &&
    !decision.gated &&
    IN_PAGE_STRATEGIES.some((strategy) => strategy === change.strategy) &&
    (group === undefined || (typeof group === 'string' && GROUP_NAME.test(group))) &&
    // `viewport` needs a placeholder, and the analysis did not find one to be valid anywhere else.
    (change.strategy !== 'viewport' || proposal?.strategy === 'viewport');
  return isValid && (change.strategy !== decision.strategy || group !== decision.group)
    ? { strategy: change.strategy, group }
    : undefined;
}

/** A split's decision with as much of a change as is safe; the same object if nothing changes. */
export function revised(decision: Decision, change: Decision, candidate: Candidate): Decision {
  const added = change.reasons.filter((reason) => !decision.reasons.includes(reason));
  const reasons = [...decision.reasons, ...(added.length ? added : [wordingOf(because('changed-by-hook'))])];
  if (decision.kind === 'function')
    return change.kind === 'function' && !change.extracted
      ? { ...decision, extracted: false, segmentId: undefined, reasons, code: 'changed-by-hook' }
      : decision;
  const fields = change.kind === 'component' && isComponent(candidate) && revisedComponent(decision, change, candidate);
  return fields ? { ...decision, ...fields, reasons, code: 'changed-by-hook' } : decision;
}
