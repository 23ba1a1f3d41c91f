// The parts of a page that lie below its first view.
import { because, type Reason } from '../../reasons';
import { componentNamed, componentOfElement, placementsInside, type Component, type Own } from '../app/components';
import { placeOf } from '../app/place';
import type { Proposal, Subject } from '../candidates';
import { extentsAbove, heightHandedTo, isFixed, SCREEN_HEIGHT, type Extent } from '../facts/layout';
import { ancestorsOf, type Site } from '../facts/sites';
import { DIALOG_NAME, openPropOf } from '../facts/surroundings';
import type { Flow } from '../flow';
import type { Analysed } from '../graph/vertex';
import { words } from '../packages/platform';
import type { Element } from '../syntax/elements';
import type { Hidings } from './hiding';

/** The first components of a page are in its first view. */
export const FIRST_DEFERRED = 2;
const PLACEHOLDER_STEP = 20;

/** A `<div>` is valid in these, and takes no place that matters. */
const FLOW_TAGS = words(
  'div main section article aside header footer nav form fieldset dialog details figure blockquote li td dd body',
);
/** Where these stand, a `<div>` is not valid. */
const PART_TAGS =
  /^(tr|td|th|tbody|thead|tfoot|caption|col|colgroup|li|dt|dd|option|optgroup|g|path|rect|circle|ellipse|line|poly\w+|text|tspan|defs|use|mesh|group|Table(Row|Cell|Body|Head)|ListItem|MenuItem)$/;

function isValidIn(module: Analysed, parent: Element, depth = 0): boolean {
  const component = componentOfElement(module, parent);
  if (component.kind === 'dom') return FLOW_TAGS.has(component.tag);
  return (
    component.kind !== 'own' ||
    (depth < 10 && component.body.children.parents.every((inner) => isValidIn(component.module, inner, depth + 1)))
  );
}

export function takesPlaceholder({ host, component, sites }: Subject, { profiles, whereRendered }: Flow): boolean {
  const roots = component.kind === 'own' ? profiles.rootsOf(component) : [];
  const parents = sites.flatMap(({ placements }) => placements.flatMap(({ ancestors }) => ancestors.slice(0, 1)));
  return (
    !roots.some((name) => PART_TAGS.test(name)) &&
    !whereRendered.outsideDom.has(host) &&
    parents.every((parent) => isValidIn(host, parent))
  );
}

/** Counts a page's own components in document order, leaving out providers and wrappers. */
export function positionsIn(host: Analysed, sites: Site[], { whereRendered, profiles }: Flow): Map<Site, number> {
  const positions = new Map<Site, number>();
  const counts = new Map<string, number | undefined>();
  for (const site of sites) {
    if (!counts.has(site.owner)) counts.set(site.owner, whereRendered.isPage(host, site.owner) ? 0 : undefined);
    const count = counts.get(site.owner);
    if (count === undefined || site.role !== 'element' || site.wraps || site.route !== undefined) continue;
    const component = componentNamed(host, site.local);
    if (component.kind !== 'own' || profiles.isProvider(component)) continue;
    positions.set(site, count);
    const { visible, effects } = profiles.behaviourOf(component);
    // What only sets the title is no part of the page.
    if (visible || effects) counts.set(site.owner, count + 1);
  }
  return positions;
}

/** It has no state, effects or handlers, or is a package's: a split of it must be heavy. */
export function isLight(component: Component, { profiles }: Flow): boolean {
  if (component.kind !== 'own') return true;
  const { state, effects, handlers } = profiles.behaviourOf(component);
  return !state && !effects && !handlers;
}

function floats(own: Own, sites: Site[], { profiles }: Flow): boolean {
  const isPlacedOver = (site: Site): unknown =>
    site.placements.some(({ inPortal }) => inPortal) ||
    ancestorsOf(site).some(isFixed) ||
    (site.element && openPropOf(site.element));
  return (
    profiles.isOverlay(own) ||
    [own.name, ...profiles.rootsOf(own)].some((name) => DIALOG_NAME.test(name)) ||
    sites.some(isPlacedOver)
  );
}

export function proposeSection(
  subject: Subject,
  own: Own,
  position: number,
  flow: Flow & { hidings: Hidings },
): Proposal | Reason {
  const { host, sites } = subject;
  const { profiles } = flow;
  // The order of a component's props tells nothing of where it puts them.
  const [handover] = sites.flatMap(({ placements }) => placements.flatMap(({ handovers }) => handovers ?? []));
  if (handover && position >= FIRST_DEFERRED && placementsInside(host, handover)) return because('always-rendered');
  if (position < FIRST_DEFERRED) return because('leading', { position });
  const { visible, effects } = profiles.behaviourOf(own);
  const base = { reason: because('section', { position }), mountsAtOnce: true };
  if (!visible && effects && !own.body.tags.length) return { ...base, strategy: 'idle' };
  if (floats(own, sites, flow))
    return { ...base, strategy: 'immediate', needsWeight: true, doubt: because('may-float') };
  const above = extentsAbove(host.facts.values.get(sites[0].owner)?.body?.extents ?? [], sites[0].at, sites[0].order);
  const takesRoom = ({ node }: Extent): boolean => {
    const hiding = flow.hidings.ofElement(placeOf(host, node));
    return hiding?.kind !== 'closed parent' || !!hiding.gate;
  };
  const top = profiles.sumOf(host, above.filter(takesRoom), 2 * SCREEN_HEIGHT);
  const isInView = top < SCREEN_HEIGHT && flow.app.options.minSize === 'auto';
  const common = {
    ...base,
    needsWeight: isLight(own, flow),
    doubt: isInView ? because('probably-in-view') : undefined,
  };
  if (!takesPlaceholder(subject, flow)) return { ...common, strategy: 'immediate' };
  const handed = sites.map(({ element }) => (element ? heightHandedTo(host.facts.unit, element) : 0));
  const estimate = profiles.heightOf(own) + Math.min(...handed);
  const height = Math.round(Math.min(estimate, SCREEN_HEIGHT) / PLACEHOLDER_STEP) * PLACEHOLDER_STEP;
  return { ...common, strategy: 'viewport', height, canJoin: top > 1.5 * SCREEN_HEIGHT };
}
