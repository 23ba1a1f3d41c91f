import type { EarlyUse } from '../facts/evaluation';
import { PURE_METHODS } from '../facts/functions/vocabulary';

/** Packages whose functions only build values. */
export const PURE_PACKAGE = new RegExp(
  '^(react|prop-types|zod|yup|valibot|joi|clsx|classnames|class-variance-authority|tailwind-(merge|variants)|lodash(-es)?' +
    '|ramda|date-fns|dayjs|moment|luxon|uuid|nanoid|polished|color|chroma-js|immer|reselect|jotai|graphql-tag|d3-\\w+' +
    '|@faker-js/faker|@tanstack/react-table|framer-motion|motion|@mui/\\w+|@material-ui/\\w+)(/|$)',
);

const FACTORY = new RegExp(
  '^(create|make|with|build|define|combine|format|parse|is|to)([A-Z]|$)|^(styled|css|keyframes|connect|compose|observer' +
    '|memo|forwardRef|lazy|loadable|dynamic|gql|graphql|atom|selector|animated|devtools|injectIntl' +
    '|fetchBaseQuery|configureStore|extend|pick|omit|merge|shape|attrs)$',
);

/** They are named like factories, but attach to the page or the network. */
const ATTACHES =
  /^create(Root|\w*Router|\w*History|\w*Client|Store|Socket)$|Socket|Worker|Observer|Pusher|Echo|Connection|Tracker|Analytics/;

/** Whether calling this export of a package at the top level only makes a value. Unknown calls are effects. */
export function onlyMakesValue(request: string, path: string[], constructed: boolean): boolean {
  const last = path[path.length - 1];
  // `dayjs.extend(…)` changes the package, and `schema.extend(…)` makes a new value.
  const extendsPackage = path.length > 1 && /^(extend|mixin)$/.test(last);
  if (PURE_PACKAGE.test(request)) return !extendsPackage && !/^(locale|updateLocale|seed|set[A-Z]\w*)$/.test(last);
  if (path.some((name) => ATTACHES.test(name))) return false;
  return constructed || PURE_METHODS.has(last) || path.some((name) => FACTORY.test(name));
}

/** The same for a whole call, with the methods that are then called on its result and the callbacks that it may run. */
export function isPlainCall(request: string, path: string[], use: EarlyUse): boolean {
  return (
    onlyMakesValue(request, path, use.constructed) &&
    use.onResult.every((method) => onlyMakesValue(request, [method], false)) &&
    (!use.isGivenEffect || PURE_PACKAGE.test(request))
  );
}

/** Whether calling a method of something that a package made, and that other modules share, leaves it as it is. */
export function leavesAsItIs(request: string, method: string): boolean {
  return PURE_METHODS.has(method) || (PURE_PACKAGE.test(request) && onlyMakesValue(request, [method], false));
}
