import { addTo } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { componentNamed } from '../app/components';
import { placeOf } from '../app/place';
import { NO_PROP, type ComponentCandidate, type Proposal, type Subject } from '../candidates';
import type { Closure } from '../facts/closure';
import { conjuncts, OPEN_PROP, type Guard } from '../facts/conditions';
import type { Placement } from '../facts/placement';
import type { Site } from '../facts/sites';
import { openPropOf } from '../facts/surroundings';
import type { Flow } from '../flow';
import { usesOf } from '../flow/forward';
import { outcomeOf } from '../flow/values';
import { importOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Verdicts } from '../observations/verdicts';
import { routerOf } from '../packages';
import type { Node } from '../syntax/ast';
import type { GuardFrame } from './frames';
import { weakest, type Hiding, type Hidings } from './hiding';
import { hidingOfEntry, renderingsOf } from './one-of-many';
import { isOpenedFromOutside, openersOf } from './openers';
import { viewAt } from './package-views';
import type { RouteGuesses } from './routes';
import { FIRST_DEFERRED, isLight, positionsIn, proposeSection, takesPlaceholder } from './sections';

/** What the guesses work with. */
export interface Guessing extends Flow {
  hidings: Hidings;
  routeGuesses: RouteGuesses;
  verdicts: Verdicts;
}

/** The prop without which a component shows nothing, if the first view does not give it. */
function closedBy({ host, component, sites }: Subject, { values }: Flow): string | undefined {
  const own = component.kind === 'own' ? component.body.closures : [];
  const given = component.kind === 'package' && sites[0].element ? [openPropOf(sites[0].element) ?? []].flat() : [];
  const closures: Closure[] = [...own, ...given.map((prop) => ({ prop }))];
  const isClosed = ({ prop, via }: Closure, { element }: Site): boolean => {
    const outcome = element?.props.has(prop) ? outcomeOf(values.ofProp(host, element, [prop]), true) : 'open';
    return via || OPEN_PROP.test(prop) ? outcome !== 'open' : outcome === 'shut';
  };
  return closures.find((closure) => sites.every((site) => isClosed(closure, site)))?.prop;
}

function proposeHidden(subject: Subject, hiding: Hiding, guessing: Guessing): Proposal[] {
  const { host, component } = subject;
  const { kind: condition, gate, isMounted, by } = hiding;
  const common = { condition, needsWeight: isLight(component, guessing) };
  if (gate) {
    const urlPattern = guessing.routeGuesses.patternOfHost(host);
    return [{ condition, strategy: 'interaction', reason: because('gated'), isGated: true, urlPattern, canJoin: true }];
  }
  const reason = because('conditional', { condition: condition === 'and' ? '&&' : condition });
  // Its placeholder comes into view when its panel opens.
  if (isMounted)
    return takesPlaceholder(subject, guessing)
      ? [{ ...common, strategy: 'viewport', reason, height: 0, mountsAtOnce: true }]
      : [];
  return [
    {
      ...common,
      strategy: 'interaction',
      reason,
      openers: openersOf(host, by),
      isOpenedFromOutside: isOpenedFromOutside(host, by),
    },
  ];
}

function proposeClosed(subject: Subject, flow: Flow): Proposal[] {
  const { host, sites } = subject;
  const openedBy = closedBy(subject, flow);
  if (!openedBy) return [];
  const by = (site: Site): GuardFrame => ({
    module: host,
    guard: { kind: 'and', test: site.element?.props.get(openedBy) as Node, when: true },
  });
  return [
    {
      strategy: 'interaction',
      reason: because('closed', { prop: openedBy }),
      condition: 'closed',
      openedBy,
      mountsAtOnce: true,
      needsWeight: isLight(subject.component, flow),
      openers: sites.flatMap((site) => openersOf(host, by(site))),
      isOpenedFromOutside: sites.some((site) => isOpenedFromOutside(host, by(site))),
    },
  ];
}

function proposeSilent({ component }: Subject, { outlets }: Flow): Proposal | undefined {
  const request = outlets.silentIn(component);
  if (!request) return undefined;
  const reason = because('never-called', { request });
  const closed = { condition: 'closed', openedBy: NO_PROP, isOpenedFromOutside: true } as const;
  return { ...closed, strategy: 'interaction', reason, mountsAtOnce: true, needsWeight: true };
}

/** It shows under a test that data decides, or that cannot be followed. Only an observation can tell that it is cold. */
function proposeUnsure({ host, sites, renderings }: Subject, { values }: Flow): Proposal[] {
  const placements = (renderings?.map(({ site }) => site) ?? sites).flatMap((site) => site.placements);
  const guards = placements.map((placement) => placement.guards[0] as Guard | undefined);
  const hasBothArms = guards.some(
    (one) => one?.when && guards.some((other) => other?.test === one.test && !other.when),
  );
  const condition = renderings ? 'lookup' : guards.includes(undefined) || hasBothArms ? undefined : guards[0]?.kind;
  const reason = because('conditional', { condition: condition ?? '' });
  const isShown = ({ guards: all }: Placement): boolean =>
    all.flatMap(conjuncts).every((guard) => values.outcome(host, guard) === 'open');
  if (!condition) return [];
  const doubt = because(!renderings && placements.some(isShown) ? 'probably-in-view' : 'may-be-first-view');
  return [{ strategy: 'interaction', reason, condition, needsWeight: true, doubt }];
}

/** The ways in which a component could load, best first, or why it belongs to the first view. */
function propose(subject: Subject, position: number | undefined, guessing: Guessing): Proposal[] | Reason {
  const { host, component, sites, renderings } = subject;
  if (subject.isRoute) {
    const route = guessing.routeGuesses.propose(subject);
    return 'strategy' in route ? [route] : route;
  }
  const { hidings, profiles } = guessing;
  const placed = sites.filter(({ element }) => element);
  const hiding = renderings
    ? hidingOfEntry(subject, guessing, hidings)
    : weakest(placed.map(({ placements }) => hidings.ofPlacements(host, placements)));
  const hidden = hiding ? proposeHidden(subject, hiding, guessing) : [];
  if (hiding && !hiding.gate && !hiding.isMounted) return hidden;
  const silent = proposeSilent(subject, guessing);
  if (silent) return [silent];
  const closed = proposeClosed(subject, guessing);
  const section =
    component.kind === 'own' &&
    position !== undefined &&
    !closed.length &&
    proposeSection(subject, component, position, guessing);
  const sections = section && 'strategy' in section ? [section] : [];
  const sure = [...closed, ...sections.filter(({ doubt }) => !doubt), ...hidden];
  if (sure.length) return sure;
  const isAlternative = placed.every(({ placements }) =>
    placements.every(({ guards }) => guards.some(({ kind }) => kind !== 'early return')),
  );
  const unsure = isAlternative || !section ? proposeUnsure(subject, guessing) : [];
  if (unsure.length || sections.length) return [...unsure, ...sections];
  if (section) return section as Reason;
  if (component.kind === 'own' && profiles.isProvider(component)) return because('provider');
  return because(sites.some(({ wraps }) => wraps) ? 'wrapper' : 'always-rendered');
}

export function byName(sites: Site[]): Map<string, Site[]> {
  const named = new Map<string, Site[]>();
  for (const site of sites) addTo(named, site.local, site);
  return named;
}

/** Nothing, for a package's component that no strategy would defer. */
export function guess(subject: Subject, positions: Map<Site, number>, guessing: Guessing): ComponentCandidate[] {
  const { component, sites } = subject;
  const counted = sites.map((site) => positions.get(site) ?? NaN);
  const position = counted.some(Number.isNaN) ? undefined : Math.min(...counted);
  const proposals = guessing.verdicts.place(subject, propose(subject, position, guessing), () =>
    component.kind === 'own' && position !== undefined
      ? proposeSection(subject, component, FIRST_DEFERRED, guessing)
      : undefined,
  );
  const base = { ...subject, position, companions: [], waits: [], marks: [], size: 0 };
  if (!Array.isArray(proposals))
    return component.kind === 'own' ? [{ ...base, proposals: [], refusal: proposals }] : [];
  const isRoutersOwn = component.kind === 'package' && !!routerOf(component.request);
  return isRoutersOwn ? [] : [{ ...base, proposals, proposal: proposals[0] }];
}

/** Every imported component of a module, with how it could load or why it stays. */
export function importedComponents(host: Analysed, guessing: Guessing): ComponentCandidate[] {
  const positions = positionsIn(host, host.facts.sites, guessing);
  return [...byName(host.facts.sites)].flatMap(([name, sites]): ComponentCandidate[] => {
    const imported = importOf(host, name);
    const component = componentNamed(host, name);
    if (
      !imported ||
      (component.kind !== 'own' && component.kind !== 'package') ||
      sites.every(({ role }) => role === 'data')
    )
      return [];
    const subject: Subject = {
      host,
      name,
      imported,
      component,
      sites,
      isRoute: sites.every(({ route }) => route !== undefined),
    };
    if (!sites.every(({ role }) => role === 'value')) return guess(subject, positions, guessing);
    const uses =
      component.kind === 'own' ? sites.flatMap(({ node }) => usesOf(guessing.links, placeOf(host, node))) : [];
    const view = viewAt(guessing, uses);
    const renderings = view ? undefined : renderingsOf(uses);
    return view || renderings ? guess({ ...subject, view, renderings, isRoute: !!view }, positions, guessing) : [];
  });
}
