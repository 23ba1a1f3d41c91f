import { chunksWhere } from './chunks';
import type { Callback } from './handlers';
import { holdEvents, inTurn } from './hold';
import type { ReactModule } from './stand-in';
import { chunksAt, committed, seekFragment, waitFor } from './waits';

interface Root {
  render: Callback;
  unmount: Callback;
}

let hasStarted = false;
/** The wait for the first URL's chunks, while it lasts. */
let starting: Promise<unknown> | undefined;

/**
 * Keeps the page's `load` event from firing, as a script that is still on its way would. The browser restores the
 * scroll position only until then, and the app's effects may listen for it.
 */
function delayLoadEvent(until: Promise<unknown>): void {
  const frame = document.head.appendChild(document.createElement('iframe'));
  frame.contentDocument?.open();
  until.then(committed).then(() => frame.remove());
}

/** The browser will scroll to where the user was. */
const isReturn = (): boolean =>
  /reload|back/.test(
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type as string,
  );

function start(): void {
  hasStarted = true;
  holdEvents();
  starting = waitFor(() => chunksAt(location, isReturn() || undefined));
  if (starting && document.readyState !== 'complete') delayLoadEvent(starting);
}

function seek(): void {
  if (!scrollY && !isReturn()) seekFragment();
}

/** `hydrateRoot` or `render`, once the first URL's routes are here. Shell and route then commit together. */
export function __phantom_start(render: Callback): Callback {
  return function (...args) {
    if (!hasStarted) start();
    if (!starting) return render.apply(this, args);
    let root: Root;
    const done = inTurn(
      () => starting,
      () => {
        starting = undefined;
        root = render.apply(this, args) as Root;
        // `render` has finished by now. A root that renders in a task of its own has not.
        seek();
        if (chunksWhere((chunk) => chunk.hasSections).length) committed().then(seek);
      },
    );
    return {
      render: (element: unknown) => done.then(() => root.render(element)),
      unmount: () => done.then(() => root.unmount()),
    };
  };
}

/** `createRoot`, whose root waits in the same way. */
export function __phantom_root(createRoot: Callback): Callback {
  return (...args) => {
    const root = createRoot(...args) as Root;
    root.render = __phantom_start(root.render);
    return root;
  };
}

/** Outside a transition, React 18 takes what follows a waiting stand-in for a mismatch, and gives up the page. */
export function __phantom_transition(React: ReactModule, hydrateRoot: Callback): Callback {
  return (...args) => {
    let root;
    React.startTransition(() => void (root = hydrateRoot(...args)));
    return root;
  };
}
