export const ignore = (): void => {};
export const sleep = (ms?: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));
export const whenIdle = (run: () => void, options?: IdleRequestOptions): unknown =>
  (self.requestIdleCallback || setTimeout)(run, options);

/** A server, a worker and a unit test have none. */
export const hasPage = (): boolean => !!globalThis.document;

/** Hears events before the app does. Adding a listener again does nothing. */
export function listen(types: string, listener: (event: Event) => void, passive = true): void {
  if (hasPage()) for (const type of types.split(' ')) addEventListener(type, listener, { capture: true, passive });
}

/** Tells the app. Gives `true` if a listener cancelled the event. */
export function announce(type: string, detail: object): boolean {
  return hasPage() && !dispatchEvent(new CustomEvent(`phantom:${type}`, { cancelable: true, detail }));
}
