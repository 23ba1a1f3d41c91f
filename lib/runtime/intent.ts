// Hover, focus or press begins a fetch. That is all that Phantom does with input.
import { chunksNamed, load, type Chunk } from './chunks';
import { fibersFrom } from './fibers';
import { listen } from './page';
import { chunksAt } from './urls';

/** The labels of the chunks that a prop's value, or an element's props, lead to. */
const marks = new WeakMap<object, string[]>();

const INTENT = 'pointerover focusin pointerdown';

const begin = (chunk: Chunk): unknown => chunk.failure || load(chunk);

function onControl(event: Event): void {
  for (const { memoizedProps } of fibersFrom(event.composedPath()[0])) {
    for (const value of [memoizedProps, ...Object.values(memoizedProps || {})])
      chunksNamed(marks.get(value) || []).forEach(begin);
  }
}

function onLink(event: Event): void {
  for (const link of event.composedPath() as HTMLAnchorElement[]) if (link.pathname) chunksAt(link).forEach(begin);
}

export const watchLinks = (): void => listen(INTENT, onLink);

/** Marks a handler or an element, so that intent there begins to fetch these chunks. */
export function __phantom_intent<Value>(value: Value, ...labels: string[]): Value {
  listen(INTENT, onControl);
  if (Object(value) === value) marks.set((value as { props?: object }).props || (value as object), labels);
  return value;
}
