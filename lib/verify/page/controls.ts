/** Finds an element again in another build of the app. */
export interface Control {
  tag: string;
  label: string;
  /** Its place among the controls with that tag and label. */
  nth: number;
}

export type Action = 'click' | 'hover' | 'type' | 'choose' | 'upload';

export interface Offer {
  control: Control;
  action: Action;
  /** The same for controls that run the same code. */
  kind: string;
  /** For a link: where it leads. */
  href?: string;
  /** The marks of its handlers that are split. */
  needs: string[];
  isInView: boolean;
  /** It is in view, but something lies over it. */
  isCovered: boolean;
  /** It resets its form. */
  isReset: boolean;
}

export interface Controls {
  offers(): Offer[];
  find(control: Control): Element | undefined;
  /** Where a click would reach it. */
  pointOf(element: Element): { x: number; y: number } | undefined;
  labelOf(element: Element): string;
}

declare global {
  interface Window {
    __phantomControls: Controls;
  }
}

/** Lists what a user could work. This runs in the page, before any of its scripts. */
export function installControls(): void {
  const NATIVE = 'a[href], button, input, select, textarea, summary, [role=button], [role=tab], [role=menuitem]';
  const CLICKS = /^on(Click|DoubleClick|(Mouse|Pointer)(Down|Up))$/;
  const HOVERS = /^on(Mouse|Pointer)(Enter|Over)$/;
  const NOT_TYPED = /^(button|submit|reset|image|checkbox|radio|range|color|file)$/;

  function handlersOf(element: Element | null): [string, object][] {
    const key = element && Object.keys(element).find((name) => /^__react(Props|EventHandlers)\$/.test(name));
    const props = key ? (Reflect.get(element, key) as object) : {};
    return Object.entries(props).filter(([name, value]) => /^on[A-Z]/.test(name) && typeof value === 'function');
  }

  function actionOf(element: Element): Action | undefined {
    if (element.matches(':disabled, [inert] *')) return undefined;
    if (element.matches('input[type=file]')) return 'upload';
    if (element instanceof HTMLSelectElement) return 'choose';
    if (element.matches('input, textarea') && !NOT_TYPED.test((element as HTMLInputElement).type)) return 'type';
    const names = handlersOf(element).map(([name]) => name);
    if (element.matches(NATIVE) || names.some((name) => CLICKS.test(name))) return 'click';
    return names.some((name) => HOVERS.test(name)) ? 'hover' : undefined;
  }

  function labelOf(element: Element): string {
    const isField = element.matches('input, select, textarea');
    const attributes = ['placeholder', 'title', 'name', 'href', 'type'].map((name) => element.getAttribute(name));
    const text = (isField ? (element as HTMLInputElement).labels?.[0] : element)?.textContent;
    const found = [element.getAttribute('aria-label'), text, element.querySelector('img')?.alt, ...attributes];
    return (found.find((label) => label?.trim()) ?? '').replace(/\s+/g, ' ').trim().slice(0, 40);
  }

  /** A count or a time in a label does not make another control. */
  const nameOf = (tag: string, label: string): string => `${tag} ${label.replace(/\d+/g, '0')}`;

  function isShown(element: Element): boolean {
    const { width, height, left, right } = element.getBoundingClientRect();
    return (
      width > 0 && height > 0 && right > 0 && left < innerWidth && getComputedStyle(element).visibility === 'visible'
    );
  }

  function list(): { element: Element; action: Action; control: Control }[] {
    const counts = new Map<string, number>();
    return [...document.querySelectorAll('body *')].flatMap((element) => {
      const action = actionOf(element);
      // A file field is often hidden behind a button.
      if (!action || (action !== 'upload' && !isShown(element))) return [];
      const [tag, label] = [element.localName, labelOf(element)];
      const nth = counts.get(nameOf(tag, label)) ?? 0;
      counts.set(nameOf(tag, label), nth + 1);
      return { element, action, control: { tag, label, nth } };
    });
  }

  function pointOf(element: Element): { x: number; y: number } | undefined {
    for (const { left, top, width, height } of element.getClientRects()) {
      const [x, y] = [left + width / 2, top + height / 2];
      const hit = document.elementFromPoint(x, y);
      if (element.contains(hit) || hit?.closest('label')?.control === element) return { x, y };
    }
    return undefined;
  }

  function offers(): Offer[] {
    return list().map(({ element, action, control }) => {
      const form = element.matches('[type=submit], button:not([type])') ? element.closest('form') : null;
      const handlers = [...handlersOf(element), ...handlersOf(form)];
      const { top, height } = element.getBoundingClientRect();
      const isInView = action === 'upload' || (top + height / 2 > 0 && top + height / 2 < innerHeight);
      const href = element instanceof HTMLAnchorElement && element.href ? element.href : undefined;
      const source = handlers.map(([name, handler]) => name + String(handler).slice(0, 200)).join();
      return {
        control,
        action,
        kind: [action, href ?? nameOf(control.tag, control.label), source].join('\n'),
        href,
        needs: window.__phantomWitness.labelsAt(element),
        isInView,
        isCovered: isInView && action !== 'upload' && !pointOf(element),
        isReset: element.matches('[type=reset]'),
      };
    });
  }

  window.__phantomControls = {
    offers,
    pointOf,
    labelOf,
    find: ({ tag, label, nth }) =>
      list().find(({ control }) => control.nth === nth && nameOf(control.tag, control.label) === nameOf(tag, label))
        ?.element,
  };
}
