import { isRouters, routerOf } from '../packages';
import {
  calleeName,
  closest,
  dottedName,
  isFunction,
  rangeOf,
  type CallNode,
  type Node,
  type Range,
} from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { some } from '../syntax/walk';
import { initialiserOf } from './functions/bindings';

/** The name of a function that starts an app, in its call. */
export interface Start extends Range {
  name: 'createRoot' | 'hydrateRoot' | 'render' | 'hydrate';
  /** Nothing expects the page to be there when the call returns. */
  canWait: boolean;
}

/** The mention of a router's component. */
export interface RouterMention extends Range {
  /** Its closing tag's, if it has one. */
  closing?: Range;
  isShorthand: boolean;
}

/** Where a file starts the app and moves it from URL to URL. */
export interface Starts {
  starts: Start[];
  routers: RouterMention[];
  /** `location`: its router reads the URL itself. `memory`: its router has a URL of its own. */
  readsUrlFrom?: 'location' | 'memory';
  /** Its router's URL is in the fragment. */
  hash: boolean;
  /** Its router restores a scroll position on a navigation of any kind. */
  restoresScroll: boolean;
  /** Its calls that navigate. */
  navigations: CallNode[];
  /** The delays of its timers that navigate. */
  navigationDelays: Node[];
  /** It, or its router, has a Suspense boundary. */
  hasSuspense: boolean;
}

/** `render` and `hydrate` finish before they return, so what follows them may read the page. */
function canWait(unit: Unit, call: Node, name: string): boolean {
  if (name.endsWith('Root')) return true;
  const block = closest(call, (node) => isFunction(node) || node.type === 'Program') as Node;
  const readsPage = (node: Node): boolean =>
    node.start > call.end && unit.globals.has(node) && unit.textOf(node) === 'document';
  return /^(ExpressionStatement|Arrow)/.test(call.parent.type) && !some(block, readsPage);
}

function readRouters(unit: Unit): RouterMention[] {
  const imports = [...unit.topLevel.values()].filter(({ kind }) => kind === 'import');
  return imports
    .flatMap(({ references }): Node[] => references)
    .map((node) => ('object' in node.parent && node.parent.object === node ? node.parent : node))
    .filter((node) => {
      const { request = '', name = '' } = unit.importOf(node) ?? {};
      return routerOf(request)?.components.includes(name) && node.parent.type !== 'ExportSpecifier';
    })
    .map((node) => {
      const element = node.parent.parent;
      const closing = element.type === 'JSXElement' ? element.closingElement?.name : undefined;
      const isShorthand = node.parent.type === 'Property' && node.parent.shorthand;
      return { ...rangeOf(node), closing: closing && rangeOf(closing), isShorthand };
    });
}

function isFromRouter(unit: Unit, node: Node): boolean {
  const binding = unit.bindingOf(node);
  return !!binding && isRouters('navigators', calleeName(initialiserOf(binding)));
}

/** A history's method, or a function that a router's hook gave, under any name. */
export function navigates(unit: Unit, call: CallNode): boolean {
  const { callee } = call;
  if (callee.type !== 'MemberExpression') return isFromRouter(unit, callee) || calleeName(call) === 'navigate';
  const isHistory = isFromRouter(unit, callee.object) || /\b(history|router)$/.test(dottedName(callee.object));
  return isHistory && /^(navigate|push|replace)$/.test(calleeName(call));
}

/** The function navigates, or sets the URL's query. */
function leadsAway(unit: Unit, fn: Node | undefined): boolean {
  const setsQuery = ({ callee }: CallNode): boolean => {
    const binding = unit.bindingOf(callee);
    return !!binding && calleeName(initialiserOf(binding)) === 'useSearchParams';
  };
  return !!fn && unit.within(fn, 'CallExpression').some((call) => navigates(unit, call) || setsQuery(call));
}

export function readStarts(unit: Unit): Starts {
  const calls = unit.all('CallExpression');
  const imported = unit.all('ImportDeclaration').flatMap((node) => {
    const router = routerOf(String(node.source.value));
    return router ? { router, words: unit.textOf(node).split(/\W+/) } : [];
  });
  const has = (list: 'hash' | 'memory'): boolean =>
    imported.some(({ router, words }) => router[list].some((name) => words.includes(name)));
  return {
    starts: calls.flatMap((call) => {
      const { request = '', name = '' } = unit.importOf(call.callee) ?? {};
      return /^react-dom(\/client)?$/.test(request) && /^(createRoot|hydrateRoot|render|hydrate)$/.test(name)
        ? { ...rangeOf(call.callee), name: name as Start['name'], canWait: canWait(unit, call, name) }
        : [];
    }),
    routers: readRouters(unit),
    readsUrlFrom: has('memory')
      ? 'memory'
      : imported.some(({ router }) => router.hears === 'window')
        ? 'location'
        : undefined,
    hash: has('hash'),
    restoresScroll: imported.some(({ router }) => router.restoresBy.some((name) => unit.text.includes(name))),
    navigations: calls.filter((call) => navigates(unit, call)),
    navigationDelays: calls.flatMap((call) =>
      calleeName(call) === 'setTimeout' && leadsAway(unit, unit.functionOf(call.arguments[0]))
        ? call.arguments.slice(1, 2)
        : [],
    ),
    hasSuspense:
      imported.some(({ router }) => router.hasBoundary) ||
      unit.elements.list.some(({ name }) => /Suspense$/.test(name)),
  };
}
