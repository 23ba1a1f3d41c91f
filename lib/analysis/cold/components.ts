import { componentOf, type Component, type Own } from '../app/components';
import type { ComponentDecision, Refusal, Strategy } from '../decisions';
import { coversBothArms } from '../facts/conditions';
import { extentsAbove, SCREEN_HEIGHT } from '../facts/layout';
import type { Site } from '../facts/sites';
import { DIALOG_NAME } from '../facts/surroundings';
import type { Paths } from '../flow/waits';
import { importOf, referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { componentRefusal, type Subject } from '../late/component-rules';
import { destinationOf, importRefusal } from '../late/import-targets';
import { isEmptyUnless, isPartOfParent, takesPlaceholder } from '../late/parents';
import { pathsToShow, timingOf, type Timing } from '../late/when-it-arrives';
import { viewAt } from './package-views';

/** How a component would load, if it is safe to defer and moves enough. */
export interface Proposal {
  strategy: Strategy;
  reason: string;
  /** Why only a heavy split is worth it. */
  needsWeight?: string;
  /** It only displays, but lies far enough down to join its neighbours' chunk. */
  canJoin?: boolean;
  /** Why the first view may show it. */
  doubt?: string;
  /** For one that is hidden at first: how it comes to show. */
  paths?: Paths;
  /** The height of its placeholder. */
  height?: number | string;
  /** The prop that opens it. */
  openedBy?: string;
  condition?: ComponentDecision['condition'];
  urlPattern?: string;
}

export interface ComponentCandidate extends Subject {
  position?: number;
  proposal?: Proposal;
  timing?: Timing;
  refusal?: Refusal;
  /** It is no component, but an import whose users wait for it. */
  isImport?: boolean;
  /** The names from the same file that move with it, such as a route's loader and action. */
  companions: string[];
  group?: string;
  size: number;
}

/** The first components of a page are in its first view. */
const FIRST_DEFERRED = 2;
const PLACEHOLDER_STEP = 20;

function componentAt(host: Analysed, local: string): Component {
  return componentOf(host, { local, members: [] });
}

/** Counts a page's own components in document order, leaving out providers and wrappers. */
export function positionsIn(host: Analysed, sites: Site[], { whereRendered, profiles }: Knowledge): Map<Site, number> {
  const positions = new Map<Site, number>();
  const counts = new Map<string, number | undefined>();
  for (const site of sites) {
    if (!counts.has(site.owner)) counts.set(site.owner, whereRendered.isPage(host, site.owner) ? 0 : undefined);
    const count = counts.get(site.owner);
    if (count === undefined || site.role !== 'element' || site.wraps || site.route !== undefined) continue;
    const component = componentAt(host, site.local);
    if (component.kind !== 'own' || profiles.isProvider(component)) continue;
    positions.set(site, count);
    const { visible, effects } = profiles.behaviourOf(component);
    // What only sets the title is no part of the page.
    if (visible || effects) counts.set(site.owner, count + 1);
  }
  return positions;
}

function proposeRoute({ host, sites, view }: Subject, { routes }: Knowledge): Proposal | string {
  if (view) return { strategy: 'route', reason: 'it is handed on to a router' };
  const indexes = sites.map(({ route }) => route as number);
  if (sites.some(({ wraps }) => wraps)) return "it wraps a route's component";
  if (indexes.some((index) => routes.isAlwaysShown(host, index))) return 'every URL shows it';
  return { strategy: 'route', reason: "it is a route's component", urlPattern: routes.patternOf(host, indexes) };
}

function lightness(component: Component, { profiles }: Knowledge): string | undefined {
  if (component.kind !== 'own') return "it is a package's component";
  const { state, effects, handlers } = profiles.behaviourOf(component);
  return state || effects || handlers ? undefined : 'it only displays';
}

function proposeHidden({ host, component, sites }: Subject, knowledge: Knowledge): Proposal | undefined {
  const needsWeight = lightness(component, knowledge);
  const conditions = sites.map(({ condition }) => condition);
  const condition = conditions[0]?.kind ?? 'and';
  const paths = pathsToShow(
    host,
    sites.flatMap(({ guards }) => guards ?? [[]]),
    knowledge,
  );
  if (paths)
    return {
      strategy: 'interaction',
      reason: `it is conditional (${condition === 'and' ? '&&' : condition})`,
      condition,
      paths,
      needsWeight,
    };
  const [{ closedBy: openedBy }] = sites;
  const isDialog =
    sites.every(({ closedBy }) => closedBy === openedBy) && !!openedBy && isEmptyUnless(component, openedBy);
  const doubt = 'it is not known to be hidden until the user does something';
  if (isDialog) {
    const opening = pathsToShow(
      host,
      sites.map(({ opener }) => (opener ? [opener] : [])),
      knowledge,
    );
    const reason = `it shows nothing until \`${openedBy}\` is true`;
    return {
      strategy: 'interaction',
      reason,
      condition: 'closed',
      openedBy,
      needsWeight,
      paths: opening,
      doubt: opening ? undefined : doubt,
    };
  }
  if (!conditions.every(Boolean) || coversBothArms(conditions)) return undefined;
  const reason = `it is one of several branches (${condition})`;
  return { strategy: 'interaction', reason, condition, needsWeight: 'its branch may be the first view', doubt };
}

function proposeInPage({ host, sites }: Subject, own: Own, position: number, knowledge: Knowledge): Proposal | string {
  const { profiles, whereRendered } = knowledge;
  const reason = `it is at position ${position} in the page`;
  if (position < FIRST_DEFERRED) return `${reason}, which is in the first view`;

  const { visible, effects } = profiles.behaviourOf(own);
  if (!visible && effects && !own.body.tags.length)
    return { strategy: 'idle', reason: `${reason} and is there for its effects` };
  const roots = profiles.rootsOf(own);
  const needsWeight = lightness(own, knowledge);
  const floats =
    profiles.isOverlay(own) ||
    [own.name, ...roots].some((name) => DIALOG_NAME.test(name)) ||
    sites.some((site) => site.floats || site.opens);
  if (floats)
    return {
      strategy: 'immediate',
      reason: `${reason}, but may show anywhere on it`,
      needsWeight: 'it may be in the first view',
      doubt: 'it may show anywhere on the page, and so in the first view',
    };
  const fits =
    !isPartOfParent(roots) &&
    !whereRendered.outsideDom.has(host) &&
    sites.every((site) => !site.condition && site.parents.every((parent) => takesPlaceholder(host, parent)));
  const above = extentsAbove(host.facts.values.get(sites[0].owner)?.body?.extents ?? [], sites[0].at, sites[0].order);
  const top = profiles.sumOf(host, above, 2 * SCREEN_HEIGHT);
  const isInView = top < SCREEN_HEIGHT && knowledge.app.options.minSize === 'auto';
  const common = { needsWeight, doubt: isInView ? 'it is probably in the first view' : undefined };
  if (!fits) return { ...common, strategy: 'immediate', reason: `${reason}, where no placeholder is valid` };
  const estimate = profiles.heightOf(own) + Math.min(...sites.map(({ handed = 0 }) => handed));
  const height = Math.round(Math.min(estimate, SCREEN_HEIGHT) / PLACEHOLDER_STEP) * PLACEHOLDER_STEP;
  return { ...common, strategy: 'viewport', reason, height, canJoin: top > 1.5 * SCREEN_HEIGHT };
}

function propose(subject: Subject, position: number | undefined, knowledge: Knowledge): Proposal | string {
  const { component, sites } = subject;
  if (subject.isRoute) return proposeRoute(subject, knowledge);
  const hidden = proposeHidden(subject, knowledge);
  if (hidden) return hidden;
  if (component.kind === 'own' && position !== undefined) return proposeInPage(subject, component, position, knowledge);
  if (component.kind === 'own' && knowledge.profiles.isProvider(component)) return 'it is a context provider';
  return (
    sites.find(({ hazard }) => hazard)?.hazard?.reason ??
    (sites.some(({ wraps }) => wraps)
      ? 'it is a layout wrapper'
      : 'it is always rendered, and not as a section of a page')
  );
}

/** Hydration would have to wait for what the server has rendered, and no input would be taken until then. */
function hydrationRefusal({ component }: Subject, proposal: Proposal, { navigation }: Knowledge): Refusal | undefined {
  const isInHtml =
    proposal.strategy === 'route'
      ? navigation.obstacleTo(proposal.urlPattern)
      : !proposal.paths || (proposal.openedBy && component.kind === 'own' && component.body.closure?.hidden);
  return navigation.hydrates && isInHtml
    ? { reason: 'the server may render it, and hydration cannot wait' }
    : undefined;
}

/** A loader or action that only routes use, from the file of the route's component. */
function companionsOf(subject: Subject, dataNames: string[], knowledge: Knowledge): string[] {
  const { host } = subject;
  const { vertex } = destinationOf(knowledge, host, subject.imported);
  return dataNames.filter((local) => {
    const imported = importOf(host, local);
    const referent = imported && referentOf(host, { local, members: [] });
    return (
      referent &&
      referent.kind === 'value' &&
      referent.value.callables.has('') &&
      !referent.value.statics.length &&
      destinationOf(knowledge, host, imported).vertex === vertex &&
      !importRefusal(knowledge, host, imported)
    );
  });
}

export function byName(sites: Site[]): Map<string, Site[]> {
  const named = new Map<string, Site[]>();
  for (const site of sites) if (!named.get(site.local)?.push(site)) named.set(site.local, [site]);
  return named;
}

/** How a component would load, or why it stays. Nothing, for a package's that no strategy would defer. */
export function judge(subject: Subject, positions: Map<Site, number>, knowledge: Knowledge): ComponentCandidate[] {
  const { component, sites } = subject;
  const counted = sites
    .filter((site) => !site.condition || positions.has(site))
    .map((site) => positions.get(site) ?? NaN);
  const position = counted.length && !counted.some(Number.isNaN) ? Math.min(...counted) : undefined;
  const proposal = knowledge.verdicts.place(subject, propose(subject, position, knowledge), () =>
    propose(subject, position === undefined ? position : FIRST_DEFERRED, knowledge),
  );
  const base = { ...subject, position, companions: [], size: 0 };
  if (typeof proposal === 'string') return component.kind === 'own' ? [{ ...base, refusal: { reason: proposal } }] : [];
  if (component.kind === 'package' && subject.isRoute && /^(Navigate|Redirect|Outlet)$/.test(component.name)) return [];
  const refusal = componentRefusal(subject, knowledge) ?? hydrationRefusal(subject, proposal, knowledge);
  return [{ ...base, proposal, refusal, timing: refusal ? undefined : timingOf(subject, proposal, knowledge) }];
}

/** Every imported component of a module, with how it would load or why it stays. Weight decides later. */
export function componentCandidates(host: Analysed, knowledge: Knowledge): ComponentCandidate[] {
  const sitesByName = byName(host.facts.sites);
  const positions = positionsIn(host, host.facts.sites, knowledge);
  const dataNames = [...sitesByName.keys()].filter((local) =>
    sitesByName.get(local)?.every(({ role }) => role === 'data'),
  );
  const claimed = new Set<string>();
  return [...sitesByName].flatMap(([local, sites]): ComponentCandidate[] => {
    const imported = importOf(host, local);
    const component = componentAt(host, local);
    if (
      !imported ||
      (component.kind !== 'own' && component.kind !== 'package') ||
      sites.every(({ role }) => role === 'data')
    )
      return [];
    const isHandedOn = sites.every(({ role }) => role === 'value');
    const view =
      isHandedOn && component.kind === 'own'
        ? viewAt(
            knowledge,
            host,
            sites.map(({ at }) => at),
          )
        : undefined;
    if (isHandedOn && !view) return [];
    const subject: Subject = {
      host,
      name: local,
      imported,
      component,
      sites,
      view,
      isRoute: !!view || sites.every(({ route }) => route !== undefined),
    };
    return judge(subject, positions, knowledge).map((candidate) => {
      const canShare = subject.isRoute && !candidate.refusal;
      const companions = canShare
        ? companionsOf(subject, dataNames, knowledge).filter((name) => !claimed.has(name))
        : [];
      for (const name of companions) claimed.add(name);
      return { ...candidate, companions };
    });
  });
}
