import { isAnalysed, type Analysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit } from '../analysis/decisions';
import { isPartOfReact, routerOf } from '../analysis/packages';
import type { Cause } from '../reasons/explain-cause';
import { localOf, type FirstView } from './first-view';
import type { Weights } from './weights';

/** A package that the app imports, or one of its own files. */
export interface Subject {
  name: string;
  kind: 'package' | 'module';
  /** The nearest to an entry comes first. */
  vertices: Vertex[];
  importers: Analysed[];
}

/** Gzipped bytes below which nothing is worth a line. */
export const WORTH_TELLING = 1000;

export function frameworkOf(name: string): Extract<Cause, { code: 'framework' }>['what'] | undefined {
  if (isPartOfReact(name)) return 'React';
  if (routerOf(name)) return 'the router';
  return /^(next|@tanstack\/(react-)?start.*|@react-router\/.*|phantom-loader)$/.test(name)
    ? 'the framework'
    : undefined;
}

/** The packages that the app's files import, its heavy files, and the components that a rule kept. */
export function subjectsOf(view: FirstView, weights: Weights): Subject[] {
  const { scope } = view;
  const subjects = new Map<string, Subject>();
  const note = (vertex: Vertex, importer?: Vertex): void => {
    const kind = vertex.kind === 'package' ? 'package' : 'module';
    const name = vertex.kind === 'package' ? vertex.packageName : scope.pathOf(vertex);
    const subject = subjects.get(name) ?? { name, kind, vertices: [], importers: [] };
    subjects.set(name, subject);
    if (!subject.vertices.includes(vertex)) subject.vertices.push(vertex);
    if (isAnalysed(importer) && !subject.importers.includes(importer)) subject.importers.push(importer);
  };
  const isHeavy = (vertex: Vertex): boolean => (weights.get(vertex.file) ?? 0) >= 2 * WORTH_TELLING;
  const hosts = [...view.importerOf.keys()].filter(isAnalysed);
  const kept = new Set(
    hosts.flatMap((host) => {
      const missed = scope.loading.decisionsOf(host).filter((one) => !isSplit(one) && one.size > 0);
      const locals = missed.map(localOf);
      const isMissed = (to: Vertex): boolean =>
        scope.importersOf(to).some(({ module, local }) => module === host && locals.includes(local));
      return missed.length ? view.importsOf(host).filter(isMissed) : [];
    }),
  );
  for (const entry of view.visit.entries) if (entry.kind === 'source' && isHeavy(entry)) note(entry);
  for (const host of hosts)
    for (const to of view.importsOf(host)) if (to.kind === 'package' || isHeavy(to) || kept.has(to)) note(to, host);
  return [...subjects.values()];
}
