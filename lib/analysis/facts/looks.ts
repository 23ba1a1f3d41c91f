// What in a file could notice that a part of the page is missing. Only what is understood not to is left out.
import { words } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  closest,
  COMPUTED,
  isCall,
  isFunction,
  stringValue,
  type Access,
  type Node,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { some } from '../syntax/walk';
import { globalAccess } from './browser';
import { ownerOf } from './owner';
import { propRead } from './props';

export interface Look {
  node: Node;
  what: string;
  /** What it can find: `#id`, `.class`, `[attribute`, a tag, or who hears an `@channel`. Without any, it may find anything. */
  marks?: string[];
  /** It writes to its channel. */
  isWrite?: boolean;
  /** Its selector starts with this mark, so it finds only what lies inside such an element. */
  scope?: string;
  /** It looks only inside one element, which holds these components, and perhaps its owner's children or routes. */
  inside?: { owner: string; refs: Ref[]; children: boolean; routes: boolean };
}

const LOOKUPS = new Map([
  ['getElementById', '#'],
  ['getElementsByClassName', '.'],
  ['getElementsByTagName', ''],
  ['querySelector', ''],
  ['querySelectorAll', ''],
]);

/** Members of the document, or of a node, that tell nothing of what is in it. */
const BLIND = words(`
  title cookie referrer URL location domain readyState visibilityState hidden hasFocus activeElement fonts head dir lang
  createElement createElementNS createTextNode createDocumentFragment createEvent execCommand currentScript baseURI
  addEventListener removeEventListener dispatchEvent contains classList className style dataset id setAttribute
  getAttribute removeAttribute hasAttribute toggleAttribute appendChild append removeChild focus blur click reset
  clientWidth offsetWidth scrollTop scrollLeft fullscreenElement exitFullscreen requestFullscreen`);

/** Attributes by which the browser itself finds another element. */
const ID_REFERENCE = /^(htmlFor|form|list|popoverTarget|commandFor|aria-(labelledby|describedby|details|owns))$/;

/** The last id, class or attribute in each part of a selector, or its tag. Nothing, if one part may match anything. */
export function marksOf(selector: string): string[] | undefined {
  const parts = selector.split(',').map((part) => {
    const last = part.replace(/=[^\]]*|:[\w-]+(\([^)]*\))?/g, '').match(/[^\s>+~]+(?=\s*$)/)?.[0] ?? '';
    const marks = last.match(/[#.[]?[\w-]+/g) ?? [];
    return /[+~]|:(nth|last|only|empty|has)/.test(part)
      ? undefined
      : (marks.find((mark) => /^[#.]/.test(mark)) ?? marks[0]);
  });
  return parts.every((mark) => mark !== undefined) ? parts : undefined;
}

/** What a call such as `querySelector('.a')` can find, where its selector is known. */
export function marksOfLookup(unit: Unit, call: Node): string[] | undefined {
  const prefix = LOOKUPS.get(calleeName(call));
  const selector = isCall(call) && call.arguments[0] && stringValue(unit.valueOf(call.arguments[0]));
  return prefix === undefined || !selector ? undefined : marksOf(prefix + selector);
}

const isTest = ({ parent }: Node): boolean => /^(Unary|Binary|Logical|Conditional)Expression$|^If/.test(parent.type);
const isZero = (node: Node): boolean => node.type === 'Literal' && node.value === 0;

/** Any other place may lie past the end of a page that is still short. */
function scrollsToTop(call: Node): boolean {
  const [first, second] = isCall(call) ? call.arguments : [];
  if (second) return isZero(second);
  const top =
    first?.type === 'ObjectExpression' &&
    first.properties.find((item) => 'key' in item && 'name' in item.key && item.key.name === 'top');
  return !!top && 'value' in top && isZero(top.value);
}

/** What is done with the document or a node, whose own members are `members`, tells nothing of what it holds. */
function isBlind({ top, called, written }: Access, members: string[]): boolean {
  const [first] = members;
  if (!first) return isTest(top) || written || /^(createPortal|createRoot|hydrateRoot)$/.test(calleeName(top.parent));
  if (called && /^scroll(To)?$/.test(first)) return scrollsToTop(top.parent);
  if (written && first === 'scrollTop') return top.parent.type === 'AssignmentExpression' && isZero(top.parent.right);
  return BLIND.has(first) || /^on[a-z]+$/.test(first);
}

function lookOf(unit: Unit, { top }: Access, more: Partial<Look> = {}): Look {
  const call = isCall(top.parent) && top.parent.callee === top ? top.parent : top;
  const what = unit.textOf(call).replace(/\s+/g, ' ').slice(0, 60);
  const marks = marksOfLookup(unit, call) ?? (calleeName(call) === 'getElementById' ? ['#'] : undefined);
  const selector = isCall(call) && call.arguments[0] && stringValue(unit.valueOf(call.arguments[0]));
  const scope =
    selector && /^query/.test(calleeName(call)) ? /^([#.]?[\w-]+)[ >][^,+~]+$/.exec(selector)?.[1] : undefined;
  return { node: top, what, marks, scope, ...more };
}

/** What is done with a node, also under the names that it is given. */
function looksThrough(unit: Unit, access: Access, members: string[], more?: Partial<Look>, hops = 0): Look[] {
  const { parent } = access.top;
  const alias = !members.length && parent.type === 'VariableDeclarator' && hops < 4 && unit.bindingOf(parent.id);
  if (!alias) return isBlind(access, members) ? [] : [lookOf(unit, access, more)];
  return alias.references.map(accessFrom).flatMap((use) => looksThrough(unit, use, use.members, more, hops + 1));
}

function globalLooks(unit: Unit, node: Node): Look[] {
  const access = globalAccess(node);
  const [name, ...members] = access.path;
  const isWhole = /^(body|documentElement|scrollingElement)$/.test(members[0]);
  if (name === 'document') return looksThrough(unit, access, isWhole ? members.slice(1) : members);
  if (name === 'location' && access.written && members[0] === 'hash') {
    const hash = 'right' in access.top.parent ? stringValue(access.top.parent.right) : undefined;
    return [lookOf(unit, access, { marks: [`#${hash?.replace('#', '') ?? ''}`] })];
  }
  const scrolls = access.called && /^scroll(To|By)?$/.test(name) && !scrollsToTop(access.top.parent);
  return scrolls || name === 'print' || name === 'find' || name === COMPUTED ? [lookOf(unit, access)] : [];
}

function contentsOf(unit: Unit, element: Element): NonNullable<Look['inside']> {
  const inner = unit.elements.within(element.node);
  return {
    owner: ownerOf(unit, element.node),
    refs: inner.flatMap(({ type }) => (type && unit.refOf(type)) ?? []),
    children: element.spreads.length > 0 || some(element.node, (node) => propRead(unit, node) === 'children'),
    // An element that is held in a variable, or that a router gives, may be any.
    routes: inner.some(
      ({ name, children }) =>
        /^(Outlet|Routes|Switch|Route)$/.test(name) ||
        children.some((child) =>
          /outlet|route/i.test(/^(Identifier|CallExpression)$/.test(child.type) ? unit.textOf(child) : ''),
        ),
    ),
  };
}

/** What code does with the node of an element that may hold other components. */
function refLooks(unit: Unit, element: Element): Look[] {
  const ref = element.props.get('ref');
  const inside = ref && contentsOf(unit, element);
  if (!ref || !inside || !(inside.refs.length || inside.children || inside.routes)) return [];
  const binding = unit.bindingOf(ref);
  if (calleeName(unit.initOf(binding)).search(/^(use|create)Ref$/))
    return binding?.kind === 'parameter' ? [] : [lookOf(unit, accessFrom(ref), { inside })];
  return (binding?.references ?? [])
    .filter((node) => node !== ref && node.parent.type !== 'ArrayExpression')
    .map(accessFrom)
    .flatMap((access) =>
      access.members[0] === 'current'
        ? looksThrough(unit, access, access.members.slice(1), { inside })
        : lookOf(unit, access, { inside }),
    );
}

/** The ids that the file's attributes name, but for those that it gives out itself. */
function attributeLooks(unit: Unit): Look[] {
  const textOf = (node: Node | undefined): string => (node && stringValue(unit.valueOf(node))) ?? '';
  const own = new Set(['', ...unit.elements.list.map(({ props }) => textOf(props.get('id')))]);
  return unit.elements.list.flatMap(({ props }) =>
    [...props].flatMap(([prop, value]) => {
      const ids = ID_REFERENCE.test(prop)
        ? textOf(value)
            .split(/\s+/)
            .filter((id) => !own.has(id))
        : [];
      return ids.length ? { node: value, what: `${prop}="${ids.join(' ')}"`, marks: ids.map((id) => `#${id}`) } : [];
    }),
  );
}

export function readLooks(unit: Unit): Look[] {
  // What runs as a module is evaluated comes before every component, late or not.
  const globals = [...unit.globals].filter((node) => closest(node, isFunction));
  return [
    ...globals.flatMap((node) => globalLooks(unit, node)),
    ...unit.elements.list.flatMap((element) => refLooks(unit, element)),
    ...attributeLooks(unit),
  ];
}
