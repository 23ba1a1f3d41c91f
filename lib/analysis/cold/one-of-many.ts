// A component in a map or a list of views, of which the page renders the one that some state picks.
import { placeOf, valueNamed } from '../app/place';
import type { Subject } from '../candidates';
import type { Guard } from '../facts/conditions';
import { initialiserOf } from '../facts/functions/bindings';
import { siteAt, type Site } from '../facts/sites';
import type { Flow } from '../flow';
import type { Use } from '../flow/forward';
import { DATA, UNKNOWN } from '../flow/values';
import type { Analysed } from '../graph/vertex';
import { calleeName, closest, contains, pathOf, type Node } from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { some } from '../syntax/walk';
import { weakest, type Hiding, type Hidings } from './hiding';

/** Its place among the entries of the map or the list that holds it. */
function entryOf(mention: Node): number {
  const list = closest(
    mention,
    (at) =>
      at.type === 'ArrayExpression' || (at.type === 'ObjectExpression' && at.properties.length > 1 && !isItem(at)),
  );
  const entries =
    list?.type === 'ArrayExpression' ? list.elements : list?.type === 'ObjectExpression' ? list.properties : [];
  return entries.findIndex((entry) => entry && contains(entry, mention));
}

const isItem = ({ parent }: Node): boolean => parent.type === 'ArrayExpression' || parent.type === 'Property';

/** Code picks one entry, and does not render them all. */
function isPicked(unit: Unit, node: Node, hops = 0): boolean {
  const binding = unit.bindingOf(pathOf(node).root);
  const origin = binding && initialiserOf(binding);
  const picks = (at: Node): boolean => calleeName(at) === 'find' || (at.type === 'MemberExpression' && at.computed);
  return !!origin && (some(origin, picks) || (hops < 4 && isPicked(unit, origin, hops + 1)));
}

/** The sites at which a component that is handed on is rendered, if that is all that is done with it. */
export function renderingsOf(uses: Use[]): { module: Analysed; site: Site }[] | undefined {
  const found = uses.flatMap((use) => (use.kind === 'rendered' ? use : []));
  if (!found.length || found.length < uses.length) return undefined;
  return found.map(({ place: { module, unit, node }, element }) => ({
    module,
    site: siteAt(unit, module.facts, element.name, node, element),
  }));
}

/** Why no first view shows an entry. */
export function hidingOfEntry(
  { component, sites, renderings = [] }: Subject,
  flow: Flow,
  hidings: Hidings,
): Hiding | undefined {
  const own = component.kind === 'own' ? valueNamed(component.module, component.name) : undefined;
  const itself = own ? [own.node, ...flow.values.of(own)] : [];
  const isFirst = sites.some(({ node }) => entryOf(node) < 1);
  return weakest(
    renderings.map(({ module, site }) => {
      const place = placeOf(module, site.node);
      const picked = flow.values.of(place);
      const hiding = hidings.ofPlacements(module, site.placements);
      const isKnown = own && picked.length > 0 && !picked.includes(UNKNOWN);
      const isChosen = site.placements.every(({ guards }) =>
        guards.some(({ test }) => test.type === 'BinaryExpression'),
      );
      const isOther = isKnown
        ? !picked.some((value) => value === DATA || itself.includes(value))
        : !isFirst && (isPicked(place.unit, site.node) || isChosen);
      const guard: Guard = { kind: 'lookup', test: site.node, when: true };
      return isOther && (!hiding || hiding.gate) ? { kind: 'lookup' as const, by: { module, guard } } : hiding;
    }),
  );
}
