// Questions about packages, answered from the tables beside this file.
import { memoize } from '../../common/traverse';
import { CLIENTS, SESSIONS } from './clients';
import { isNamedLikeFactory, isNamedLikeProvider, isNamedToAttach } from './conventions';
import type { Entry } from './entry';
import { HOOKS } from './hooks';
import { KITS } from './kits';
import { PURE_METHODS } from './platform';
import { PURE, RENDERERS } from './pure';
import { ROUTERS } from './routers';
import { TOASTERS } from './toasters';

/** One export of a package. */
export interface Export {
  request: string;
  /** Its name there, with the members that are read from it: `Dialog.Content`. */
  name: string;
}

function finder<Of extends Entry>(table: Of[]): (request: string) => Of | undefined {
  const covers = (known: string, request: string): boolean =>
    known.endsWith('*') ? request.startsWith(known.slice(0, -1)) : `${request}/`.startsWith(`${known}/`);
  return memoize((request: string) => table.find(({ packages }) => packages.some((known) => covers(known, request))));
}

export const routerOf = finder(ROUTERS);
export const kitOf = finder(KITS);
export const hooksOf = finder(HOOKS);
export const clientOf = finder(CLIENTS);
export const sessionOf = finder(SESSIONS);
export const pureOf = finder(PURE);
export const rendererOf = finder(RENDERERS);
export const toasterOf = finder(TOASTERS);

export const isReact = (request: string): boolean => /^react(-dom)?($|\/)/.test(request);
/** Every page has these. */
export const isPartOfReact = (packageName: string): boolean =>
  /^(react|react-dom|scheduler|prop-types)$/.test(packageName);

export const isCompilersHelper = (packageName: string): boolean =>
  /^(tslib|@babel\/runtime|@swc\/helpers)$/.test(packageName);

export const isInTable = (request: string): boolean =>
  isReact(request) ||
  isPartOfReact(request) ||
  [routerOf, kitOf, hooksOf, clientOf, pureOf].some((find) => find(request));

/** Whether any router has this name in one of its lists. For code whose package is not resolved. */
export const isRouters = (list: 'takesRoutes' | 'redirects' | 'navigators' | 'restoresBy', name: string): boolean =>
  ROUTERS.some((router) => router[list].includes(name));

/** Whether some package awaits a callback that is given to a function, or under a key, of this name. */
export const isAwaitedByPackage = (name: string): boolean => HOOKS.some(({ awaits }) => awaits?.includes(name));

/** An export's name as a kit's entry spells it. */
export function nameInKit({ request, name }: Export): string {
  const after = kitOf(request)?.familyAfter;
  const words = after && request.startsWith(after) ? request.slice(after.length) : '';
  const family = words.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const plain = name.replaceAll('.', '');
  return plain.startsWith(family) ? plain : family + plain;
}

const ROLES = ['overlays', 'roots', 'content', 'tabs', 'lists', 'items', 'panels'] as const;
export type KitRole = (typeof ROLES)[number];

export function kitRoleOf(exported: Export): KitRole | undefined {
  const kit = kitOf(exported.request);
  return kit && ROLES.find((role) => kit[role]?.includes(nameInKit(exported)));
}

export const isInKitList = (
  list: 'plain' | 'needsChild' | 'floats' | 'actsOnPage' | 'searches' | 'mountedWhenClosed' | 'positions',
  exported: Export,
): boolean => !!kitOf(exported.request)?.[list]?.includes(nameInKit(exported));

/** Some kit would look for a field in this text. */
export const hasFocusMark = (text: string): boolean =>
  KITS.some(({ focusMark }) => focusMark && text.includes(focusMark));

/** It renders its children, and never looks at them or at their nodes. */
export function isPlainParent(exported: Export): boolean {
  const { request, name } = exported;
  if (isReact(request)) return /(^|\.)(Fragment|StrictMode|Suspense|Profiler)$/.test(name);
  // A root may lend its child a ref, and tabs may read their children's props.
  const role = isInKitList('needsChild', exported) ? undefined : kitRoleOf(exported);
  return (
    /^(overlays|content|panels|items)$/.test(role ?? '') ||
    isInKitList('plain', exported) ||
    !!routerOf(request)?.plain.includes(name) ||
    isNamedLikeProvider(name)
  );
}

export const isPurePackage = (request: string): boolean => !!pureOf(request) && !kitOf(request);

/** Mounting it, or calling it in a render, cannot be seen from outside. */
export function keepsToItself(exported: Export): boolean {
  const { request, name } = exported;
  const { readers = [], own = [] } = hooksOf(request) ?? {};
  if ([...readers, ...own, ...(routerOf(request)?.readers ?? [])].includes(name)) return true;
  return kitOf(request)
    ? !isInKitList('actsOnPage', exported) && !isInKitList('searches', exported)
    : isPurePackage(request);
}

/** It looks for nothing in the page but its own parts. A router's scrolling waits for whole pages. */
export function looksForNothing(exported: Export): boolean {
  const { request } = exported;
  if (kitOf(request)) return !isInKitList('searches', exported);
  return isInTable(request) || /^(react-helmet(-async)?|next\/head)$/.test(request);
}

/** Whether calling this export at the top level only makes a value. Unknown calls are effects. */
export function onlyMakesValue(request: string, path: string[], constructed: boolean): boolean {
  const last = path[path.length - 1];
  const pure = pureOf(request);
  // `dayjs.extend(…)` changes the package, and `schema.extend(…)` makes a new value.
  if (pure) return !pure.configures?.includes(last) || (last === 'extend' && path.length === 1);
  if (clientOf(request)?.factories.includes(last)) return true;
  if (path.some(isNamedToAttach)) return false;
  return constructed || PURE_METHODS.has(last) || path.some(isNamedLikeFactory);
}
