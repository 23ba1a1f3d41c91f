import type { App } from '../app';
import { ownerOf } from '../facts/owner';
import type { Site } from '../facts/sites';
import { isAnalysed, type Analysed } from '../graph/vertex';
import { contains, stringValue } from '../syntax/ast';

type Routed = Pick<Site, 'route'>;

/** Where the app's own `import()` of a module is routed to or rendered: in a route's `lazy`, or by way of `lazy()`. */
export function lazyUsesOf(app: App, module: Analysed): { module: Analysed; site: Routed }[] {
  return app
    .importersOf(module)
    .filter(isAnalysed)
    .flatMap((host) => {
      const { unit, routes, localSites } = host.facts;
      return unit
        .all('ImportExpression')
        .filter(({ source }) => host.lazyTargets.get(stringValue(source) ?? '') === module)
        .flatMap((call): Routed[] => {
          const route = routes.findLastIndex(({ node }) => contains(node, call));
          return route < 0 ? localSites.filter(({ local }) => local === ownerOf(unit, call)) : [{ route }];
        })
        .map((site) => ({ module: host, site }));
    });
}
