import { FIELD, type Component } from '../app/components';
import { isFailureView } from '../app/where-rendered';
import type { Refusal } from '../decisions';
import type { Site } from '../facts/sites';
import { reachesRouter } from '../flow/route-tables';
import { referentOf, targetOf, type Imported } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { importRefusal } from './import-targets';
import { ancestorHazard, parentHazard } from './parents';

/** A component, and every mention of it in one file. */
export interface Subject {
  host: Analysed;
  name: string;
  /** Its import, or else the first that it encloses. */
  imported: Imported;
  /** For one that the file declares: the imports that its code needs. */
  encloses?: Imported[];
  component: Component;
  sites: Site[];
  isRoute: boolean;
  /** It is a route's component by way of an object or a package's props, so its path is not known. */
  view?: { hasBoundary: boolean };
}

type Rule = (subject: Subject, knowledge: Knowledge) => Refusal | string | false | undefined;

const isSwitchedOff: Rule = ({ isRoute }, { app: { options } }) => {
  const option = !options.enableLazy ? 'enableLazy' : isRoute && !options.enableRoutes && 'enableRoutes';
  return option && { reason: `\`${option}\` is off`, remedy: `turn \`${option}\` on` };
};

const isOptedOut: Rule = ({ host, component }, { app }) =>
  app.frozenBecause(host) ?? (component.kind === 'own' && component.body.optedOut && "it says 'use no phantom'");

const hasLocalHazard: Rule = ({ sites }) => sites.find(({ hazard }) => hazard)?.hazard;

const isProvider: Rule = ({ component, isRoute }, { profiles }) =>
  !isRoute &&
  (component.kind === 'own'
    ? profiles.isProvider(component)
    : 'name' in component && /Provider$/.test(component.name)) &&
  'it is a context provider';

const mixesUses: Rule = ({ sites, isRoute }) =>
  !isRoute && sites.some(({ route }) => route !== undefined) && 'it is both a route and a part of this page';

const hasInspectingParent: Rule = ({ host, component, sites }) => {
  const reason = sites
    .flatMap(({ parents }) => parents)
    .map((parent) => parentHazard(host, parent))
    .find(Boolean);
  return (
    reason && { reason, remedy: component.kind === 'own' ? 'wrap it in a <div>, if the parent allows one' : undefined }
  );
};

const hasNeedyAncestor: Rule = ({ host, sites, isRoute }) =>
  !isRoute &&
  sites
    .filter(({ closedBy }) => !closedBy)
    .flatMap(({ ancestors = [] }) => ancestors)
    .map((ancestor) => ancestorHazard(host, ancestor))
    .find(Boolean);

const isPartOfForm: Rule = ({ host, component, sites, isRoute }, { profiles, whereRendered }) => {
  const isField =
    component.kind === 'own'
      ? profiles.behaviourOf(component).fields
      : 'name' in component && FIELD.test(component.name);
  const keepsFields = component.kind === 'own' && component.body.closure?.hidden;
  const ownersInForm = host.facts.localSites.filter(({ inForm }) => inForm).map(({ local }) => local);
  const isInForm = sites.some(
    (site) =>
      (site.inForm || ownersInForm.includes(site.owner) || whereRendered.inForm.has(host)) &&
      (keepsFields || !site.closedBy) &&
      site.condition?.kind !== 'closed parent',
  );
  // A section may register with its form in ways that markup does not show.
  const isSection = sites.some(({ condition }) => !condition);
  return !isRoute && (isField || isSection) && isInForm && 'it is in a form, which could be sent without its fields';
};

const isErrorBoundary: Rule = ({ component }) =>
  component.kind === 'own' &&
  component.body.errorBoundary &&
  'it is an error boundary, which is needed when the network may be gone';

const cannotHydrate: Rule = (_, { legacyHydrate }) =>
  legacyHydrate && {
    reason: 'the app hydrates in a way that cannot wait for a chunk',
    remedy: 'call `hydrateRoot`, in a file that is not excluded',
  };

const isRenderedOnce: Rule = ({ host }, { whereRendered }) =>
  whereRendered.renderedOnce.has(host) && 'it may be rendered to a string or a document, which cannot wait';

const isInErrorFallback: Rule = ({ host, sites }) =>
  sites.some(({ owner, route }) => route === undefined && isFailureView(host, owner)) &&
  'it is part of a fallback, which is needed when the network may be gone';

const isOnlyLikeRoute: Rule = ({ host, sites, isRoute, view }, { links }) =>
  isRoute && !view && !sites.every(({ at }) => reachesRouter(links, host, at)) && 'its table does not reach a router';

const hasStatics: Rule = ({ host, name: local, component, sites }, { reactVersion }) => {
  const outer = referentOf(host, { local, members: [] });
  const statics = [outer, component].flatMap((found) => ('value' in found ? found.value.statics : []));
  // From React 19 on, `createElement` applies default props and the JSX runtime does not.
  if (statics.includes('defaultProps') && (reactVersion ?? 19) >= 19)
    return 'it has `defaultProps`, which React 19 applies only sometimes';
  const custom = statics.find(
    (name) => !/^(propTypes|defaultProps|displayName|contextTypes?|getDerivedState\w+)$/.test(name),
  );
  if (!sites.some(({ role }) => role === 'route' || role === 'value')) return false;
  const maker =
    outer.kind === 'value' && outer.value.madeBy && [outer.value.madeBy.local, ...outer.value.madeBy.members].at(-1);
  if (maker && !/^(memo|forwardRef|connect|observer|compose|styled|inject\w*|with[A-Z]\w*)$/.test(maker))
    return `a router may read statics that \`${maker}\` gives it`;
  return custom && `a router may read its static \`${custom}\``;
};

/** JSS and styled-components order their rules by when a module runs, so a late module's rules win. */
const losesStyleOrder: Rule = (
  { host, imported: { fact, name }, component, sites, isRoute },
  { app, ordersStyles, whereRendered },
) => {
  if (!ordersStyles || isRoute || !(sites.some(({ styled }) => styled) || whereRendered.restyled.has(host)))
    return false;
  const { parts } = app.closureOf(targetOf(host, fact.request, name.imported));
  const hasStyles = component.kind === 'own' || parts.some((part) => part.definesStyles);
  return hasStyles && "it is given the app's styles, and its own would override them if it loaded later";
};

const mustStayImported: Rule = ({ host, imported }, knowledge) => importRefusal(knowledge, host, imported);

/** A new hazard is one more rule here, and one more folder in test/cases. */
const RULES: Rule[] = [
  isSwitchedOff,
  isOptedOut,
  isProvider,
  hasLocalHazard,
  mixesUses,
  hasInspectingParent,
  isErrorBoundary,
  cannotHydrate,
  isRenderedOnce,
  isInErrorFallback,
  isOnlyLikeRoute,
  hasStatics,
  losesStyleOrder,
  mustStayImported,
];

/** A component that mounts late must also have a parent that only places it. */
const LATE_RULES: Rule[] = [hasNeedyAncestor, isPartOfForm];

function firstRefusal(rules: Rule[], subject: Subject, knowledge: Knowledge): Refusal | undefined {
  for (const rule of rules) {
    const found = rule(subject, knowledge);
    if (found) return typeof found === 'string' ? { reason: found } : found;
  }
  return undefined;
}

/** The first reason why a stand-in would not behave as this component does. */
export const componentRefusal = (subject: Subject, knowledge: Knowledge): Refusal | undefined =>
  firstRefusal(RULES, subject, knowledge);

export const lateRefusal = (subject: Subject, knowledge: Knowledge): Refusal | undefined =>
  firstRefusal(LATE_RULES, subject, knowledge);
