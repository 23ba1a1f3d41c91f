// A key that a script dispatches does nothing by itself, so its effect is made here.
import { sleep } from './page';

export type Field = HTMLInputElement;

export const TABBABLE = 'a[href],button,input,select,textarea,summary,iframe,[tabindex],[contenteditable]';

export const focused = (): Field => document.activeElement as Field;
export const edit = (command: string, text?: string): boolean => document.execCommand(command, false, text);

/** The selection may still be in a field that has lost the focus, and a command would act there. */
const isEditing = (): unknown => focused().shadowRoot || focused().matches(':read-write');

/** A key whose effect can be made later. */
export function canPress({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isShortcut = metaKey || ctrlKey !== altKey;
  return /^(a|Backspace|Delete|Home|End|Arrow\w+)$/.test(key) || (!isShortcut && /^(.|Enter|Tab)$/u.test(key));
}

function tab(isBack: boolean): void {
  const before = focused();
  // After a link to a fragment, Tab goes on from there.
  const from = (before === document.body && document.querySelector(':target')) || before;
  const all = [...document.querySelectorAll<HTMLElement>(TABBABLE)];
  const side = isBack ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  // What is hidden or disabled refuses the focus.
  for (const next of isBack ? all.reverse() : all) {
    if (next.tabIndex >= 0 && from.compareDocumentPosition(next) & side) next.focus();
    if (focused() !== before) return focused().select?.();
  }
}

function type(target: Field, key: string): void {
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
  } else if (isEditing()) edit('insertText', isEnter ? '\n' : key);
}

/** An arrow changes the value of a list, a slider or a number. */
function step(field: Field & HTMLSelectElement, isUp: boolean): void {
  if (!field.options) field.stepUp(isUp ? 1 : -1);
  else if (field.options[field.selectedIndex + (isUp ? -1 : 1)]) field.selectedIndex += isUp ? -1 : 1;
  for (const name of ['input', 'change']) field.dispatchEvent(new Event(name, { bubbles: true }));
}

/** An arrow chooses the next radio button of a group. */
function chooseNext(radio: Field, isBack: boolean): void {
  const named = [...document.getElementsByName(radio.name)] as Field[];
  const group = named.filter(({ form, disabled }) => form === radio.form && !disabled);
  const next = group[(group.indexOf(radio) + (isBack ? group.length - 1 : 1)) % group.length];
  next?.focus();
  next?.click();
}

function moveCaret(selects: boolean, direction: string, unit: string): void {
  const field = focused();
  const { selectionStart: start, selectionEnd: end } = field;
  getSelection()?.modify(selects ? 'extend' : 'move', direction, unit);
  // Firefox's `modify` does not reach into a field.
  if (start === null || end === null || !field.matches('input') || unit === 'word') return;
  if (start !== field.selectionStart || end !== field.selectionEnd) return;
  const by = unit === 'character' ? +(selects || start === end) : field.value.length;
  const to = direction === 'forward' ? end + by : Math.max(start - by, 0);
  field.setSelectionRange(selects ? Math.min(start, to) : to, selects ? Math.max(end, to) : to);
}

const isSelectAll = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean => key === 'a' && (ctrlKey || metaKey);

let isAllDue = false;

/** Hears each held key. Copy and cut act at once, so a held select-all is made for that moment too. */
export function selectAhead(event: KeyboardEvent): void {
  if (isAllDue && /^[cx]$/.test(event.key) && !canPress(event)) {
    edit('selectAll');
    sleep().then(() => moveCaret(false, 'forward', 'character'));
  }
  if (canPress(event)) isAllDue = isSelectAll(event);
}

export function press(event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  isAllDue = false;
  const deletes = /Backspace|Delete/.test(key);
  const direction = /Back|Home|Left|Up/.test(key) ? 'backward' : 'forward';
  const unit =
    metaKey || /Home|End/.test(key)
      ? 'lineboundary'
      : /Up|Down/.test(key)
        ? 'line'
        : ctrlKey || altKey
          ? 'word'
          : 'character';
  if (key === 'Tab') tab(shiftKey);
  else if (isSelectAll(event)) edit('selectAll');
  else if (/Arrow/.test(key) && focused().type === 'radio') chooseNext(focused(), direction === 'backward');
  else if (
    /Arrow/.test(key) &&
    focused().matches(unit === 'line' ? 'select,[type=range],[type=number]' : '[type=range]')
  )
    step(focused() as Field & HTMLSelectElement, /Up|Right/.test(key));
  else if (/^(.|Enter)$/u.test(key)) type(focused(), key);
  else if (isEditing()) {
    if (!deletes || unit !== 'character') moveCaret(shiftKey || deletes, direction, unit);
    if (deletes) edit(key === 'Delete' ? 'forwardDelete' : 'delete');
  }
}
