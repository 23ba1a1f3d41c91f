import { referentAt } from '../app/links';
import { beside } from '../app/place';
import type { Flow } from '../flow';
import type { Use } from '../flow/forward';
import { isAtRouter } from '../flow/route-tables';
import type { Part } from '../graph/vertex';

/** The package's component that is given this prop, if its code hands a prop of that name to a route. */
function routingPart({ app }: Flow, use: Use): Part | undefined {
  const referent = use.kind === 'prop' && use.element.type && referentAt(beside(use.place, use.element.type));
  const part = referent && referent.kind === 'package' ? referent.part : undefined;
  return use.kind === 'prop' && part && app.packageText.routesTo(part, use.path.at(-1) ?? use.prop) ? part : undefined;
}

/**
 * A component that is only handed on, as in `<Resource {...{ list, edit }} />`, is a view if every way leads to a
 * router. `hasBoundary`: a package on the way would show a fallback of its own while it loads.
 */
export function viewAt(flow: Flow, uses: Use[]): { hasBoundary: boolean } | undefined {
  const parts = uses.map((use) => routingPart(flow, use));
  if (!uses.length || uses.some((use, index) => use.kind === 'called' || !(parts[index] || isAtRouter(use))))
    return undefined;
  const related = [...new Set(parts.flatMap((part) => part?.packageName ?? []))].flatMap(flow.app.partsOf);
  return { hasBoundary: related.some((part) => flow.app.packageText.hasBoundary(part)) };
}
