// Why a call may not be postponed.
import type { Wording } from './entry';

const FIRST = 'do what cannot wait first, and the rest after it';
const ASYNC = 'make the function `async`, and use the import after an `await`';

export const CALLS = {
  'needs-gesture': { says: "`{code}` needs the user's gesture", advice: FIRST },
  reloads: { says: '`{code}` must work when the chunks are gone', advice: FIRST },
  'controls-event': { says: '`{code}` controls the event', advice: FIRST },
  'not-discrete': { says: '{prop} is not a discrete event, so its handler cannot wait', advice: ASYNC },
  'link-followed': { says: 'a link is followed after it', advice: 'use a button' },
  'form-sent': {
    says: 'the browser sends a form after it',
    advice: 'call `preventDefault` first, or give the button `type="button"`',
  },
  'form-reset': {
    says: 'React empties its form when it ends, and so would wipe what is typed meanwhile',
    advice: 'use `onSubmit`',
  },
  'page-left': { says: 'the page is left before it could run ({where})' },
  'same-press': { says: 'another handler of the same press may read what it updates', advice: FIRST },
  'controlled-field': { says: 'React would reset its field before it has set the value', advice: FIRST },
  'result-read': { says: 'it returns a value, which the component may read', advice: ASYNC },
  'called-by-code': { says: 'the code that goes on at {where} may rely on its having run', advice: ASYNC },
  'unseen-user': { says: 'code that Phantom cannot see may use it ({where})' },
  'update-relied-on': { says: 'a field, a button or its next call relies on `{name}` at once', advice: FIRST },
  'changes-later': { says: '`{code}` ({where}) may have changed by then', advice: 'read it into a constant first' },
  'changes-shared': { says: '`{code}` ({where}) may change something that other code reads', advice: FIRST },
  'not-understood': { says: '`{code}` ({where}) is not known to be the same later' },
  'shares-state': { says: 'it uses state of the browser that {where} uses too' },
  'tail-entangled': { says: 'what can wait cannot be cut from the code around it', advice: ASYNC },
  'tail-bound': { says: 'it cannot move to another file, since {why}' },
  'nothing-to-move': { says: 'what can wait reaches no browser API and no heavy import' },
  'import-waits': { says: '`{name}` loads later by itself, and the handler stays as it is written' },
  'too-many-paths': { says: 'it takes too many paths to follow' },
} as const satisfies Record<string, Wording>;
