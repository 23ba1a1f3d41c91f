import path from 'node:path';
import { projectPath, toPosix } from '../common/paths';
import type { Vertex } from '../analysis/graph/vertex';
import type { Loading } from '../analysis/plan/decisions/loading';
import { heavyBundles, type Bundle } from './bundles';
import { causeOf, isFramework, linkBetween, type Cause } from './causes';
import { FirstViews } from './first-views';

/** A package, a module or a set of files, of over 20 KB, that some first view loads. */
export interface HeavyThing extends Cause {
  /** A package's name, or a path from the project's root. */
  name: string;
  kind: Bundle['kind'];
  /** Source bytes, over all first views. */
  size: number;
  /** Absolute paths. */
  files: string[];
  /** Whether every URL loads some of it, or only some routes do. */
  inEntry: boolean;
  /** `false` for React itself. */
  avoidable: boolean;
  /** From an entry to the thing: `src/App.jsx:3` for an import in one of the app's files, then names of packages. */
  chain: string[];
  /** The app's other files that import it, and would keep it too. */
  alsoImportedBy: string[];
  /** The absolute paths of the app's files in those two lists. */
  keepers: string[];
}

function nameOf({ kind, place }: Bundle, root: string): string {
  if (kind === 'package') return place;
  const name = /.*\/node_modules\/(.*)/.exec(toPosix(place))?.[1] ?? projectPath(root, place).slice(1);
  return kind === 'module' ? name : `${name || path.basename(place)}/*`;
}

function account(bundle: Bundle, views: FirstViews, loading: Loading): HeavyThing {
  const { app } = loading;
  const { kind, size, files, members } = bundle;
  const name = nameOf(bundle, app.graph.host.root);
  const chain = views.chainTo(members[0]);
  const label = (vertex: Vertex, index: number): string => {
    if (vertex.kind === 'package') return vertex.packageName;
    const line = chain[index + 1] && linkBetween(vertex, chain[index + 1])?.fact.line;
    return `${app.pathOf(vertex).slice(1)}${line ? `:${line}` : ''}`;
  };
  const steps = [...(kind === 'folder' ? chain : chain.slice(0, -1)).map(label), name];
  const importers = kind === 'folder' ? [] : members.flatMap((member) => views.importers.get(member) ?? []);
  const others = [...new Set(importers)].filter((vertex) => vertex.kind === 'source' && !chain.includes(vertex));
  return {
    name,
    kind,
    size,
    files,
    inEntry: views.everywhere.has(members[0]),
    avoidable: !isFramework(bundle),
    chain: steps.filter((step, index) => step !== steps[index - 1]),
    alsoImportedBy: others.map((vertex) => app.pathOf(vertex).slice(1)).sort(),
    keepers: [...chain, ...others].filter((vertex) => vertex.kind === 'source').map(({ file }) => file),
    ...causeOf(bundle, chain, loading),
  };
}

/** Largest first. It reads package files again, so a build asks only when it writes a report. */
export function heavyThings(loading: Loading | undefined): HeavyThing[] {
  if (!loading) return [];
  const views = new FirstViews(loading);
  return heavyBundles(views, loading.app.graph.host)
    .map((bundle) => account(bundle, views, loading))
    .sort((a, b) => b.size - a.size || (a.name < b.name ? -1 : 1));
}
