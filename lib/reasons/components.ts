// Why a component may not be late.
import { VERIFY, type Wording } from './entry';

const PLAIN_CHILD = 'render it as a plain child';
const WRAP = 'wrap it in a <div>, if the parent allows one';
const OWN_REF = 'use the ref inside the component';

export const COMPONENTS = {
  provider: { says: 'it is a context provider' },
  'error-boundary': { says: 'it is an error boundary, which is needed when the network may be gone' },
  'in-fallback': { says: 'it is part of a fallback, which is needed when the network may be gone' },
  'is-fallback': { says: 'it is the `{prop}`, which cannot wait' },
  'shows-on-error': { says: 'it shows on an error, when the network may be gone' },
  'given-ref': { says: 'it is given a ref, which would be empty until it loads', advice: OWN_REF },
  'spread-ref': { says: 'its spread props may hold a ref', advice: 'pass its props by name' },
  'ancestor-measured': { says: 'code reads the <{name}> around it through a ref', advice: OWN_REF },
  'ancestor-unknown': { says: 'it lies inside <{name}>, which may need it at once', advice: VERIFY },
  'parent-needs-node': { says: "<{name} asChild> needs its child's DOM node at once", advice: WRAP },
  'parent-unknown': { says: 'its parent <{name}> may inspect its children', advice: WRAP },
  'parent-inspects': { says: 'its parent <{name}> reads the type or the props of its children', advice: WRAP },
  'parent-measures': { says: 'its parent <{name}> reads the node around its children in an effect' },
  'element-stored': { says: 'its element is stored, or never rendered', advice: PLAIN_CHILD },
  'element-passed': { says: 'its element is passed to {to}, which may inspect it', advice: PLAIN_CHILD },
  'element-inspected': { says: 'its element is used as a value', advice: PLAIN_CHILD },
  'needs-real-component': {
    says: '{use} needs the real component, on line {line}',
    advice: 'use it only as an element',
  },
  'mixed-uses': { says: 'it is both rendered here and handed on, to a router or in a table' },
  statics: { says: 'a router or a table may read statics {which}' },
  'default-props': {
    says: 'it has `defaultProps`, which React 19 applies only sometimes',
    advice: 'give its parameters defaults',
  },
  'style-order': { says: "it is given the app's styles, and its own would override them if it loaded later" },
  'in-form': { says: 'it is in a form, which could be sent without its fields', advice: 'give it the whole form' },
  'shows-when-closed': { says: 'it may show something while it is closed', advice: 'render it only while it is open' },
  'rendered-once': { says: 'it may be rendered to a string or a document, which cannot wait' },
  'in-server-html': { says: 'the server may render it, and hydration cannot wait' },
  'legacy-hydrate': {
    says: 'the app hydrates in a way that cannot wait for a chunk',
    advice: 'call `hydrateRoot`, in a file that is not excluded',
  },
  'looked-for': { says: '`{code}` ({where}) may look for it', advice: VERIFY },
  'counted-on': { says: '`{code}` ({where}) may count on its having mounted', advice: VERIFY },
  'unread-looker': { says: '{file} cannot be read, and may look for it', advice: VERIFY },
  'scroll-restored': { says: 'the router may scroll past it on any navigation', advice: VERIFY },
  'acts-on-page': { says: 'it would mount late, and `{code}` ({where}) may be seen from outside', advice: VERIFY },
  'tells-others': {
    says: 'it would mount late, and `{code}` ({where}) tells the rest of the page something',
    advice: VERIFY,
  },
  'misses-events': {
    says: 'it would mount late, and `{code}` ({where}) would miss what happens until then',
    advice: VERIFY,
  },
  suspends: { says: 'it would mount late, and `{code}` ({where}) may suspend the page', advice: VERIFY },
  refetches: { says: 'it would mount late, and `{code}` ({where}) would fetch again what others show', advice: VERIFY },
  floats: { says: '`{code}` ({where}) may show it anywhere on the page', advice: VERIFY },
  remembers: {
    says: 'it would mount late, and `{code}` ({where}) keeps a value that may have changed by then',
    advice: VERIFY,
  },
  'no-router': { says: 'its table does not reach a router' },
  'route-acts': { says: 'it does something and leads on, which would be lost if the user went elsewhere first' },
  'late-route': { says: '{obstacle}, so it would be late, and {doubt}', advice: VERIFY },
  'path-unknown': { says: 'only run time knows its path' },
  'router-in-memory': { says: 'its router keeps its URL in memory' },
  'router-in-package': { says: 'its router lies in a package, which cannot be made to wait' },
  'router-cannot-wait': { says: 'its router cannot be made to wait' },
  'root-cannot-wait': { says: "the app's first render cannot be made to wait" },
  'one-identity': { says: 'another file routes to the component itself, and it must have one identity' },
} as const satisfies Record<string, Wording>;
