// The shape of what we know about other people's packages. Each family has a file, and `index.ts` looks them up.

/** A package's name, which covers its subpaths, or a prefix that ends in `*`. */
export type PackageName = string;

export interface Entry {
  packages: PackageName[];
}

/** A list of export names, without dots: `Dialog.Content` is `DialogContent`. */
export const names = (list: string): string[] => list.trim().split(/\s+/);

/** All that the build and the runtime need of a router. */
export interface RouterAdapter extends Entry {
  /**
   * How it is made to hear of a navigation later. `subscription`: `components` are wrapped by `__phantom_router`.
   * `window`: it listens there, so `__phantom_history` holds the news back.
   */
  hears: 'subscription' | 'window';
  components: string[];
  /** Its functions that take a table of routes. */
  takesRoutes: string[];
  /** Where they are imported, the URL is in the fragment, or in memory. */
  hash: string[];
  memory: string[];
  /** Its components that go to their `to` as they mount. */
  redirects: string[];
  /** Its hooks that give a way to navigate. */
  navigators: string[];
  /** What only shows a link, or reads the URL. */
  readers: string[];
  /** What renders its children and never looks at them. */
  plain: string[];
  /** The props and options by which it restores a scroll position on more than Back and Forward. */
  restoresBy: string[];
  /** It puts a Suspense boundary of its own around a route. */
  hasBoundary?: boolean;
  /** A `<Route>`'s path is relative to its parent's. */
  nests?: boolean;
}

/** The parts of a kit that show their children only when they are open or chosen. */
interface ClosingParts {
  /** It shows nothing while its own `open`, or the like, is false. */
  overlays?: string[];
  /** It always renders its children, and holds the state of the `content` inside it. */
  roots?: string[];
  content?: string[];
  /** It holds which of the `panels` inside it are chosen. With no choice, the first tab is, and no item of a list. */
  tabs?: string[];
  lists?: string[];
  /** It names the panel inside it. */
  items?: string[];
  panels?: string[];
  /** The props that hold content, for a part whose children are its trigger. */
  contentProps?: Record<string, string[]>;
  /** Content and panels that are mounted, and only hidden, while they are closed. */
  mountedWhenClosed?: string[];
}

/** A kit's components keep to their own nodes, but for those that float. */
export interface Kit extends Entry, ClosingParts {
  /** Beside its `ClosingParts`: what renders its children and never looks at them. */
  plain?: string[];
  /** Its `ClosingParts` that need their child's node at once. */
  needsChild?: string[];
  /** What shows over the page, wherever it stands. */
  floats?: string[];
  /** What styles all of the page, or listens for keys on it. */
  actsOnPage?: string[];
  /** What looks for other nodes of the page, or measures it. */
  searches?: string[];
  /** Functions that keep their second node in place beside the first, whatever those hold by then. */
  positions?: string[];
  /** The attribute by which it looks for the field to focus, as a part opens. */
  focusMark?: string;
  /** It has a package for each component, whose exports are named without it: `Content`, and not `DialogContent`. */
  familyAfter?: string;
}

/** A package that holds state, or fetches data, for hooks to read. */
export interface Hooks extends Entry {
  /** They read what others share, and tell nobody that they do. */
  readers?: string[];
  /** What they give belongs to the component that calls them. */
  own?: string[];
  /** On mounting they fetch, for all who use the same key. */
  queries?: string[];
  /** They, or the callbacks under these keys, run only when the app asks, and may take any time. */
  awaits?: string[];
}

/** A package whose factories make an object that does nothing until it is used. */
export interface Client extends Entry {
  factories: string[];
  /** The methods that configure such an object, as paths from it. */
  setUp?: string[];
  /** As it is made, it takes a session from the URL's query or fragment. */
  readsUrl?: boolean;
  /** The package finds the object again by itself, so every user of it needs the object. */
  isShared?: boolean;
  /** The methods that only fetch. */
  reads?: string[];
}

/** A package that tells who is signed in. */
export interface Session extends Entry {
  /** The functions, hooks and methods that give the session, or call back with it. */
  sources: string[];
  /** The components that render their children only for a visitor who is signed in. */
  gates?: string[];
}

/** A package whose functions show a passing message. */
export interface Toaster extends Entry {
  /** Where the messages appear. Until there is one, they show nothing. */
  outlets: string[];
}

/** A package whose functions only build values. */
export interface Pure extends Entry {
  /** Those that change the package for all its users. */
  configures?: string[];
  /** Those whose result depends on when they are called. `default` is the package itself, called with nothing. */
  unsteady?: string[];
  /** Those whose result depends on how often they have been called. */
  counts?: string[];
}

export interface Renderer extends Entry {
  /** `once`: to something that is not the page, so it cannot wait. `elsewhere`: to something that has no `<div>`. */
  renders: 'once' | 'elsewhere';
}
