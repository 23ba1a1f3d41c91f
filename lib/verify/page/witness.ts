import type { RuntimeWitness } from '../../runtime/witness';

/** A mounted stand-in. */
export interface Sighting {
  mark: string;
  /** Its component has arrived. */
  isShown: boolean;
  isInView: boolean;
  /** The room that it takes in the page's flow. */
  height: number;
}

/** What a document has shown of the splits so far. */
export interface Testimony {
  /** The marks of those that have run, in order. */
  ran: string[];
  sightings: Sighting[];
}

export interface Witness extends RuntimeWitness {
  /** The marks of the handlers that an event on this element may reach. */
  labelsAt(element: Element): string[];
  /** A tail, or the code behind a heavy import's wait, is running. */
  isInSplit(): boolean;
  testify(): Testimony;
}

/** What we read of React's internals. */
interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode: (object & { current?: Fiber; containerInfo?: Element }) | null;
  memoizedProps: object | null;
}

declare global {
  interface Window {
    __phantomWitness: Witness;
  }
}

/** Hears from Phantom's runtime which splits run. This runs in the page, before any of its scripts. */
export function installWitness(): void {
  let isInSplit = false;
  const ran = new Set<string>();
  const standIns = new Map<object, { mark: string; isShown: boolean }>();

  const fiberOf = (owner: object): Fiber | undefined =>
    Object.entries(owner).find(([key]) =>
      /^(__react(Fiber|InternalInstance)\$|_reactInternal(s|Fiber)$)/.test(key),
    )?.[1];

  function ancestry(fiber: Fiber | null | undefined): Fiber[] {
    const fibers = [];
    for (let at = fiber; at; at = at.return) fibers.push(at);
    return fibers;
  }

  /** `fiber` and what lies below it, as far as `goesOn` allows. */
  function below(fiber: Fiber, goesOn: (fiber: Fiber) => boolean = () => true, found: Fiber[] = []): Fiber[] {
    found.push(fiber);
    if (goesOn(fiber)) for (let child = fiber.child; child; child = child.sibling) below(child, goesOn, found);
    return found;
  }

  function measure(standIn: Fiber): Pick<Sighting, 'isInView' | 'height'> {
    const elementsOf = (fibers: Fiber[]): Element[] =>
      fibers.flatMap(({ stateNode }) => (stateNode instanceof Element ? stateNode : []));
    // A portal's content is no part of the flow.
    const tops = below(standIn, ({ stateNode }) => !(stateNode instanceof Element || stateNode?.containerInfo));
    const edges = elementsOf(tops).flatMap((element) => {
      const { position, display, marginTop, marginBottom } = getComputedStyle(element);
      const { top, bottom } = element.getBoundingClientRect();
      const takesRoom = !/fixed|absolute/.test(position) && !/none|contents/.test(display);
      return takesRoom ? [top - parseFloat(marginTop), bottom + parseFloat(marginBottom)] : [];
    });
    return {
      isInView: elementsOf(below(standIn)).some((one) => window.__phantomProbe.isInView(one.getBoundingClientRect())),
      height: edges.length ? Math.round(Math.max(...edges) - Math.min(...edges)) : 0,
    };
  }

  function sightings(): Sighting[] {
    const roots = [...standIns.keys()].flatMap(
      (standIn) => ancestry(fiberOf(standIn)).at(-1)?.stateNode?.current ?? [],
    );
    return [...new Set(roots)]
      .flatMap((root) => below(root))
      .flatMap((fiber) => {
        const known = fiber.stateNode && standIns.get(fiber.stateNode);
        return known ? { ...known, ...measure(fiber) } : [];
      });
  }

  function labelsAt(element: Element): string[] {
    const props = ancestry(fiberOf(element)).flatMap(({ memoizedProps }) => Object.entries(memoizedProps ?? {}));
    const handlers = props.filter(([name, value]) => typeof value === 'function' && /^on[A-Z]/.test(name));
    // A stub names its segment.
    return [...new Set(handlers.flatMap(([, handler]) => String(handler).match(/\bseg_[\da-f]{12}\b/g) ?? []))];
  }

  window.__phantomWitness = {
    isInSplit: () => isInSplit,
    ran(mark) {
      ran.add(mark);
      isInSplit = true;
      queueMicrotask(() => (isInSplit = false));
    },
    rendered(mark, standIn, isShown) {
      standIns.set(standIn, { mark, isShown });
      if (isShown) ran.add(mark);
    },
    labelsAt,
    testify: () => ({ ran: [...ran], sightings: sightings() }),
  };
}
