// Each rule gives a reason why a stand-in would not behave as the component does.
import { because, type Reason } from '../../reasons';
import { componentOfElement, FIELD } from '../app/components';
import { placeOf } from '../app/place';
import { isFailureView } from '../app/where-rendered';
import type { Subject } from '../candidates';
import { isInForm, type Site } from '../facts/sites';
import { openPropOf } from '../facts/surroundings';
import { reachesRouter } from '../flow/route-tables';
import { referentOf, targetOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { importRefusal } from './import-targets';
import type { Knowledge } from './knowledge';
import { ancestorHazard, placementHazard } from './parents';
import { onlyActs, passedByRefusal } from './passed-by';
import { placeHazard, siteHazard } from './sites';

type Rule<Of = Subject> = (subject: Of, knowledge: Knowledge) => Reason | false | undefined;

/** A component, or some markup, with the places where it stands. */
interface Placed {
  host: Analysed;
  places: { module: Analysed; site: Site }[];
  isRoute: boolean;
}

const placed = ({ host, sites, renderings, isRoute }: Subject): Placed => ({
  host,
  isRoute,
  places: renderings ?? sites.map((site) => ({ module: host, site })),
});

const firstOf = <Item>(items: Item[], find: (item: Item) => Reason | false | undefined): Reason | undefined => {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
};

const isSwitchedOff: Rule<Placed> = ({ isRoute }, { app: { options } }) => {
  const option = !options.enableLazy ? 'enableLazy' : isRoute && !options.enableRoutes && 'enableRoutes';
  return option && because('switched-off', { option });
};

const hasInspectingParent: Rule<Placed> = ({ places }) =>
  firstOf(places, ({ module, site }) => firstOf(site.placements, (placement) => placementHazard(module, placement)));

const cannotHydrate: Rule<Placed> = (_, { legacyHydrate }) => legacyHydrate && because('legacy-hydrate');

const isRenderedOnce: Rule<Placed> = ({ host }, { whereRendered }) =>
  whereRendered.renderedOnce.has(host) && because('rendered-once');

const isInErrorFallback: Rule<Placed> = ({ places }) =>
  places.some(({ module, site }) => site.route === undefined && isFailureView(module, site.owner)) &&
  because('in-fallback');

const hasNeedyAncestor: Rule<Placed> = ({ places, isRoute }) =>
  !isRoute &&
  firstOf(places, ({ module, site }) => firstOf(site.placements, (placement) => ancestorHazard(module, placement)));

/** They hold for a component and for markup alike. */
const PLACE_RULES: Rule<Placed>[] = [
  isSwitchedOff,
  hasInspectingParent,
  cannotHydrate,
  isRenderedOnce,
  isInErrorFallback,
];

/** The form could be sent while these fields are missing. */
function isInSomeForm({ places }: Placed, { whereRendered }: Knowledge): boolean {
  return places.some(
    ({ module, site }) =>
      isInForm(site) ||
      whereRendered.inForm.has(module) ||
      module.facts.localSites.some((owner) => owner.local === site.owner && isInForm(owner)),
  );
}

const isOptedOutItself: Rule = ({ host, component }, { app }) =>
  app.frozenBecause(host) ?? (component.kind === 'own' && component.body.optedOut && because('opted-out'));

export const siteRefusal = (subject: Subject): Reason | undefined =>
  firstOf(
    [...subject.sites.map((site) => ({ module: subject.host, site })), ...(subject.renderings ?? [])],
    ({ module, site }) => siteHazard(module, site, subject.component),
  );

const isProvider: Rule = ({ component, isRoute }, { profiles }) =>
  !isRoute &&
  (component.kind === 'own'
    ? profiles.isProvider(component)
    : 'name' in component && /Provider$/.test(component.name)) &&
  because('provider');

const mixesUses: Rule = ({ sites, isRoute, renderings }) =>
  !isRoute &&
  sites.some(({ route, role }) => route !== undefined || (role === 'value' && !renderings)) &&
  because('mixed-uses');

const isErrorBoundary: Rule = ({ component }) =>
  component.kind === 'own' && component.body.errorBoundary && because('error-boundary');

const isOnlyLikeRoute: Rule = ({ host, sites, isRoute, view }, { links }) =>
  isRoute && !view && !sites.every(({ node }) => reachesRouter(links, placeOf(host, node))) && because('no-router');

const isOnlyAnAction: Rule = ({ component, isRoute }) =>
  isRoute && component.kind === 'own' && onlyActs(component) && because('route-acts');

const hasStatics: Rule = ({ host, name: local, component, sites }, { reactVersion }) => {
  const outer = referentOf(host, { local, members: [] });
  const statics = [outer, component].flatMap((found) => ('value' in found ? found.value.statics : []));
  // From React 19 on, `createElement` applies default props and the JSX runtime does not.
  if (statics.includes('defaultProps') && (reactVersion ?? 19) >= 19) return because('default-props');
  if (!sites.some(({ role }) => role === 'route' || role === 'value')) return false;
  const custom = statics.find(
    (name) => !/^(propTypes|defaultProps|displayName|contextTypes?|getDerivedState\w+)$/.test(name),
  );
  const maker =
    outer.kind === 'value' && outer.value.madeBy && [outer.value.madeBy.local, ...outer.value.madeBy.members].at(-1);
  if (maker && !/^(memo|forwardRef|connect|observer|compose|styled|inject\w*|with[A-Z]\w*)$/.test(maker))
    return because('statics', { which: `that \`${maker}\` gives it` });
  return !!custom && because('statics', { which: `such as \`${custom}\`` });
};

/** JSS and styled-components order their rules by when a module runs, so a late module's rules win. */
const losesStyleOrder: Rule = (
  { host, imported: { fact, name }, component, sites, isRoute },
  { app, ordersStyles, whereRendered },
) => {
  const isStyled = ({ element }: Site): boolean =>
    !!element &&
    (element.spreads.length > 0 || [...element.props.keys()].some((prop) => /^class(Name|es)$|Props$/.test(prop)));
  if (!ordersStyles || isRoute || !(sites.some(isStyled) || whereRendered.restyled.has(host))) return false;
  const { parts } = app.closureOf(targetOf(host, fact.request, name.imported));
  return (component.kind === 'own' || parts.some((part) => part.definesStyles)) && because('style-order');
};

const mustStayImported: Rule = ({ host, imported }, knowledge) => importRefusal(knowledge, host, imported);

/** A new hazard is one more rule here, and one more folder in test/cases. */
const RULES: Rule[] = [
  isOptedOutItself,
  isProvider,
  siteRefusal,
  mixesUses,
  (subject, knowledge) => firstOf(PLACE_RULES, (rule) => rule(placed(subject), knowledge)),
  isErrorBoundary,
  isOnlyLikeRoute,
  isOnlyAnAction,
  hasStatics,
  losesStyleOrder,
  mustStayImported,
];

/** The first reason why a stand-in would not behave as this component does. */
export const componentRefusal = (subject: Subject, knowledge: Knowledge): Reason | undefined =>
  isSwitchedOff(placed(subject), knowledge) || firstOf(RULES, (rule) => rule(subject, knowledge));

/** Why it may not mount after its parent has. `isEmpty`: it is a closed dialog, whose fields are not in the page. */
export function lateRefusal(subject: Subject, knowledge: Knowledge, isEmpty = false): Reason | undefined {
  const { component, isRoute, sites } = subject;
  const hasFields =
    component.kind === 'own'
      ? knowledge.profiles.behaviourOf(component).fields
      : 'name' in component && FIELD.test(component.name);
  // A section may register with its form in ways that markup does not show.
  const isSection = sites.some(({ placements }) =>
    placements.some(({ guards, ancestors }) => !guards.length && ancestors.every(({ tag }) => tag)),
  );
  const isDialog =
    sites.every(({ element }) => element && openPropOf(element)) &&
    !(component.kind === 'own' && component.body.closures.some(({ hidden }) => hidden));
  if (isEmpty || isDialog) return undefined;
  const inForm = !isRoute && (hasFields || isSection) && isInSomeForm(placed(subject), knowledge);
  return hasNeedyAncestor(placed(subject), knowledge) || (inForm ? because('in-form') : undefined);
}

/** The same for markup that waits for an import. */
export function regionRefusal(host: Analysed, site: Site, knowledge: Knowledge): Reason | undefined {
  const region: Placed = { host, places: [{ module: host, site }], isRoute: false };
  const inside = host.facts.unit.elements
    .within(site.node)
    .map((element) => ({ element, component: componentOfElement(host, element) }));
  const hasFields = inside.some(({ element, component }) =>
    component.kind === 'own'
      ? knowledge.profiles.behaviourOf(component).fields
      : /^(input|select|textarea)$/.test(element.name) || FIELD.test(element.name),
  );
  const modules = inside.flatMap(({ component }) =>
    component.kind === 'own' && component.module !== host ? component.module : [],
  );
  return (
    knowledge.app.frozenBecause(host) ??
    placeHazard(host, site) ??
    firstOf([...PLACE_RULES, hasNeedyAncestor], (rule) => rule(region, knowledge)) ??
    (hasFields && isInSomeForm(region, knowledge) ? because('in-form') : undefined) ??
    passedByRefusal(
      { module: host, site },
      inside.map(({ component }) => component),
      knowledge,
    ) ??
    knowledge.neighbours.lookAsItShows(host, site, modules)
  );
}
