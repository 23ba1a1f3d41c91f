// When a deferred component arrives: at a wait point, or late, and then only with a proof.
import { componentOfElement } from '../app/components';
import { beside, placeAt, valueNamed } from '../app/place';
import type { Proposal } from '../cold/components';
import type { Refusal } from '../decisions';
import type { GuardFact } from '../facts/conditions';
import { Enclosure } from '../facts/enclosure';
import type { Site } from '../facts/sites';
import { isUserEvent } from '../flow/events';
import { FirstValues, UNKNOWN } from '../flow/first-values';
import type { Guard } from '../flow/guards';
import { pathsThrough, type Paths, type Wait } from '../flow/waits';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import type { Node } from '../syntax/ast';
import { some } from '../syntax/walk';
import { lateRefusal, type Subject } from './component-rules';
import { Mounting } from './mounting';
import type { Absence } from './neighbours';
import { isEmptyUnless } from './parents';

export interface Timing {
  /** The points that wait for its chunk. */
  waits: Wait[];
  /** The events that wait for all of the page's sections, since their handlers may look for this one. */
  sectionWaits?: Wait[];
  /** The modules whose state shows it. */
  deciders?: Analysed[];
  doubt?: Refusal;
}

const REMEDY = 'run `phantom verify --write`, which tries it in your app';

function guardAt(host: Analysed, { test, when, label }: GuardFact): Guard {
  return { test: placeAt(host, test), when, label: label && placeAt(host, label).node };
}

/** How an element comes to show, by each of these ways. Nothing, if it may show with no user. */
export function pathsToShow(host: Analysed, ways: GuardFact[][], { links }: Knowledge): Paths | undefined {
  const all: Paths = { waits: [], deciders: [] };
  const hides = ({ dialog }: GuardFact): boolean =>
    !dialog || isEmptyUnless(componentOfElement(host, dialog.element), dialog.prop);
  for (const guards of ways) {
    const paths = pathsThrough(
      links,
      guards.filter(hides).map((guard) => guardAt(host, guard)),
      { host },
    );
    if (!paths) return undefined;
    all.waits.push(...paths.waits);
    all.deciders.push(...paths.deciders);
    all.unheld ??= paths.unheld;
  }
  return ways.length ? all : undefined;
}

/** What it is given may differ from what it would have been given at first. */
function inputsChange({ links }: Knowledge, host: Analysed, { at, closedBy }: Site): boolean {
  const place = placeAt(host, at);
  const { unit } = place;
  const element = unit.elements.typedBy(place.node);
  const given = [...(element?.props ?? [])].filter(
    ([prop]) => prop !== closedBy && prop !== 'key' && !isUserEvent(prop),
  );
  const changes = (node: Node): boolean => {
    const values = new FirstValues(links);
    const isLocal = (inner: Node): boolean =>
      inner.type === 'ThisExpression' || unit.bindingOf(inner)?.topLevel === false;
    if (!some(node, isLocal)) return false;
    return (
      /^(Object|Array)Expression$/.test(unit.valueOf(node).type) ||
      values.of(beside(place, node)).includes(UNKNOWN) ||
      values.states.size > 0
    );
  };
  return !element || [...given.map(([, node]) => node), ...element.spreads].some(changes);
}

/** For a component of the file's own: whether only it can run the code at an offset. */
function ownCodeOf({ host, name, encloses }: Subject): Absence['owns'] {
  if (!encloses) return undefined;
  const enclosure = new Enclosure(host.facts.sealed, [name]);
  return (at) => enclosure.holds(at);
}

/** A section of a page; a branch or a route; or a dialog, which mounts before it opens, or perhaps after. */
type Lateness = 'section' | 'branch' | 'closed' | 'open';

/** The proof that a component may mount after its parent has, or what is missing from it. */
function proveLate(subject: Subject, knowledge: Knowledge, as: Lateness): Pick<Timing, 'doubt' | 'sectionWaits'> {
  const { host, component, sites } = subject;
  const placed = lateRefusal(subject, knowledge);
  if (placed) return { doubt: placed };
  const isEmpty = as === 'closed' && !(component.kind === 'own' && component.body.closure?.hidden);
  const changes = as === 'open' || sites.some((site) => inputsChange(knowledge, host, site));
  const mounting = new Mounting(knowledge, changes, isEmpty);
  const own = component.kind === 'own' ? valueNamed(component.module, component.name) : undefined;
  const absence = { host, sites, mounting, root: subject.encloses ? undefined : own?.module, owns: ownCodeOf(subject) };
  const found =
    mounting.prove(
      own,
      sites.map(({ at }) => placeAt(host, at)),
    ) ??
    (as === 'open' && mounting.tags.has('*') ? "a package's dialog would mount already open" : undefined) ??
    knowledge.neighbours.tieTo(absence) ??
    (isEmpty ? [] : knowledge.neighbours.looksFor(absence, as === 'section'));
  return typeof found === 'string'
    ? { doubt: { reason: `it would mount late, and ${found}`, remedy: REMEDY } }
    : { sectionWaits: found };
}

export function timingOf(subject: Subject, proposal: Proposal, knowledge: Knowledge): Timing {
  const { strategy, paths, openedBy, urlPattern } = proposal;
  if (strategy === 'route') {
    const obstacle = subject.view?.hasBoundary
      ? 'its router lies in a package, which cannot be made to wait'
      : knowledge.navigation.obstacleTo(urlPattern);
    const { doubt } = obstacle ? proveLate(subject, knowledge, 'branch') : { doubt: undefined };
    return { waits: [], doubt: doubt && { ...doubt, reason: `${obstacle}, so ${doubt.reason}` } };
  }
  if (proposal.doubt) return { waits: [], doubt: { reason: proposal.doubt, remedy: REMEDY } };
  const timing = { waits: paths?.waits ?? [], deciders: paths?.deciders };
  // A dialog that is always mounted comes late, though it does before the click that opens it.
  if (paths && !paths.unheld && !openedBy) return timing;
  const proof = proveLate(
    subject,
    knowledge,
    !paths ? 'section' : !openedBy ? 'branch' : paths.unheld ? 'open' : 'closed',
  );
  if (proof.doubt && paths?.unheld) proof.doubt.reason = `${paths.unheld}, so ${proof.doubt.reason}`;
  return { ...timing, ...proof };
}
