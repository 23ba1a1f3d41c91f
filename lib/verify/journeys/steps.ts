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
  | { action: Action | 'click twice' | 'enter'; control: Control }
  | { action: 'script'; name: string };

/** `isWhole`: no section of the split page was still to mount after it, so all of the page can be compared. */
export type Step = Move & { isWhole?: boolean };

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
  'click twice': 'click twice on',
  hover: 'hover over',
  type: 'type into',
  enter: 'press Enter in',
  choose: 'choose an option of',
  upload: 'give a file to',
};

export function describeStep(step: Step): string {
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
