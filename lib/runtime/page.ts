export type Callback = (this: unknown, ...args: unknown[]) => unknown;

export const ignore = (): void => {};
export const sleep = (ms?: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));

/** A server, a worker and a unit test have none. */
export const hasPage = (): Document | undefined => globalThis.document;

/** Hears events before the app does, and cannot cancel them. Adding a listener again does nothing. */
export function listen(types: string, listener: (event: Event) => void): void {
  if (hasPage())
    for (const type of types.split(' ')) addEventListener(type, listener, { capture: true, passive: true });
}

/** Tells the app. Is truthy if a listener cancelled the event. */
export const announce = (type: string, detail: object): unknown =>
  hasPage() && !dispatchEvent(new CustomEvent(`phantom:${type}`, { cancelable: true, detail }));

export const whenIdle = (run: () => void, options?: IdleRequestOptions): unknown =>
  (self.requestIdleCallback || setTimeout)(run, options);

/** React renders in tasks of its own, one straight after another, so the page is idle only once it has committed. */
export const whenCommitted = (run: () => void): unknown => sleep(50).then(() => whenIdle(run, { timeout: 1000 }));
