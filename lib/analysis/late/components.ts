// The proof that a component may mount after its parent has.
import { weakly } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { placeOf, valueNamed } from '../app/place';
import { NO_PROP, type ComponentCandidate, type Proposal, type Subject } from '../candidates';
import { byName } from '../cold/components';
import type { ModuleFacts } from '../facts';
import { Enclosure } from '../facts/enclosure';
import { importOf, referentOf } from '../graph/exports';
import { componentRefusal, lateRefusal, siteRefusal } from './component-rules';
import { destinationOf, importRefusal, valueRefusal } from './import-targets';
import { keepsStyleOrder } from './imports';
import type { Knowledge } from './knowledge';
import { Mounting } from './mounting';
import type { Absence } from './neighbours';
import { isEmptyUnless } from './parents';
import { passedByRefusal } from './passed-by';

/** Hydration would have to wait for what the server has rendered, and no input would be taken until then. */
function isInHtml({ component }: Subject, proposal: Proposal, { hydrates, navigation }: Knowledge): boolean {
  if (!hydrates) return false;
  if (proposal.strategy === 'route') return !!navigation.obstacleTo(proposal.urlPattern) || !!proposal.isGated;
  const isHidden = component.kind === 'own' && component.body.closures.some(({ hidden }) => hidden);
  return proposal.openedBy
    ? isHidden || proposal.openedBy === NO_PROP
    : !!(proposal.mountsAtOnce || proposal.doubt || proposal.isGated);
}

/** For a component of the file's own: whether only it can run the code at an offset. */
function ownCodeOf({ host, name, encloses }: Subject): Absence['owns'] {
  const enclosure = encloses && new Enclosure(host.facts.sealed, [name]);
  return enclosure && ((at) => enclosure.holds(at));
}

/** The unsplit app does not mount it at first: its parent only places it, and nothing looks for it as it shows. */
function shortProof(subject: Subject, knowledge: Knowledge): Reason | undefined {
  const { host, component, sites, renderings } = subject;
  const own = component.kind === 'own' && component.module !== host ? [component.module] : [];
  const places = renderings ?? sites.map((site) => ({ module: host, site }));
  return (
    lateRefusal(subject, knowledge) ??
    places.map((place) => passedByRefusal(place, [component], knowledge, !!renderings)).find(Boolean) ??
    places.map(({ module, site }) => knowledge.neighbours.lookAsItShows(module, site, own)).find(Boolean)
  );
}

/** The unsplit app mounts it at once, so its mounting must not be seen from outside either. */
function longProof(subject: Subject, { openedBy }: Proposal, knowledge: Knowledge): Reason | undefined {
  const { host, component, sites, encloses } = subject;
  if (
    openedBy &&
    openedBy !== NO_PROP &&
    !sites.every(({ element }) => element && isEmptyUnless(host, element, openedBy))
  )
    return because('shows-when-closed');
  const isEmpty = !!openedBy && !(component.kind === 'own' && component.body.closures.some(({ hidden }) => hidden));
  const mounting = new Mounting(knowledge, isEmpty ? openedBy : undefined);
  const own = component.kind === 'own' ? valueNamed(component.module, component.name) : undefined;
  const absence = { host, sites, mounting, root: encloses ? undefined : own?.module, owns: ownCodeOf(subject) };
  return (
    lateRefusal(subject, knowledge, isEmpty) ??
    mounting.prove(
      own,
      sites.map(({ node }) => placeOf(host, node)),
    ) ??
    knowledge.neighbours.tieTo(absence) ??
    (openedBy ? shortProof(subject, knowledge) : undefined) ??
    (isEmpty ? undefined : knowledge.neighbours.lookFor(absence))
  );
}

function doubtOf(subject: Subject, proposal: Proposal, knowledge: Knowledge): Reason | undefined {
  if (proposal.strategy !== 'route')
    return (
      proposal.doubt ??
      (proposal.mountsAtOnce ? longProof(subject, proposal, knowledge) : shortProof(subject, knowledge))
    );
  const { navigation } = knowledge;
  const obstacle = subject.view?.hasBoundary
    ? because('router-in-package')
    : navigation.obstacleTo(proposal.urlPattern);
  // The first render can wait even where the router cannot.
  const doubt =
    obstacle &&
    (obstacle.code === 'router-cannot-wait' ? shortProof(subject, knowledge) : longProof(subject, proposal, knowledge));
  return obstacle && doubt && because('late-route', { obstacle, doubt });
}

const dataNamesIn = weakly(({ sites }: ModuleFacts): string[] =>
  [...byName(sites)].flatMap(([local, mentions]) => (mentions.every(({ role }) => role === 'data') ? local : [])),
);

/** A loader or action that only routes use, from the file of the route's component. */
function companionsOf({ host, imported }: Subject, claimed: Set<string>, knowledge: Knowledge): string[] {
  const { vertex } = destinationOf(knowledge, host, imported);
  return dataNamesIn(host.facts).filter((local) => {
    const other = importOf(host, local);
    const referent = other && !claimed.has(local) && referentOf(host, { local, members: [] });
    const isPlain =
      referent && referent.kind === 'value' && referent.value.callables.has('') && !referent.value.statics.length;
    return (
      isPlain &&
      destinationOf(knowledge, host, other).vertex === vertex &&
      !importRefusal(knowledge, host, other) &&
      claimed.add(local)
    );
  });
}

function prove(candidate: ComponentCandidate, claimed: Set<string>, knowledge: Knowledge): ComponentCandidate[] {
  const { host, proposals } = candidate;
  const encloses = candidate.encloses?.filter(
    (one) => keepsStyleOrder(host, one, knowledge) && !valueRefusal(knowledge, host, one),
  );
  if (encloses && !encloses.length) return [];
  const subject = encloses ? { ...candidate, encloses, imported: encloses[0] } : candidate;
  if (!proposals.length)
    return [{ ...subject, refusal: siteRefusal(subject) ?? subject.refusal ?? because('always-rendered') }];
  const possible = proposals.filter((proposal) => !isInHtml(subject, proposal, knowledge));
  const [{ doubt, condition }] = proposals;
  const inHtml = condition && doubt?.code === 'probably-in-view' ? doubt : because('in-server-html');
  const refusal = componentRefusal(subject, knowledge) ?? (possible.length ? undefined : inHtml);
  if (refusal) return [{ ...subject, refusal }];
  const doubts: (Reason | undefined)[] = [];
  for (const proposal of possible) if (!doubts.includes(undefined)) doubts.push(doubtOf(subject, proposal, knowledge));
  const chosen = Math.max(doubts.indexOf(undefined), 0);
  const proposal = possible[chosen];
  const companions = subject.isRoute && !encloses ? companionsOf(subject, claimed, knowledge) : [];
  return [{ ...subject, proposal, doubt: doubts[chosen], companions, marks: proposal.openers ?? [] }];
}

/** Chooses for each component the first of its proposals that is proved. */
export function proveComponents(candidates: ComponentCandidate[], knowledge: Knowledge): ComponentCandidate[] {
  const claimed = new Set<string>();
  return candidates.flatMap((candidate) => prove(candidate, claimed, knowledge));
}
