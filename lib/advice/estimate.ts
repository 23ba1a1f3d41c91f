import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import type { Decision } from '../analysis/decisions';
import type { Loading } from '../analysis/decisions/loading';
import { heaviest, type Spread } from '../size/heaviest';
import { placesOf } from '../size/urls';
import { Adviser, type Found } from '.';
import { isForDevelopment } from './causes';
import { dependsOnSignIn, FirstView, localOf, type Visit } from './first-view';
import { Scope } from './scope';
import { estimateWeights } from './weights';

export interface Estimate {
  /** As a build would find it, with `js` estimated from the source. `size` is source bytes. */
  heavy: Spread<Found & { size: number }>[];
  /** A decision whose code some first view of a production build loads. */
  isShipped(decision: Decision): boolean;
}

/** `urlOf`: under a framework, the URL that each entry serves. */
export async function estimate(loading: Loading, urlOf?: (entry: Vertex[]) => string): Promise<Estimate> {
  const scope = await Scope.of(loading);
  const adviser = new Adviser(scope);
  const { entries, analysed, graph } = loading.app;
  const visits: (Visit & { label: string })[] = urlOf
    ? entries.map((entry) => ({ label: urlOf(entry), url: '/', entries: entry }))
    : placesOf(scope, '/')
        .filter(({ isFallback }) => !isFallback)
        .sort((a, b) => (a.url < b.url ? -1 : 1))
        .map(({ url, sample, route, fileRoutes }) => ({
          label: url,
          url: sample,
          route,
          entries: entries.flat(),
          fileRoutes: fileRoutes?.map(({ id }) => id),
        }));
  const states = analysed.some((module) => loading.decisionsOf(module).some(dependsOnSignIn)) ? [false, true] : [false];
  const shipped = new Set<Decision>();
  const views = [];
  for (const visit of visits) {
    for (const isSignedIn of states) {
      const view = new FirstView(scope, { ...visit, isSignedIn });
      const more = adviser.bundlesOf(view).flatMap(({ kind, files }) => (kind === 'folder' ? files : []));
      const found = await adviser.heavyIn(view, estimateWeights(view, adviser.estimate, more));
      const sizeOf = ({ files }: Found): number =>
        [...files].reduce((sum, file) => sum + (graph.host.read(file)?.length ?? 0), 0);
      const state = states.length > 1 ? (isSignedIn ? ('signedIn' as const) : ('signedOut' as const)) : undefined;
      views.push({
        url: visit.label,
        state,
        heavy: found.map((thing) => ({
          ...thing,
          get size() {
            return sizeOf(thing);
          },
        })),
      });
      for (const module of [...view.importerOf.keys()].filter(isAnalysed)) {
        for (const decision of loading.decisionsOf(module).filter((one) => one.size > 0 && !shipped.has(one))) {
          const local = localOf(decision);
          const fact = module.facts.imports.find(({ names }) => names.some((name) => name.local === local));
          const name = fact?.names.find((one) => one.local === local);
          if (
            !fact ||
            !name ||
            !isForDevelopment(view, [{ module, fact, name, mentions: scope.mentionsOf(module, local) }])
          )
            shipped.add(decision);
        }
      }
    }
  }
  return { heavy: heaviest(views), isShipped: (decision) => shipped.has(decision) };
}
