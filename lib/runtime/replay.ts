import { canPress, edit, focused, press, TABBABLE, type Field } from './keys';
import { ignore } from './page';

/** The focus as the last replayed event found it. It is restored only where the user moved it, and not the app. */
let lastFocus: Element | undefined;
/** Once the replays have begun, it is they and the app that move the focus. */
let hasBegun = false;
/** The fields that the user has changed during the hold. */
const changed = new WeakSet<Field>();

/** While a chunk is awaited, the app does not hear the focus move. It hears that in its turn. */
export const focusEvents = { mutes: 0 };

/** Past the setter that React puts on the field, so that React takes it for the user's change. */
function setValue(field: Field, value: string): void {
  if (field.value !== value && !field.files) Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
}

/** A list or a slider cannot be kept from changing. The first held event must find each as it was. */
function recordValues(): () => void {
  const fields = [...document.querySelectorAll<Field>('select,input,textarea')];
  const values = fields.map(({ value }) => value);
  return () => fields.forEach((field, index) => changed.delete(field) && setValue(field, values[index]));
}

function moveFocus(to: Element | null): void {
  if (to && to !== document.body) (to as Field).focus({ preventScroll: true });
  else focused().blur();
}

/** React takes a node's props away when it unmounts, so they are noted while it is there. */
function recordHandlers(event: Event): (copy: Event) => void {
  const { type } = event;
  const prop = `on${type[0].toUpperCase()}${type.slice(1)}`;
  const nodes = event.composedPath();
  const handlers = nodes.map(
    (node) => Object.entries(node).find(([key]) => /^__react(Props|EventHandlers)/.test(key))?.[1][prop],
  );
  return (copy) => {
    Object.assign(copy, { nativeEvent: copy, persist: ignore });
    nodes.forEach(
      (node, index) => (node as Node).isConnected || node.addEventListener(type, handlers[index], { once: true }),
    );
  };
}

/** Notes what an event found, and gives the function that makes it happen later. */
export function record(event: Event, isFirst: boolean): () => void {
  const { type } = event;
  const [target] = event.composedPath() as [Field & HTMLFormElement];
  const { value } = target;
  const focus = focused();
  const changes = type === 'input' || type === 'change';
  const selectsAll = !target.selectionStart && target.selectionEnd;
  const restoreValues = isFirst && recordValues();
  // A menu that closes when the pointer or the focus leaves may be gone by then.
  const restoreHandlers = isFirst && recordHandlers(event);
  hasBegun &&= !isFirst;
  const isUsersFocus = !hasBegun;
  if (changes) changed.add(target);
  return () => {
    hasBegun = true;
    if (restoreValues) restoreValues();
    focusEvents.mutes += +isFirst;
    if (isFirst ? focus !== focused() : isUsersFocus && focus !== lastFocus) moveFocus(focus);
    focusEvents.mutes -= +isFirst;
    lastFocus = focus;
    const copy = new (event.constructor as typeof Event)(type, event);
    if (restoreHandlers && !target.isConnected) restoreHandlers(copy);
    if (changes) setValue(target, value);
    if (type === 'submit' && target.isConnected && target.requestSubmit)
      target.requestSubmit((event as SubmitEvent).submitter);
    else if (type === 'beforeinput') {
      const { data } = event as InputEvent;
      if (selectsAll) target.select();
      edit(data ? 'insertText' : 'delete', data as string);
    } else if ((type.startsWith('key') ? focused() : target).dispatchEvent(copy)) {
      if (type === 'keydown' && canPress(event as KeyboardEvent)) press(event as KeyboardEvent);
      if (type === 'mousedown') moveFocus(target.closest(TABBABLE));
    }
  };
}
