import { because, type Reason } from '../../../reasons';
import {
  accessFrom,
  calleeName,
  contains,
  isCall,
  type Access,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../../syntax/ast';
import { excerpt, type Binding, type Ref, type Source } from '../../syntax/source';
import { walk } from '../../syntax/walk';
import { isDownloadLink, isFresh, isMutated } from './bindings';
import * as known from './vocabulary';

export interface ImportUse extends Ref {
  called: boolean;
}

/** What some code does, with the local functions that it calls. It means the same without the tree. */
export interface Traits {
  /** The browser APIs that it reaches. */
  browser: string[];
  /** Why it is not a pure computation. */
  impure?: string;
  /** Why it must run during its event. */
  urgent?: Reason;
  uses: ImportUse[];
}

export interface Conduct extends Traits {
  /** It cancels or stops the event. */
  controlsEvent?: Reason;
}

/** `select('id')` picks columns, where `select()` picks a field's text. */
const isQuery = (call: CallNode): boolean =>
  calleeName(call) === 'select' &&
  (call.arguments.length > 0 || ('object' in call.callee && isCall(call.callee.object)));

/** The taint and purity passes over one statement or function. `region` is the function whose locals are its own. */
export function conductOf(
  source: Source,
  root: Node,
  region: FunctionNode,
  traitsOf: (fn: FunctionNode) => Traits,
): Conduct {
  const conduct: Conduct = { browser: [], uses: [] };
  const quote = (node: Node): string => `\`${excerpt(source, node)}\``;

  function urgent(node: Node, code: 'needs-gesture' | 'reloads'): void {
    conduct.urgent ??= because(code, { code: excerpt(source, node) });
    conduct.impure ??= `calls ${quote(node)}`;
  }

  function onCall(call: CallNode): void {
    const name = calleeName(call);
    const receiver = call.callee.type === 'MemberExpression' ? call.callee.object : undefined;
    if (known.EVENT_CONTROL.has(name))
      conduct.controlsEvent ??= because('controls-event', { code: excerpt(source, call) });
    else if (name === 'reload') urgent(call, 'reloads');
    else if (receiver && known.GESTURE_METHODS.has(name) && !isDownloadLink(source, receiver) && !isQuery(call))
      urgent(call.callee, 'needs-gesture');
  }

  function onGlobal(name: string, { top, members }: Access): void {
    const dotted = (known.GLOBAL_OBJECTS.has(name) && members.length ? members : [name, ...members]).join('.');
    if (known.BROWSER_GLOBALS.has(name)) conduct.browser.push(name);
    if (!known.PURE_GLOBALS.has(name) || known.UNSTEADY.has(dotted)) conduct.impure ??= `uses ${name}`;
    if (known.GESTURE_GLOBALS.test(dotted)) urgent(top, 'needs-gesture');
  }

  function onFunction(fn: FunctionNode): void {
    if (fn === region || contains(root, fn)) return;
    const traits = traitsOf(fn);
    conduct.browser.push(...traits.browser);
    conduct.uses.push(...traits.uses);
    conduct.impure ??= traits.impure;
    conduct.urgent ??= traits.urgent;
  }

  function onBinding(node: Node, binding: Binding): void {
    const { top, members, called, written } = accessFrom(node);
    const fn = source.functionOf(node);
    const isPureCall = members.length > 0 && known.PURE_METHODS.has(members[members.length - 1]);
    const isOwn = binding.kind !== 'parameter' && isFresh(source, binding, region);
    if (binding.kind === 'import') conduct.uses.push({ local: binding.name, members, called });
    else if (fn) onFunction(fn);
    else if (isOwn) return;
    else if (called && !isPureCall) conduct.impure ??= `calls ${quote(top)}`;
    else if (members.includes('current') || binding.reassigned || isMutated(binding))
      conduct.impure ??= `${quote(top)} is shared state that changes`;
    if (written && !isOwn) conduct.impure ??= `${quote(top)} changes shared state`;
  }

  walk(root, (node) => {
    if (isCall(node)) onCall(node);
    else if (node.type === 'ThisExpression') conduct.impure ??= `${quote(accessFrom(node).top)} uses the instance`;
    else if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const binding = source.bindingOf(node);
      if (source.globals.has(node)) onGlobal(node.name, accessFrom(node));
      else if (binding && binding.id !== node) onBinding(node, binding);
    }
  });
  return conduct;
}
