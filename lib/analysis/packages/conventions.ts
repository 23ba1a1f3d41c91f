// What is taken from a name, in a package that has no entry.

/** By convention these only make a value. */
const FACTORY = new RegExp(
  '^(create|make|with|build|define|combine|format|parse|is|to)([A-Z]|$)|^(styled|css|keyframes|connect|compose|observer' +
    '|memo|forwardRef|lazy|loadable|dynamic|gql|graphql|atom|selector|animated|devtools|injectIntl' +
    '|fetchBaseQuery|configureStore|extend|pick|omit|merge|shape|attrs)$',
);

/** They are named like factories, but attach to the page or the network. */
const ATTACHES =
  /^create(Root|\w*Router|\w*History|\w*Client|Store|Socket)$|Socket|Worker|Observer|Pusher|Echo|Connection|Tracker|Analytics/;

export const isNamedLikeFactory = (name: string): boolean => FACTORY.test(name);
export const isNamedToAttach = (name: string): boolean => ATTACHES.test(name);

/** A context's provider, and a boundary, render their children as they are. */
export const isNamedLikeProvider = (name: string): boolean => /(Provider|ErrorBoundary)$/.test(name);

/** A reason to keep a call in its event, and never one to move it. */
export const suggestsGesture = (name: string): boolean =>
  /popup|clipboard|^copy|fullscreen|screenfull|share|picker|^play|howl|focus|^open|login|sign_?in/i.test(name);

/** It shows a passing message, on which nothing relies. */
export const isNamedToNotify = (name: string): boolean =>
  /toast|snackbar|notif(y|ication)|^message(Api)?\./i.test(name);
