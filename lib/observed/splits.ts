import type { Candidate } from '../analysis/candidates';
import { isSplit, type Decision } from '../analysis/decisions';
import { chunkNamed } from '../analysis/edits';
import { keyOf } from '../analysis/observations/keys';
import type { ModulePlan, Plan } from '../analysis/plan';
import type { ManifestPage } from '../output/pages';
import { memberExport } from '../rewrite/virtual-modules';
import type { Split, Told } from './trial';

function kindOf(decision: Decision): Split['kind'] {
  if (decision.kind === 'function') return 'handler';
  return decision.isImport ? 'import' : decision.strategy === 'route' ? 'route' : 'component';
}

/** What the runtime calls a split's chunk, and the split itself. */
function namesOf({ edits }: ModulePlan, decision: Decision): Pick<Split, 'label' | 'mark'> {
  if (decision.kind === 'function') return { label: decision.segmentId ?? '', mark: decision.segmentId ?? '' };
  const chunk = edits && chunkNamed(edits, decision.name);
  if (!chunk) return { label: '', mark: '' };
  const [label] = chunk.label.split(' ');
  const index = chunk.gate ? 0 : chunk.members.findIndex(({ local }) => local === decision.name);
  const { request, imported } = chunk.members[index] ?? {};
  const exported = chunk.direct
    ? (edits.imports[request]?.bypasses[imported]?.exported ?? imported)
    : memberExport(index);
  return { label, mark: `${label}#${decision.isImport ? '' : exported}` };
}

/** A plan's splits, for `phantom verify`. `emitted` leaves out those that reached no output. */
export function describeSplits(
  { modules, verdicts, candidateOf }: Plan,
  emitted?: Map<Decision, string[]>,
  pages: ManifestPage[] = [],
): Told {
  if (!verdicts) return { splits: [] };
  const { app, sources, cleared, leading, unsure } = verdicts;
  const describe = (module: ModulePlan, decision: Decision): Split => {
    const candidate = candidateOf?.get(decision) as Candidate;
    const { paths, urlPattern, strategy } =
      decision.kind === 'component' ? decision : ({} as Record<string, undefined>);
    return {
      ...{ key: keyOf(app, candidate), ...namesOf(module, decision), kind: kindOf(decision) },
      ...{ name: decision.name, file: module.file, line: decision.line, paths, urlPattern },
      hasPlaceholder: strategy === 'viewport',
      isLeading: leading.has(keyOf(app, candidate)),
      isUnsure: unsure.has(keyOf(app, candidate)),
      isGated: decision.kind === 'component' && !!decision.gated,
      isInDoubt: cleared.has(candidate),
      sources: { near: sources.near(candidate), page: cleared.has(candidate) ? sources.page(candidate.host) : '' },
      files: emitted?.get(decision),
    };
  };
  const splits = [...modules.values()].flatMap((module) =>
    module.decisions.filter((one) => isSplit(one) && (emitted?.has(one) ?? true)).map((one) => describe(module, one)),
  );
  const paths = [...modules.values()].flatMap(({ decisions }) =>
    decisions.flatMap((one) => (one.kind === 'component' && one.paths) || []),
  );
  return { splits, paths: [...paths, ...pages.map(({ path }) => path)], observedFile: verdicts.file };
}
