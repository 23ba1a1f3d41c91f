import os from 'node:os';

/** A tab mostly waits, so there can be one more than there are cores. Memory sets the upper limit. */
const TABS = Math.min(os.availableParallelism() + 1, 4);

/** Runs `task` on each item, a few at a time. Items that are added to the list meanwhile get their turn too. */
export async function inTurns<T>(items: T[], task: (item: T) => Promise<void>, atOnce = TABS): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const errors: unknown[] = [];
  for (let next = 0; running.size || (next < items.length && !errors.length);) {
    while (next < items.length && running.size < atOnce && !errors.length) {
      const turn: Promise<unknown> = task(items[next++])
        .catch((error) => errors.push(error))
        .finally(() => running.delete(turn));
      running.add(turn);
    }
    await Promise.race(running);
  }
  if (errors.length) throw errors[0];
}
