import type { ModulePlan, Plan } from '../analysis/plan';
import { isSplit, type Decision } from '../analysis/plan/decisions';
import { memberExport } from '../rewrite/virtual-modules';
import type { Split } from './trial';

/** Keys hold no line, so that they outlive an edit above. Namesakes in one file are counted. */
export function keysOf({ decisions }: ModulePlan): Map<Decision, string> {
  const counts = new Map<string, number>();
  return new Map(
    decisions.map((decision) => {
      const key = `${decision.sourceFile}#${decision.name}`;
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return [decision, count > 1 ? `${key}~${count}` : key];
    }),
  );
}

function markOf(module: ModulePlan, decision: Decision): string {
  if (decision.kind === 'function') return decision.segmentId ?? '';
  for (const { label, direct, members } of module.edits?.chunks ?? []) {
    const index = members.findIndex(({ local }) => local === decision.name);
    if (index < 0) continue;
    const { request, imported } = members[index];
    const exported = module.edits?.imports[request]?.bypasses[imported]?.exported ?? imported;
    return `${label}#${direct ? exported : memberExport(index)}`;
  }
  return '';
}

export function splitsOf(plan: Plan, emitted?: Map<Decision, string[]>): Split[] {
  return [...plan.modules.values()].flatMap((module) =>
    [...keysOf(module)]
      .filter(([decision]) => isSplit(decision) && (emitted?.has(decision) ?? true))
      .map(([decision, key]) => ({
        key,
        mark: markOf(module, decision),
        kind: decision.kind === 'function' ? 'handler' : decision.strategy === 'route' ? 'route' : 'component',
        name: decision.name,
        file: module.file,
        line: decision.line,
        isMade: true,
        ...(decision.kind === 'component' && { paths: decision.paths, urlPattern: decision.urlPattern }),
        files: emitted?.get(decision),
      })),
  );
}

export function narrowed(plan: Plan, only: string[]): Plan {
  const keys = [...plan.modules.values()].flatMap((module) => [...keysOf(module)]);
  return plan.revise(
    keys
      .filter(([decision, key]) => isSplit(decision) && !only.includes(key))
      .map(([one]) => (one.kind === 'function' ? { ...one, extracted: false } : { ...one, strategy: 'static' })),
  );
}
