import {
  calleeName,
  closest,
  isFunction,
  rangeOf,
  stringValue,
  type CallNode,
  type Node,
  type Range,
} from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { some } from '../syntax/walk';
import { originOf } from './functions/bindings';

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
  /** Its calls that go to a path which the source states, or, beside other work, to one that it does not. */
  navigations: { at: number; path?: string }[];
  hasSuspense: boolean;
}

const ROUTER_PACKAGE = /^(react-router(-dom)?|@tanstack\/react-router)($|\/)/;
const ROUTER = /^((Browser|Hash|(unstable_)?History)?Router|RouterProvider)$/;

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
      return ROUTER_PACKAGE.test(request) && ROUTER.test(name) && node.parent.type !== 'ExportSpecifier';
    })
    .map((node) => {
      const element = node.parent.parent;
      const closing = element.type === 'JSXElement' ? element.closingElement?.name : undefined;
      const isShorthand = node.parent.type === 'Property' && node.parent.shorthand;
      return { ...rangeOf(node), closing: closing && rangeOf(closing), isShorthand };
    });
}

/** A path with a sample for each part that only run time knows. */
function samplePath(unit: Unit, node: Node | undefined): string | undefined {
  const value = node && unit.valueOf(node);
  if (value?.type === 'TemplateLiteral') return value.quasis.map((quasi) => quasi.value.raw).join('0');
  if (value?.type === 'BinaryExpression')
    return `${samplePath(unit, value.left) ?? '0'}${samplePath(unit, value.right) ?? '0'}`;
  if (value?.type !== 'ObjectExpression') return stringValue(value);
  const target = value.properties.find((item) => 'key' in item && /^(to|pathname)$/.test(unit.textOf(item.key)));
  return target && 'value' in target ? samplePath(unit, target.value) : undefined;
}

function isFromRouter(unit: Unit, node: Node): boolean {
  const binding = unit.bindingOf(node);
  return !!binding && /^use(Navigate|Location|History|Router)$/.test(calleeName(originOf(binding)));
}

/** A history's method, or a function that a router's hook gave, under any name. */
function surelyNavigates(unit: Unit, call: CallNode): boolean {
  const { callee } = call;
  if (callee.type !== 'MemberExpression') return isFromRouter(unit, callee);
  const isHistory = isFromRouter(unit, callee.object) || /\bhistory$/.test(unit.textOf(callee.object));
  return isHistory && /^(navigate|push|replace)$/.test(calleeName(call));
}

/** Its function makes another call for the effect, which the old page would see before the new one comes. */
function hasCompany(unit: Unit, call: CallNode): boolean {
  const fn = closest(call, isFunction);
  const isUpdate = (other: Node): boolean =>
    other.parent.type === 'ExpressionStatement' && !/^(preventDefault|stopPropagation)$/.test(calleeName(other));
  return !!fn && unit.within(fn, 'CallExpression').some((other) => other !== call && isUpdate(other));
}

function navigationBy(unit: Unit, call: CallNode): Starts['navigations'] {
  const isSure = surelyNavigates(unit, call);
  if (!isSure && !/^(navigate\w*|push|replace)$/.test(calleeName(call))) return [];
  const path = samplePath(unit, call.arguments[0]) ?? '';
  if (/^\/(?!\/)/.test(path)) return [{ at: call.start, path: path.split('?')[0] }];
  return isSure && !/^[?#]/.test(path) && hasCompany(unit, call) ? [{ at: call.start }] : [];
}

export function readStarts(unit: Unit): Starts {
  const calls = unit.all('CallExpression');
  const imported = unit.all('ImportDeclaration').map((node) => unit.textOf(node));
  const has = (pattern: RegExp): boolean => imported.some((text) => pattern.test(text));
  return {
    starts: calls.flatMap((call) => {
      const { request = '', name = '' } = unit.importOf(call.callee) ?? {};
      return /^react-dom(\/client)?$/.test(request) && /^(createRoot|hydrateRoot|render|hydrate)$/.test(name)
        ? { ...rangeOf(call.callee), name: name as Start['name'], canWait: canWait(unit, call, name) }
        : [];
    }),
    routers: readRouters(unit),
    readsUrlFrom: has(/[mM]emory(Router|History|Location)/)
      ? 'memory'
      : has(/['"]wouter['"/]/)
        ? 'location'
        : undefined,
    navigations: calls.flatMap((call) => navigationBy(unit, call)),
    hasSuspense: unit.elements.list.some(({ name }) => /Suspense$/.test(name)),
  };
}
