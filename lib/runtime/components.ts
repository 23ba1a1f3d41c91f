import { chunks, requestViews, type Chunk, type Known } from './chunks';
import { holdEvents } from './hold';
import { listen, whenIdle } from './page';
import { PLACEHOLDER, standIn, type Pending, type ReactModule } from './stand-in';
import { IDLE, INTERACTION } from './strategies';
import { hasFragment, pendingSections, seekFragment, waitFor } from './waits';

/** The longest that the page below a section is hidden. Past it, part of a page is better than none. */
const MAX_HIDDEN = 4000;

const topOf = (node: Element): number => node.getBoundingClientRect().top;

/** Tab moves through the page in order, and a link to a fragment scrolls it, so both need all of it. */
function sectionNeeds(event: Event): Chunk[] {
  const link = event.type === 'click' && (event.target as Element).closest?.<HTMLAnchorElement>('a[href]');
  const isTab = event.type === 'keydown' && (event as KeyboardEvent).key === 'Tab';
  return isTab || (link && hasFragment(link)) ? pendingSections() : [];
}

function onInput({ type }: Event): void {
  if (type === 'hashchange') waitFor(pendingSections)?.then(seekFragment);
  for (const chunk of chunks.values()) {
    if (!chunk.hasSections && !chunk.hasFailed) continue;
    chunk.failure = undefined;
    requestViews(chunk);
  }
}

/** A section that turns out to be in view would push what is below it. That does not paint until then. */
function hideBelow(placeholder: Element): Animation[] {
  const animations: Animation[] = [];
  for (let node: Element | null = placeholder; node; node = node.parentElement) {
    for (let next = node.nextElementSibling; next; next = next.nextElementSibling) {
      if (topOf(next) >= topOf(placeholder))
        animations.push(next.animate({ visibility: ['hidden', 'hidden'] }, MAX_HIDDEN));
    }
  }
  return animations;
}

function watch(pending: Pending, placeholder: Element): void {
  let target: Element | null = placeholder;
  const parent = placeholder.parentElement as Element;
  const animations = placeholder.clientWidth && topOf(placeholder) < innerHeight ? hideBelow(placeholder) : [];
  // There a placeholder would take up a cell. What comes before it tells as well when it is near.
  if (/flex|grid|contents/.test(getComputedStyle(parent).display)) {
    while (target?.hasAttribute(PLACEHOLDER)) target = target.previousElementSibling;
    pending.setState({ isBare: true });
  }
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && pending.request(),
    { rootMargin: '200px' },
  );
  observer.observe(target?.clientHeight || target === placeholder ? target : parent);
  pending.cleanUp = () => {
    observer.disconnect();
    animations.forEach((animation) => animation.cancel());
  };
}

/** The stand-in for a component in a page. If its chunk fails, it stays empty and tries again on the next input. */
export function __phantom_component(
  React: ReactModule,
  { chunk }: Known,
  name: string,
  strategy: number,
  height?: number | string,
  openedBy?: string,
): unknown {
  const requestIfOpen = (pending: Pending): void => {
    if (openedBy && pending.props.given[openedBy]) pending.request();
  };
  chunk.hasSections = strategy !== INTERACTION;
  holdEvents(sectionNeeds);
  listen('pointerdown click keydown wheel hashchange beforeprint online', onInput);
  return standIn(React, chunk, name, {
    room: height,
    onProps: requestIfOpen,
    onPending(pending) {
      if (strategy === IDLE) whenIdle(() => pending.request());
      else if (openedBy) requestIfOpen(pending);
      else if (pending.placeholderNode && self.IntersectionObserver) watch(pending, pending.placeholderNode);
      else pending.request();
    },
  });
}
