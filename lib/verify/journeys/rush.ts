// Journeys that act while a chunk is on its way. Each goes on only with what the unsplit page would still offer, since
// a click that a dialog would have caught is no fault of the split.
import type { Offer } from '../page/controls';
import type { Step } from './steps';

/** A control that was worked, and what came of it. */
export interface Worked {
  offer: Offer;
  /** The steps from the open page to it. */
  approach: Step[];
  /** What it made run: nothing that is split, only functions, or something that mounts. */
  ran: 'nothing' | 'function' | 'component';
  /** The controls that could be worked both before it and after it. */
  lasting: Offer[];
  hasLeft: boolean;
  /** It showed something that took the focus, and that may close or check a field when the focus moves. */
  movesFocus: boolean;
  /** It showed no new control, and covered none. */
  staysPut: boolean;
}

const stepOf = ({ action, control }: Offer): Step => ({ action, control });

const rushed = (steps: Step[]): Step[] => steps.map((step, at) => ({ ...step, isRushed: at < steps.length - 1 }));

const fieldIn = (offers: Offer[], but?: Offer): Offer | undefined =>
  offers.find(({ action, kind, isInView }) => action === 'type' && isInView && kind !== but?.kind);

/** What a user does next, on top of a control that leads to a split. */
function followUps({ offer, ran, lasting, hasLeft, movesFocus, staysPut }: Worked, all: Worked[]): Step[] {
  if (hasLeft) return ran === 'component' ? [{ action: 'back', overtakes: true }] : [];
  const field = fieldIn(lasting, offer);
  const typing = field && !movesFocus ? [stepOf(field)] : [];
  // What a component does on mounting happens later, so it may well come after another click.
  // So does what comes of a file, which is read in its own time in either build.
  if (ran === 'component' || offer.action === 'upload' || !staysPut) return typing;
  const others = all.filter(
    (other) =>
      other.offer !== offer &&
      other.offer.action === 'click' &&
      other.staysPut &&
      other.ran !== 'component' &&
      lasting.some(({ kind }) => kind === other.offer.kind),
  );
  const chosen = (['nothing', 'function'] as const).flatMap((kind) => others.find((other) => other.ran === kind) ?? []);
  // A second reset finds the form empty, and so would hide what the first one read.
  const again = offer.isReset || !lasting.some(({ kind }) => kind === offer.kind) ? [] : [stepOf(offer)];
  return [...typing, ...chosen.map((other) => stepOf(other.offer)), ...again];
}

/** For each control of one page that led to a split: the steps that meet it cold on a fresh page, and do not wait. */
export function rushesOn(all: Worked[]): Step[][] {
  return all.flatMap((worked, at) => {
    const next = worked.ran === 'nothing' ? [] : followUps(worked, all);
    // A control whose chunk an earlier one had fetched has yet to be met cold.
    const isNeeded = next.length || (worked.ran === 'function' && at > 0);
    return isNeeded ? [[...worked.approach, ...rushed([stepOf(worked.offer), ...next])]] : [];
  });
}

/** Opens a page, and uses it before any chunk has come. */
export function rushedOpening(url: string, all: Worked[]): Step[] | undefined {
  const first = all.filter(
    ({ approach, staysPut, ran, offer }) => !approach.length && staysPut && ran !== 'component' && offer.isInView,
  );
  const uses = (['type', 'click'] as const).flatMap(
    (action) => first.find(({ offer }) => offer.action === action) ?? [],
  );
  return uses.length ? rushed([{ action: 'open', url }, ...uses.map(({ offer }) => stepOf(offer))]) : undefined;
}
