import { chunksWhere, load, type Chunk } from './chunks';
import { hasPage, listen, whenCommitted, whenIdle } from './page';
import { standIn, type Pending, type ReactModule } from './stand-in';
import { IDLE } from './strategies';
import { seekFragment } from './urls';
import { waitFor } from './waits';

/** The longest that the page below a section is hidden. Past it, part of a page is better than none. */
const MAX_HIDDEN = 4000;

const topOf = (node: Element): number => node.getBoundingClientRect().top;

/** The user may now search, print or scroll the page, so all of it mounts. What failed is tried again. */
function onInput({ type }: Event): void {
  const pending = chunksWhere((chunk) => chunk.views.size && (chunk.hasSections || chunk.failure));
  for (const chunk of pending) load(chunk, true);
  if (type === 'hashchange') waitFor(() => pending)?.then(() => whenCommitted(seekFragment));
}

function watch(pending: Pending, placeholder: Element, request: () => void): void {
  const hidden: Animation[] = [];
  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && request(), {
    rootMargin: '200px',
  });
  // A section that turns out to be in view would push what is below it. That does not paint until then.
  if (placeholder.clientWidth && topOf(placeholder) < innerHeight) {
    for (let node: Element | null = placeholder; node; node = node.parentElement) {
      for (let next = node.nextElementSibling; next; next = next.nextElementSibling)
        if (topOf(next) >= topOf(placeholder))
          hidden.push(next.animate({ visibility: ['hidden', 'hidden'] }, MAX_HIDDEN));
    }
  }
  observer.observe(placeholder);
  pending.cleanUp = () => {
    observer.disconnect();
    hidden.forEach((animation) => animation.cancel());
  };
}

/** Leaves the focus where it would be had the component come on time. */
function settleFocus(pending: Pending): () => void {
  // The user has gone on to type in a field, from which the component's effects must not take them.
  const field = hasPage()?.activeElement as HTMLInputElement | undefined;
  // React runs those effects before a further update.
  if (field !== pending.focusedAtFirst && field?.value) return () => pending.forceUpdate(() => field.focus());
  // A kit gives the focus to a dialog's first control. While the content was missing, that was a button such as Close.
  const first = (): HTMLInputElement | null | undefined =>
    hasPage()?.querySelector<HTMLInputElement>('[role=dialog]:focus-within :enabled');
  const before = first();
  return () => {
    if (!before?.matches('button:focus')) return;
    first()?.focus();
    // The kits that mark a dialog's state also select the field's text.
    if (before.closest('[data-state]')) first()?.select?.();
  };
}

/** The stand-in for a component in a page. `openedBy`: it shows nothing until this prop is true. */
export function __phantom_component(
  React: ReactModule,
  chunk: Chunk,
  name: string,
  strategy: number,
  height?: number | string,
  openedBy?: string,
): unknown {
  const request = (): unknown => (strategy ? load(chunk, true) : waitFor(() => [chunk]));
  const requestIfOpen = (pending: Pending): unknown => pending.props.given[openedBy as string] && request();
  chunk.hasSections = strategy;
  listen('pointerdown click keydown wheel hashchange beforeprint', onInput);
  return standIn(React, chunk, name, {
    room: height,
    onProps: requestIfOpen,
    onReveal: settleFocus,
    onPending: (pending) =>
      strategy === IDLE
        ? whenIdle(request)
        : openedBy
          ? requestIfOpen(pending)
          : pending.placeholderNode && self.IntersectionObserver
            ? watch(pending, pending.placeholderNode, request)
            : request(),
  });
}
