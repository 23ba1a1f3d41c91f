// Hover, focus or press begins a fetch. That is all that Phantom does with input.
import { chunksNamed, load } from './chunks';
import { listen } from './page';
import { chunksAt } from './urls';

/** The labels of the chunks that a prop's value, or an element's props, lead to. */
const marks = new WeakMap<object, string[]>();

const INTENT = 'pointerover focusin pointerdown';

/** What we read of React's internals. */
interface Fiber {
  return?: Fiber;
  memoizedProps?: object;
}

function onControl(event: Event): void {
  const [target] = event.composedPath();
  let fiber: Fiber | undefined = Object.entries(target).find(([key]) => /^__react[FI]/.test(key))?.[1];
  for (; fiber; fiber = fiber.return) {
    for (const value of [fiber.memoizedProps, ...Object.values(fiber.memoizedProps || {})])
      for (const chunk of chunksNamed(marks.get(value) || [])) if (!chunk.failure) load(chunk);
  }
}

function onLink(event: Event): void {
  for (const link of event.composedPath() as HTMLAnchorElement[])
    if (link.pathname) for (const chunk of chunksAt(link)) if (!chunk.failure) load(chunk);
}

export const watchLinks = (): void => listen(INTENT, onLink);

/** Marks a handler or an element, so that intent there begins to fetch these chunks. */
export function __phantom_intent<Value>(value: Value, ...labels: string[]): Value {
  listen(INTENT, onControl);
  if (Object(value) === value) marks.set((value as { props?: object }).props || (value as object), labels);
  return value;
}
