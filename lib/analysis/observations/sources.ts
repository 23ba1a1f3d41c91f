import path from 'node:path';
import { hashOf } from '../../common/ids';
import { isPackageFile } from '../../common/paths';
import { memoize, reach } from '../../common/traverse';
import type { App } from '../app';
import type { Candidate, Subject } from '../candidates';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';

const importsOf = (vertex: Vertex): Vertex[] =>
  vertex.kind === 'source' ? [...vertex.targets.values(), ...vertex.lazy] : [];

/** The modules that this one imports only to route to them. */
function routesOf(vertex: Vertex): Vertex[] {
  if (!isAnalysed(vertex)) return [];
  const { sites, imports } = vertex.facts;
  const isRouted = ({ local }: { local: string }): boolean => {
    const own = sites.filter((site) => site.local === local);
    return own.length > 0 && own.every(({ route, wraps }) => route !== undefined && !wraps);
  };
  return imports.flatMap(
    ({ names, request }) => (names.length && names.every(isRouted) && vertex.targets.get(request)) || [],
  );
}

/** Digests of the source that a verdict rests on. They are the same on any machine. */
export class Sources {
  constructor(private readonly app: App) {}

  private readonly routesOf = memoize(routesOf);

  private readonly digestOf = memoize((vertex: Vertex): string => {
    const { host, packages } = this.app.graph;
    if (vertex.kind === 'package')
      return `${vertex.packageName}@${packages.packageJson(path.dirname(vertex.file))?.version}`;
    if (vertex.kind === 'source') return hashOf(vertex.text);
    return vertex.kind === 'stylesheet' && !isPackageFile(vertex.file) ? hashOf(host.read(vertex.file) ?? '') : '';
  });

  private digestOfAll(vertices: Vertex[]): string {
    return hashOf([...new Set(vertices.map(this.digestOf))].filter(Boolean).sort().join());
  }

  /** The file that holds the split, and a component's own file and stylesheets. */
  near(candidate: Subject | Candidate): string {
    const own = 'component' in candidate && candidate.component.kind === 'own' ? [candidate.component.module] : [];
    const styles = own.flatMap(importsOf).filter(({ kind }) => kind === 'stylesheet');
    return this.digestOfAll([candidate.host, ...own, ...styles]);
  }

  /** All that can be on a page with this module, since any of it may look for a split. That leaves out other routes. */
  readonly page = memoize((host: Analysed): string => {
    const above = new Set<Vertex>();
    reach<Vertex>([host], this.app.importersOf, above);
    const isInRoute = [...above].some((vertex) => this.routesOf(vertex).some((route) => above.has(route)));
    const holdsRoutes = this.routesOf(host).length > 0 || /\bOutlet\b/.test(host.text);
    const next = (vertex: Vertex): Vertex[] =>
      importsOf(vertex).filter((target) => !isInRoute || holdsRoutes || !this.routesOf(vertex).includes(target));
    return this.digestOfAll(reach(above, next));
  });
}
