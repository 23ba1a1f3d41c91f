import { isSplit, type Decision, type Strategy } from '../analysis/decisions';
import { chunkNamed, type Target } from '../analysis/edits';
import type { ModulePlan, Plan } from '../analysis/plan';
import { virtualIdOf } from '../common/ids';
import { targetOfChunk, targetOfHandler } from '../rewrite/context';
import type { ManifestPage } from './pages';

export interface ManifestEntry {
  segmentId: string;
  sourceFile: string;
  virtualId: string;
  name: string;
  kind: 'handler' | 'lazy';
  strategy?: Strategy;
  group?: string;
  /** For a route, or what lies behind a gate: the source of a case-insensitive regular expression for the `pathname + hash` that show it. */
  urlPattern?: string;
  /** Only a visitor who is signed in needs it at those URLs. */
  gated?: boolean;
  /** The pattern for a visitor who is signed out, where that is another: a gate may lead to it, or hide it. */
  signedOutPattern?: string;
  /** The emitted chunks, relative to the output folder. */
  files: string[];
}

export interface Manifest {
  version: 1;
  entries: ManifestEntry[];
  /** Under a framework: its routes. */
  pages?: ManifestPage[];
  stats: { totalModulesProcessed: number; totalSegmentsExtracted: number };
}

/** The files that a bundler emitted for one generated `import()`, or nothing if that import is not in the build. */
export type FilesOf = (host: string, target: Target, virtualId?: string) => string[] | undefined;

/** What a split's generated code imports. */
export function targetOfDecision({ file, edits }: ModulePlan, decision: Decision): Target | undefined {
  if (!edits) return undefined;
  if (decision.kind === 'function') {
    const handler = edits.handlers.find(({ segmentId }) => segmentId === decision.segmentId);
    return handler && targetOfHandler(file, edits, handler);
  }
  const chunk = chunkNamed(edits, decision.name);
  return chunk && targetOfChunk(file, chunk);
}

/** The emitted files of each split that reached the output. */
export function emittedFiles(plan: Plan, filesOf: FilesOf): Map<Decision, string[]> {
  const emitted = new Map<Decision, string[]>();
  for (const module of plan.modules.values()) {
    for (const decision of module.decisions.filter(isSplit)) {
      const target = targetOfDecision(module, decision);
      const files =
        target &&
        filesOf(module.file, target, decision.kind === 'function' ? virtualIdOf(target.query ?? '') : undefined);
      if (files) emitted.set(decision, [...files].sort());
    }
  }
  return emitted;
}

function toEntry(decision: Decision, files: string[]): ManifestEntry {
  const { sourceFile, name } = decision;
  if (decision.kind === 'function') {
    const segmentId = decision.segmentId as string;
    return { segmentId, sourceFile, virtualId: `phantom:${segmentId}.chunk.js`, name, kind: 'handler', files };
  }
  const { request, group, urlPattern, gated, signedOutPattern } = decision;
  const strategy = decision.strategy as Strategy;
  return {
    segmentId: `lazy_${name}`,
    sourceFile,
    virtualId: request,
    name: `lazy(${name})`,
    kind: 'lazy',
    strategy,
    group,
    urlPattern,
    gated,
    signedOutPattern,
    files,
  };
}

export function createManifest(plan: Plan, emitted: Map<Decision, string[]>): Manifest {
  const key = ({ sourceFile, segmentId }: ManifestEntry): string => `${sourceFile}\n${segmentId}`;
  const entries = [...emitted]
    .map(([decision, files]) => toEntry(decision, files))
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
  return {
    version: 1,
    entries,
    stats: { totalModulesProcessed: plan.modules.size, totalSegmentsExtracted: entries.length },
  };
}
