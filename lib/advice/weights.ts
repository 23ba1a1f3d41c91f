import { deflateRawSync } from 'node:zlib';
import { packageNameOf } from '../analysis/graph/packages';
import type { Vertex } from '../analysis/graph/vertex';
import { SCRIPT_FILE } from '../common/paths';
import { memoize } from '../common/traverse';
import type { Host } from '../hosts/host';
import type { FirstView } from './first-view';

/** The gzipped bytes that each file adds to one first view. */
export type Weights = Map<string, number>;

const COMMENT_OR_INDENT = /\/\*[^]*?\*\/|^\s*\/\/.*$|^\s+/gm;
/** Short names, shaking, and gzip's view of the neighbouring files leave about this much of a script. */
const LEFT_BY_MINIFIER = 0.55;

/** Estimates a file's gzipped bytes from its source. */
export const estimator = (host: Host): ((file: string) => number) =>
  memoize((file) => {
    const text = host.read(file) ?? '';
    if (!SCRIPT_FILE.test(file)) return file.endsWith('.json') ? deflateRawSync(text).length : 0;
    const code = text.replace(COMMENT_OR_INDENT, '');
    const isCompact = code.length / code.split('\n').length > 500;
    return Math.round(deflateRawSync(code).length * (isCompact ? 1 : LEFT_BY_MINIFIER));
  });

/** With no build. Of a set such as icons, only the share that is imported counts. */
export function estimateWeights(view: FirstView, estimate: (file: string) => number, more: string[]): Weights {
  const { host } = view.scope.loading.app.graph;
  const weights: Weights = new Map(more.map((file) => [file, estimate(file)]));
  for (const { file, size, kind } of view.importerOf.keys()) {
    const share = kind === 'package' && size ? Math.min(1, size / (host.read(file)?.length || 1)) : 1;
    if (size) weights.set(file, Math.min(estimate(file), (weights.get(file) ?? 0) + share * estimate(file)));
  }
  return weights;
}

export const weightOf = (files: Iterable<string>, weights: Weights): number =>
  Math.round([...files].reduce((sum, file) => sum + (weights.get(file) ?? 0), 0));

const packageOf = (vertex: Vertex): string[] => (vertex.kind === 'package' && vertex.size ? [vertex.packageName] : []);

/** The files that a view would lose with these imports. A package that goes takes files that the graph lacks. */
export function freedBy(view: FirstView, weights: Weights, isCut: (from: Vertex, to: Vertex) => boolean): Set<string> {
  const kept = view.without(isCut);
  const keptFiles = new Set(kept.filter(({ kind, size }) => size || kind !== 'package').map(({ file }) => file));
  const keptPackages = new Set(kept.flatMap(packageOf));
  const all = [...view.importerOf.keys()];
  const lost = new Set(all.flatMap(packageOf).filter((name) => !keptPackages.has(name)));
  const known = all.filter(({ size, file }) => size && !keptFiles.has(file)).map(({ file }) => file);
  const whole = lost.size ? [...weights.keys()].filter((file) => lost.has(packageNameOf(file))) : [];
  return new Set([...known, ...whole].filter((file) => weights.has(file)));
}
