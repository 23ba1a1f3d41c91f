import { WIDTHS } from '../../observed/placeholder';
import type { Action, Control } from '../page/controls';

export const SIZES = {
  desktop: { width: WIDTHS.desktop, height: 720 },
  phone: { width: WIDTHS.phone, height: 844 },
};
export type Size = keyof typeof SIZES;

export type Move =
  | { action: 'open'; url: string }
  | { action: 'scroll' | 'reload' | 'back' | 'forward' | 'escape' }
  | { action: 'look'; screen: number }
  | { action: Action | 'enter'; control: Control }
  | { action: 'script'; name: string };

/** The split build decides these, and each later run of the step follows it. */
interface Manner {
  /** No section of the split page was still to mount after it, so all of the page can be compared. */
  isWhole?: boolean;
  /** No chunk arrives until the next step has been taken. Only the end of such a run of steps is compared. */
  isRushed?: boolean;
  /** It ends a rush, in which a part of the app was left again before it had come. */
  overtakes?: boolean;
  /** When a key follows a click. Keys may be missed by what has yet to show, so a cold page gets its key later. */
  keys?: 'at once' | 'once shown';
}

export type Step = Move & Manner;

/** Steps that start from a blank browser profile. */
export interface Journey {
  url: string;
  size: Size;
  /** With Save-Data on nothing is fetched ahead, so each step meets its chunks cold. */
  saveData: boolean;
  steps: Step[];
}

const VERBS = {
  click: 'click',
  hover: 'hover over',
  type: 'type into',
  enter: 'press Enter in',
  choose: 'choose an option of',
  upload: 'give a file to',
};

function describeMove(step: Move): string {
  switch (step.action) {
    case 'open':
      return `open ${step.url}`;
    case 'scroll':
      return 'scroll to the end and back';
    case 'look':
      return `scroll to screen ${step.screen + 1}`;
    case 'reload':
      return 'reload';
    case 'back':
    case 'forward':
      return `go ${step.action}`;
    case 'escape':
      return 'press Escape';
    case 'script':
      return `run the script's \`${step.name}\``;
    default: {
      const { tag, label, nth } = step.control;
      return `${VERBS[step.action]} <${tag}>${label && ` "${label}"`}${nth ? ` (number ${nth + 1})` : ''}`;
    }
  }
}

export const describeStep = (step: Step): string =>
  describeMove(step) + (step.isRushed ? ', and go on before its chunks arrive' : '');
