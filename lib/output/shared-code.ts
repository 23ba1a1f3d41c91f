import type { App } from '../analysis/app';
import { isSplit, type Decision } from '../analysis/decisions';
import type { Loading } from '../analysis/decisions/loading';
import { referentOf } from '../analysis/graph/exports';
import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { isPurePackage, onlyMakesValue, pureOf } from '../analysis/packages';
import { addTo, reach } from '../common/traverse';

/** One `import()`, of a split or of the app's own. */
export interface Load {
  host: Vertex;
  isRoute: boolean;
  /** The app's own has none. */
  splits: Decision[];
}

/** Files that exactly the same loads need, and that a bundler therefore gives a chunk of their own. */
export interface SharedCode {
  files: string[];
  /** The files that they import, beyond the entry's. */
  imports: string[];
  size: number;
  loads: Set<Load>;
  /** Evaluating it only declares things, so it may run sooner than it is needed. */
  isInert: boolean;
}

const isBarrel = ({ kind, size }: Vertex): boolean => kind === 'package' && !size;

function isInert(vertex: Vertex, app: App): boolean {
  if (vertex.kind === 'package') {
    const definesStyles = vertex.definesStyles || app.closureOf(vertex).packages.has('styled-components');
    const isFree = app.graph.packages.isSideEffectFree(vertex.file) || isPurePackage(vertex.packageName);
    return isFree && !definesStyles;
  }
  if (!isAnalysed(vertex)) return vertex.kind === 'asset';
  const { effect, uses } = vertex.facts.topLevel;
  return (
    !effect &&
    uses.every((use) => {
      const referent = referentOf(vertex, use);
      if (referent.kind === 'package') {
        const { request, name, members, part } = referent;
        if (!use.called || ['react', 'prop-types'].includes(request)) return true;
        // A JSS stylesheet takes its place among the others when it is made.
        const definesStyles = !part || app.closureOf(part).parts.some((one) => one.definesStyles);
        return !!pureOf(request) && !definesStyles && onlyMakesValue(request, [name, ...members], use.constructed);
      }
      return (
        !use.called && (referent.kind === 'asset' || (referent.kind === 'value' && !app.isMutable(referent.value)))
      );
    })
  );
}

/** The entry's files that only declare things, as does all that they import but React. They may run before the rest of it. */
export function inertAtStart({ app, dependenciesOf }: Loading): Set<string> {
  const isReact = (vertex: Vertex): boolean => vertex.kind === 'package' && vertex.packageName === 'react';
  const next = (vertex: Vertex): Vertex[] => dependenciesOf(vertex).filter((to) => !isReact(to));
  const initial = reach(app.entries.flat(), next);
  const importers = new Map<Vertex, Vertex[]>();
  for (const from of initial) for (const to of next(from)) addTo(importers, to, from);
  const effects = initial.filter((vertex) => !isInert(vertex, app));
  const files = new Set(initial.map(({ file }) => file));
  for (const { file } of reach(effects, (vertex) => importers.get(vertex) ?? [])) files.delete(file);
  return files;
}

/** For each module or part outside the entry: the loads that need it. */
function loadsByVertex({ app, dependenciesOf, decisionsOf, chunkOf }: Loading): Map<Vertex, Set<Load>> {
  const initial = new Set(reach(app.entries.flat(), dependenciesOf));
  const next = (vertex: Vertex): Vertex[] => dependenciesOf(vertex).filter((to) => !initial.has(to));
  const needs = new Map<Vertex, Set<Load>>();
  for (const host of app.modules) {
    const chunks = new Map<unknown, [Load, Vertex[]]>(
      host.lazy.map((lazy) => [lazy, [{ host, isRoute: !!host.facts?.routes.length, splits: [] }, [lazy]]]),
    );
    for (const decision of decisionsOf(host).filter(isSplit)) {
      const component = decision.kind === 'component' ? decision : undefined;
      const key = component?.group ?? decision;
      const [load, roots] = chunks.get(key) ?? [{ host, isRoute: component?.strategy === 'route', splits: [] }, []];
      load.splits.push(decision);
      chunks.set(key, [load, [...roots, ...chunkOf(decision)]]);
    }
    for (const [load, roots] of chunks.values()) {
      const outside = roots.filter((root) => !initial.has(root));
      for (const vertex of reach(outside, next)) needs.set(vertex, (needs.get(vertex) ?? new Set<Load>()).add(load));
    }
  }
  return needs;
}

/** The files that a module or part imports, beyond the entry's and past barrels, which have no size. */
function importsOf(vertex: Vertex, needs: Map<Vertex, unknown>, { dependenciesOf }: Loading): string[] {
  const next = (from: Vertex): Vertex[] => dependenciesOf(from).filter((to) => needs.has(to));
  return reach(next(vertex), (to) => (isBarrel(to) ? next(to) : [])).flatMap((to) => (isBarrel(to) ? [] : to.file));
}

/** Joins the pieces that the same loads need. */
function byLoads(pieces: SharedCode[]): SharedCode[] {
  const numbers = new Map<Load, number>();
  const numberOf = (load: Load): number => numbers.get(load) ?? numbers.set(load, numbers.size).size - 1;
  const chunks = new Map<string, SharedCode>();
  for (const { files, imports, size, loads, isInert } of pieces) {
    const key = [...loads].map(numberOf).sort().join();
    const chunk = chunks.get(key) ?? { files: [], imports: [], size: 0, loads, isInert };
    chunks.set(key, chunk);
    chunk.files.push(...files);
    chunk.imports.push(...imports);
    chunk.size += size;
    chunk.isInert &&= isInert;
  }
  return [...chunks.values()].filter(({ loads }) => loads.size > 1).sort((a, b) => b.loads.size - a.loads.size);
}

/**
 * An estimate of the chunks that several loads share, those with more loads first. A load does not count
 * for code that has always come with the file that makes it.
 */
export function sharedCode(loading: Loading): SharedCode[] {
  const needs = loadsByVertex(loading);
  const pieces = new Map<string, SharedCode>();
  for (const [vertex, loads] of needs) {
    if (isBarrel(vertex)) continue;
    const { file } = vertex;
    const piece = pieces.get(file) ?? { files: [file], imports: [], size: 0, loads: new Set<Load>(), isInert: true };
    pieces.set(file, piece);
    piece.size += vertex.size;
    piece.imports.push(...importsOf(vertex, needs, loading));
    piece.isInert &&= isInert(vertex, loading.app);
    for (const load of loads) piece.loads.add(load);
  }
  const fold = (piece: SharedCode): SharedCode => {
    const isThere = ({ host }: Load): boolean =>
      needs.has(host) && [...(needs.get(host) ?? [])].every((up) => piece.loads.has(up));
    return { ...piece, loads: new Set([...piece.loads].filter((load) => !isThere(load))) };
  };
  return byLoads([...pieces.values()].map(fold));
}
