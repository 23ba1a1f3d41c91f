import { referentAt } from '../app/links';
import { beside, placeAt } from '../app/place';
import { usesOf, type Use } from '../flow/forward';
import { isAtRouter } from '../flow/route-tables';
import type { Analysed, Part } from '../graph/vertex';
import type { Knowledge } from '../known-facts';

/** The package's component that is given this prop, if its code hands a prop of that name to a route. */
function routingPart({ app }: Knowledge, use: Use): Part | undefined {
  const referent = use.kind === 'prop' && use.element.type && referentAt(beside(use.place, use.element.type));
  const part = referent && referent.kind === 'package' ? referent.part : undefined;
  return use.kind === 'prop' && part && app.packageText.routesTo(part, use.path.at(-1) ?? use.prop) ? part : undefined;
}

/**
 * A component that is only handed on, as in `<Resource {...{ list, edit }} />`, is a view if every way leads to a
 * router. `hasBoundary`: a package on the way would show a fallback of its own while it loads.
 */
export function viewAt(knowledge: Knowledge, host: Analysed, offsets: number[]): { hasBoundary: boolean } | undefined {
  const uses = offsets.flatMap((at) => usesOf(knowledge.links, placeAt(host, at)));
  const parts = uses.map((use) => routingPart(knowledge, use));
  if (!uses.length || uses.some((use, index) => use.kind === 'called' || !(parts[index] || isAtRouter(use))))
    return undefined;
  const ofPackages = knowledge.app.analysed.flatMap((module) => [...module.parts.values()]);
  const related = ofPackages.filter(({ packageName }) => parts.some((part) => part?.packageName === packageName));
  return { hasBoundary: related.some((part) => knowledge.app.packageText.hasBoundary(part)) };
}
