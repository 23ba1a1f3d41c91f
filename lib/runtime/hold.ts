import { load, type Chunk } from './chunks';
import { ignore, listen, sleep } from './page';
import { canPress } from './keys';
import { focusEvents, record } from './replay';
import { underWay, waitFor } from './waits';

/** Tells what an event needs. On hover, focus and press it is asked what a click or a submit there would need. */
export type Needs = (event: Event, isIntent?: boolean) => Chunk[];

/** Past this, a chunk that neither comes nor fails no longer holds up the input behind it. */
const MAX_HOLD = 10_000;

const sources = new Set<Needs>();

/** How many steps are in line, and the last of them. */
let inLine = 0;
let line: Promise<unknown> | undefined;
let isReplaying = false;
let wasTyping = false;

async function run(ready: () => unknown, step: () => void): Promise<void> {
  await ready();
  while (underWay.lastTail || underWay.nextPage) await (underWay.lastTail || underWay.nextPage);
  isReplaying = true;
  try {
    step();
  } finally {
    isReplaying = false;
  }
}

/** Runs a step when it is ready and those before it have run. Input queues behind it. */
export function inTurn(ready: () => unknown, step: () => void): Promise<unknown> {
  const before = Promise.resolve(line);
  const done = before.then(() => run(ready, step));
  inLine++;
  // React commits a step's updates in a microtask, which comes before the next step.
  line = before.then(() => Promise.race([done.catch(ignore), sleep(MAX_HOLD)])).then(() => inLine--);
  return done.then(ignore);
}

const needsOf = (event: Event, isIntent?: boolean): Chunk[] => [...sources].flatMap((needs) => needs(event, isIntent));

function onEvent(event: Event): void {
  const { type, isComposing } = event as KeyboardEvent;
  const isTyping = /key|input/.test(type);
  // Text that is being composed must not be touched. Its value is held when that ends.
  if (isReplaying || (isComposing && type !== 'input')) return;
  const mayLeave = type === 'click' || type === 'submit';
  const loading = waitFor(() => needsOf(event)) || underWay.nextPage || (mayLeave && underWay.lastTail);
  if (!loading && !inLine) return;
  event.stopImmediatePropagation();
  // A press still moves the focus and the caret, and a key whose effect cannot be made later has it now.
  if (type === 'keydown' ? canPress(event as KeyboardEvent) : !/^(mouse|pointer)/.test(type)) event.preventDefault();
  const replay = record(event, !inLine);
  if (loading && !inLine) {
    focusEvents.mutes++;
    Promise.race([loading, sleep(MAX_HOLD)]).then(() => focusEvents.mutes--);
  }
  // Someone who goes on to type has given the app time to move the focus.
  const pauses = isTyping && !wasTyping;
  wasTyping = isTyping;
  inTurn(
    () => Promise.all([loading || waitFor(() => needsOf(event)), pauses && sleep()]),
    () => {
      // A handler must not run without its code. A stand-in can show a failure by itself.
      const lost = needsOf(event).find((chunk) => !chunk.arrived && !chunk.standIns);
      if (!lost) replay();
      else if (lost.failure && !lost.failure.isHandled) throw lost.failure.thrown;
    },
  );
}

function onFocus(event: Event): void {
  if (focusEvents.mutes) event.stopImmediatePropagation();
}

function onIntent(event: Event): void {
  for (const chunk of needsOf(event, true)) if (!chunk.hasFailed) load(chunk);
}

/** From now on, holds each event that has needs until they are here, and then dispatches it again. */
export function holdEvents(needs?: Needs): void {
  if (needs) sources.add(needs);
  listen('mouseover focusin pointerdown', onIntent);
  listen('focus blur focusin focusout', onFocus);
  listen(
    'pointerdown mousedown pointerup mouseup click dblclick submit change keydown keyup beforeinput input',
    onEvent,
    false,
  );
}
