// Dispatches a held event again. A key that a script dispatches does nothing by itself, so its effect is made here.

type Field = HTMLInputElement;

const TABBABLE = 'a[href],button,input,select,textarea,summary,iframe,[tabindex],[contenteditable]';

/** The focus as the last replayed event found it. It is restored only where the user moved it, and not the app. */
let lastFocus: Element | null | undefined;

const focused = (): Field => document.activeElement as Field;
const edit = (command: string, text?: string): boolean => document.execCommand(command, false, text);

/** A key whose effect can be made later. */
export const isPlainKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  /^(.|Enter|Backspace|Delete|Tab)$/u.test(key) && !metaKey && ctrlKey === altKey;

function tab(from: Element, isBack: boolean): void {
  const all = [...document.querySelectorAll<HTMLElement>(TABBABLE)];
  const side = isBack ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  // What is hidden or disabled refuses the focus.
  for (const next of isBack ? all.reverse() : all) {
    if (next.tabIndex >= 0 && from.compareDocumentPosition(next) & side) next.focus();
    if (focused() !== from) return;
  }
}

function press(target: Field, { key, shiftKey }: KeyboardEvent): void {
  if (key === 'Tab') return tab(target, shiftKey);
  if (key === 'Backspace' || key === 'Delete') return void edit(key === 'Delete' ? 'forwardDelete' : 'delete');
  const isEnter = key === 'Enter';
  const charCode = isEnter ? 13 : key.charCodeAt(0);
  if (!target.dispatchEvent(new KeyboardEvent('keypress', { key, charCode, bubbles: true, cancelable: true }))) return;
  const { form } = target;
  if (isEnter && target.matches('input') && form) {
    const button = form.querySelector<HTMLElement>('[type=submit],button:not([type])');
    if (button) button.click();
    else form.requestSubmit();
  } else if (target.matches(isEnter ? 'a,button' : 'button,[type=checkbox]')) {
    if (isEnter || key === ' ') target.click();
  } else edit('insertText', isEnter ? '\n' : key);
}

/** Notes what an event found, and gives the function that makes it happen later. */
export function record(event: Event, isFirst: boolean): () => void {
  const { type } = event;
  const [target] = event.composedPath() as [Field & HTMLFormElement];
  const focus = focused();
  const selectsAll = !target.selectionStart && target.selectionEnd;
  return () => {
    if (focus !== (isFirst ? focused() : lastFocus)) focus.focus({ preventScroll: true });
    lastFocus = focus;
    const copy = new (event.constructor as typeof Event)(type, event);
    if (type === 'submit' && target.requestSubmit) target.requestSubmit((event as SubmitEvent).submitter);
    else if (type === 'beforeinput') {
      const { data } = event as InputEvent;
      if (selectsAll) target.select();
      edit(data ? 'insertText' : 'delete', data as string);
    } else if (!type.startsWith('key')) target.dispatchEvent(copy);
    else if (focused().dispatchEvent(copy) && type === 'keydown' && isPlainKey(event as KeyboardEvent))
      press(focused(), event as KeyboardEvent);
  };
}
