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

export type Freed = (isCut: (from: Vertex, to: Vertex) => boolean) => Set<string>;

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** Gives the files that a view would lose with some imports. A package that goes takes files that the graph lacks. */
export function freedIn(view: FirstView, weights: Weights): Freed {
  const packageOf = (vertex: Vertex): string => (vertex.kind === 'package' ? vertex.packageName : '');
  const vertices = [...view.importerOf.keys()].filter(({ size }) => size);
  const [ofFile, ofPackage] = [groupBy(vertices, ({ file }) => file), groupBy(vertices, packageOf)];
  const weighed = groupBy([...weights.keys()], packageNameOf);
  return (isCut) => {
    const lost = view.lostWith(isCut).filter(({ size }) => size);
    const wholly = (keyOf: (vertex: Vertex) => string, all: Map<string, Vertex[]>): string[] =>
      [...groupBy(lost, keyOf)].flatMap(([key, { length }]) => (key && length === all.get(key)?.length ? key : []));
    return new Set([
      ...wholly(({ file }) => file, ofFile).filter((file) => weights.has(file)),
      ...wholly(packageOf, ofPackage).flatMap((name) => weighed.get(name) ?? []),
    ]);
  };
}
