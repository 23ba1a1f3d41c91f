import { whenCommitted, type Callback } from './page';
import type { ReactModule } from './stand-in';
import { chunksAt, seekFragment } from './urls';
import { waitFor } from './waits';

interface Root {
  render: Callback;
  unmount: Callback;
}

/** The last render that had to wait, until it is done. Those after it keep their order. */
let last: Promise<unknown> | 0;

/**
 * Keeps the page's `load` event from firing, as a script that is still on its way would. The browser restores the
 * scroll position only until then, and the app's effects may listen for it.
 */
function delayLoadEvent(until: Promise<unknown>): void {
  const frame = document.head.appendChild(document.createElement('iframe'));
  frame.contentDocument?.open();
  until.then(() => whenCommitted(() => frame.remove()));
}

/** `hydrateRoot` or `render`, once the routes of the URL that the page then has are here. They commit with the shell. */
export function __phantom_start(render: Callback): Callback {
  return function (...args) {
    // After a reload (1), Back or Forward (2), the browser scrolls to where the user was.
    const isReturn = performance.navigation?.type;
    const loading = waitFor(() => chunksAt(location, isReturn)) || last;
    if (!loading) return render.apply(this, args);
    const seek = (): unknown => scrollY || isReturn || seekFragment();
    const turn = (last = Promise.all([loading, last]));
    const done = turn.then(() => {
      if (last === turn) last = 0;
      whenCommitted(seek);
      return render.apply(this, args) as Root;
    });
    if (document.readyState !== 'complete') delayLoadEvent(turn);
    return {
      render: (element: unknown) => done.then((root) => root.render(element)),
      unmount: () => done.then((root) => root.unmount()),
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
