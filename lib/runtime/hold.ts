import { load, type Chunk } from './chunks';
import { ignore, listen, sleep } from './page';
import { canPress, selectAhead } from './keys';
import { focusEvents, record } from './replay';
import { committed, holdInput, underWay, waitFor } from './waits';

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

function runStep(step: () => void): void {
  const { href } = location;
  isReplaying = true;
  try {
    step();
  } finally {
    isReplaying = false;
    // Steps that have outlasted their place in line would otherwise run before React has committed this one.
    holdInput(inLine > 1 && location.href !== href && committed());
  }
}

async function run(ready: () => unknown, step: () => void): Promise<void> {
  await ready();
  while (underWay.lastTail || underWay.barrier) await (underWay.lastTail || underWay.barrier);
  runStep(step);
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

function keepBack(event: Event): void {
  const { type } = event;
  event.stopImmediatePropagation();
  if (type === 'keydown') selectAhead(event as KeyboardEvent);
  // A press still moves the focus and the caret, and a key whose effect cannot be made later has it now.
  if (type === 'keydown' ? canPress(event as KeyboardEvent) : !/^(mouse|pointer)/.test(type)) event.preventDefault();
}

/** A handler must not run without its code. A stand-in can show a failure by itself. */
function replayOrReport(event: Event, replay: () => void): void {
  const lost = needsOf(event).find((chunk) => chunk.hasFailed && !chunk.arrived && !chunk.standIns);
  if (!lost) replay();
  else if (lost.failure && !lost.failure.isHandled) void Promise.reject(lost.failure.thrown);
}

/** What a replay causes, such as the submit after Enter, may have needs of its own. It comes before all that is in line. */
function onReplayed(event: Event): void {
  const loading = waitFor(() => needsOf(event).filter((chunk) => !chunk.failure));
  if (!loading) return;
  keepBack(event);
  const replay = record(event, true);
  holdInput(loading.then(() => runStep(() => replayOrReport(event, replay))));
}

function onEvent(event: Event): void {
  const { type, isComposing } = event as KeyboardEvent;
  if (isReplaying) return onReplayed(event);
  // Text that is being composed must not be touched. Its value is held when that ends.
  if (isComposing && type !== 'input') return;
  const mayLeave = type === 'click' || type === 'submit';
  const loading = waitFor(() => needsOf(event)) || underWay.barrier || (mayLeave && underWay.lastTail);
  if (!loading && !inLine) return;
  keepBack(event);
  const replay = record(event, !inLine);
  if (loading && !inLine) {
    focusEvents.mutes++;
    Promise.race([loading, sleep(MAX_HOLD)]).then(() => focusEvents.mutes--);
  }
  // Someone who goes on to type has given the app time to move the focus, also from a timer within a timer.
  const isTyping = /key|input/.test(type);
  const pauses = isTyping && !wasTyping;
  wasTyping = isTyping;
  inTurn(
    () => Promise.all([loading, pauses && sleep().then(() => sleep())]),
    () => replayOrReport(event, replay),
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
