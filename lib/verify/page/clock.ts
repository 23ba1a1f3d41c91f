export interface Clock {
  /** The timers that are still to fire. */
  pending(): number;
  /** Fires them now, in order, and their repeats. Timers of other kinds that they set are left to the next call. */
  fastForward(): Promise<void>;
  /** Gives each kind of timer its allowance again. */
  beginStep(): void;
}

export interface ClockSettings {
  seed: number;
  /** Milliseconds to add to the machine's time. */
  offset: number;
}

declare global {
  interface Window {
    __phantomClock: Clock;
  }
}

/**
 * Takes chance and time out of a page. Random values follow the seed. A timer that repeats, as a carousel's or a poll's
 * does, runs for five seconds of its own time and then stops, so it ends in one state however long the chunks took.
 * Playwright's clock cannot do that: it stops all timers or none. This runs in the page, before any of its scripts.
 */
export function installClock({ seed, offset }: ClockSettings): void {
  const ALLOWANCE_MS = 5000;
  const MIN_DELAY_MS = 16;

  let state = Math.imul(seed + 1, 0x9e3779b1);
  // Mulberry32.
  Math.random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };

  const RealDate = Date;
  const realNow = Date.now;
  const now = (): number => realNow() + offset;
  RealDate.now = now;
  window.Date = new Proxy(RealDate, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length ? args : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
  });

  interface Timer {
    /** The callback's source. */
    kind: string;
    due: number;
    handle: number;
    fire(): void;
  }
  const [start, stop] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
  const timers = new Map<number, Timer>();
  /** For each kind: how long its timers have run, one after another. */
  const ages = new Map<string, number>();

  const schedule =
    (repeats: boolean) =>
    (callback: TimerHandler, delay?: number, ...args: unknown[]): number => {
      if (typeof callback !== 'function') return start(callback, delay);
      const id = start(() => {});
      const kind = String(callback);
      const wait = Math.max(Number(delay) || 0, 0);
      const arm = (before: number): void => {
        const age = before + Math.max(wait, MIN_DELAY_MS);
        if (age > ALLOWANCE_MS) return;
        const fire = (): void => {
          clear(id);
          if (repeats) arm(age);
          else ages.set(kind, age);
          callback.apply(window, args);
        };
        timers.set(id, { kind, due: now() + wait, handle: start(fire, wait), fire });
      };
      arm(repeats ? 0 : (ages.get(kind) ?? 0));
      return id;
    };

  function clear(id?: number): void {
    stop(timers.get(id as number)?.handle ?? id);
    timers.delete(id as number);
  }

  Object.assign(window, {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  async function fastForward(): Promise<void> {
    const kinds = new Set([...timers.values()].map(({ kind }) => kind));
    for (;;) {
      const [next] = [...timers.values()].sort((a, b) => a.due - b.due);
      if (!next || !kinds.has(next.kind)) return;
      offset += Math.max(next.due - now(), 0);
      try {
        next.fire();
      } catch (error) {
        reportError(error);
      }
      await new Promise((resolve) => start(resolve));
    }
  }

  window.__phantomClock = { pending: () => timers.size, fastForward, beginStep: () => ages.clear() };
}
