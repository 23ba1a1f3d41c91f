// Why something is cold, or belongs to the first view.
import { VERIFY, type Wording } from './entry';

export const GUESSES = {
  route: { says: "it is a route's component" },
  gated: { says: 'a visitor who is signed out does not see it' },
  conditional: { says: 'it is conditional ({condition})' },
  closed: { says: 'it shows nothing until `{prop}` is true' },
  'never-called': { says: "it shows nothing, since the app calls no function of '{request}'" },
  section: { says: 'it is at position {position} in the page' },
  'waited-for': { says: 'every path to its uses passes a wait point' },
  'seen-cold': { says: 'no first view shows it' },
  handler: { says: 'only an event calls it' },
  'always-shown': { says: 'every URL shows it' },
  'always-rendered': { says: 'it is always rendered, and not as a section of a page' },
  wrapper: { says: 'it is a layout wrapper' },
  leading: { says: 'it is at position {position} in the page, which is in the first view' },
  'probably-in-view': { says: 'it is probably in the first view', advice: VERIFY },
  'may-float': { says: 'it may show anywhere on the page, and so in the first view', advice: VERIFY },
  'may-be-first-view': { says: 'it is not known to be hidden until the user does something', advice: VERIFY },
  rendered: {
    says: 'a render or an effect reaches it ({where})',
    advice: 'use it in an event handler, or in an `async` function',
  },
  'observed-first-view': { says: '{file} says that a first view shows it' },
  'observed-differed': {
    says: '{file} says that the app behaved differently with it split',
    advice: 'remove the cause, delete its line, and run `phantom verify` again',
  },
  'observed-trial': { says: 'a trial leaves it out' },
  'not-a-handler': { says: 'it is not used only as an event prop' },
} as const satisfies Record<string, Wording>;
