import { clientOf } from '../packages';
import { BROWSER_GLOBALS, MUTATING_METHODS, PURE_GLOBALS, PURE_METHODS } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  contains,
  dottedName,
  isCall,
  isCallee,
  isClass,
  isFunction,
  pathOf,
  type Access,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import type { Binding, Ref, Source } from '../syntax/source';
import { some, walk } from '../syntax/walk';
import { initialiserOf, valuesOfMember } from './functions/bindings';
import { runsInPlace } from './functions/tails';
import { isCheckOfSettings } from './settings-checks';

/** An import that is used while a module is evaluated, or a module's own variable that a function then reads. */
export interface EarlyUse extends Ref {
  called: boolean;
  constructed: boolean;
  isGivenNothing?: boolean;
  /** The methods that are called on its result: `c` of `a.b().c()`. */
  onResult: string[];
  /** It is handed a function that has an effect, which it may call at once, as a store does with its creator. */
  isGivenEffect: boolean;
  at: number;
  line: number;
}

/** What running some code does, as far as one file shows. */
export interface Evaluation {
  /** The first thing that makes it matter when the code runs. */
  effect?: { what: string; line: number };
  uses: EarlyUse[];
  /** Its reads of the clock: `Date.now()` and `new Date()`. */
  clocks: CallNode[];
  /** The globals of the page or of a package that it reads. */
  globals: string[];
}

/** A call that runs more of the file's functions than this is taken to have an effect. */
const MAX_CALLS = 64;

/** The same in any browser tab at any time. */
const STEADY_GLOBAL = /^((window|self|globalThis)\.)?(navigator\.|location\.(origin|protocol|host)|devicePixelRatio)/;

/** The whole of `a.b().c()`, from `a.b`, is a statement: it is there for its effect. */
function isDiscarded(node: Node): boolean {
  const { parent } = node;
  if (isCallee(node) || (parent.type === 'MemberExpression' && parent.object === node)) return isDiscarded(parent);
  if (parent.type === 'ArrowFunctionExpression' && parent.body === node)
    return calleeName(parent.parent) === 'forEach' || (isCallee(parent) && isDiscarded(parent));
  const isTest = ('test' in parent && parent.test === node) || ('left' in parent && parent.left === node);
  if (/^(Logical|Conditional|Sequence)Expression$/.test(parent.type)) return !isTest && isDiscarded(parent);
  return parent.type === 'ExpressionStatement' || (parent.type === 'UnaryExpression' && parent.operator === 'void');
}

/** The calls of `a(x)(y).b()`, from `a`. */
function callsFrom(node: Node): CallNode[] {
  const { parent } = node;
  if (isCallee(node)) return [...(isCall(parent) ? [parent] : []), ...callsFrom(parent)];
  return parent.type === 'MemberExpression' && parent.object === node ? callsFrom(parent) : [];
}

/** A component, a loader of one, and a function that waits are there to be called later. */
function isForLater(fn: FunctionNode): boolean {
  const isSign = (node: Node): boolean =>
    /^(JSX(Element|Fragment)|ImportExpression)$/.test(node.type) || /^use[A-Z]/.test(calleeName(node));
  return fn.async || some(fn, isSign);
}

/** `const { defaults } = Chart` makes another name for a part of an import. */
function importBehind(source: Source, binding: Binding): Binding | undefined {
  const origin = binding.kind === 'import' ? binding.id : initialiserOf(binding);
  const root = origin && source.bindingOf(pathOf(origin).root);
  return root?.kind === 'import' ? root : undefined;
}

const clientIn = (source: Source, value: Node | undefined): ReturnType<typeof clientOf> =>
  isCall(value) ? clientOf(source.importOf(value.callee)?.request ?? '') : undefined;

/** These members of a value are a method that only configures a client. */
const setsUpClient = (source: Source, value: Node, members: string[]): boolean =>
  !!clientIn(source, value)?.setUp?.includes(members.join('.'));

/** Reads top-level statements, or the function or class that one of them calls. */
export function evaluate(source: Source, root: Node, callers: Node[] = []): Evaluation {
  const evaluation: Evaluation = { uses: [], clocks: [], globals: [] };
  const isInvoked = callers.length > 0;

  function effect(node: Node): void {
    const line = source.lineOf(node);
    evaluation.effect ??= { what: source.textOf(node).replace(/\s+/g, ' ').slice(0, 60), line };
  }

  function onGlobal(name: string, { top, called, written }: Access): void {
    // `require('x')` alone is an import. With a call on its result, it is an effect.
    if (name === 'require' && top.parent.parent.type !== 'ExpressionStatement' && isDiscarded(top))
      return effect(top.parent);
    if (/^(module|exports|require)$/.test(name)) return;
    const isProbe = top.parent.type === 'UnaryExpression' && top.parent.operator === 'typeof';
    const call = called && isCall(top.parent) ? top.parent : undefined;
    // Only a read that stands at the top level itself can be given the time at which the app opened.
    if (call && /^Date(\.now)?$/.test(dottedName(top)) && !call.arguments.length)
      return isInvoked || (name === dottedName(top) && call.type !== 'NewExpression')
        ? effect(call)
        : void evaluation.clocks.push(call);
    if (written || (called && !PURE_GLOBALS.has(name))) return effect(top);
    const isArm = top.parent.type === 'ConditionalExpression' && top.parent.test !== top;
    const isNamedOnly = /Storage$/.test(dottedName(top)) && (isArm ? top.parent : top).parent.type === 'Property';
    if (BROWSER_GLOBALS.has(name) && !isProbe && !isNamedOnly && !STEADY_GLOBAL.test(dottedName(top)))
      return effect(top);
    if (!isProbe && !BROWSER_GLOBALS.has(name) && !PURE_GLOBALS.has(name)) evaluation.globals.push(name);
    const [target] = called && isCall(top.parent) ? top.parent.arguments : [];
    if (target && /^(Object|Reflect)\.(assign|set|define)/.test(dottedName(top))) onChange(pathOf(target).root, top);
  }

  /** Changing a module's own object, such as `X.propTypes = …`, is no effect. */
  function onChange(object: Node, at: Node): void {
    const binding = source.bindingOf(object);
    const isOwn = binding && !importBehind(source, binding) && (!isInvoked || !binding.topLevel);
    // What an import hands out may be shared, unless it is a component that was just made.
    const origin = binding && initialiserOf(binding);
    const isHandedOut =
      isCall(origin) &&
      !clientOf(source.importOf(origin.callee)?.request ?? '') &&
      (calleeName(origin) === 'require' ||
        (!!source.importOf(origin.callee) && /^[a-z]/.test(binding?.name ?? '') && !isInvoked));
    if (binding ? !isOwn || isHandedOut : source.globals.has(object) && dottedName(object) !== 'exports') effect(at);
  }

  function invoke(target: Node, at: Node): void {
    if (callers.includes(target) || contains(target, at)) return;
    if (callers.length > MAX_CALLS) return effect(at);
    // One top-level call reads each function once, however many ways lead to it.
    if (isInvoked) callers.push(target);
    const inner = evaluate(source, target, isInvoked ? callers : [target]);
    if (inner.effect || (isDiscarded(at) && inner.uses.some(({ called }) => called))) effect(at);
    evaluation.globals.push(...inner.globals);
    evaluation.uses.push(...inner.uses.map((use) => ({ ...use, at: at.start })));
  }

  function onCallOfThis(node: Node): void {
    const [name, ...members] = accessFrom(node).members;
    const [value, other] = valuesOfMember(source, node, name);
    if (!other && isFunction(value) && !members.length) invoke(value, node);
    else if (!other && value && setsUpClient(source, value, members)) return;
    else if (isDiscarded(node) || clientIn(source, value) || clientIn(source, other)) effect(node.parent);
  }

  function hasEffectIfCalled(given: Node): boolean {
    const fn = source.valueOf(given);
    return !isInvoked && isFunction(fn) && !isForLater(fn) && !!evaluate(source, fn, [fn]).effect;
  }

  function onBinding(node: Node, binding: Binding): void {
    const { top, members, called, written } = accessFrom(node);
    const last = members.at(-1) ?? '';
    const imported = importBehind(source, binding);
    const value = source.valueOf(node);
    if (written || (called && MUTATING_METHODS.has(last) && last !== 'sort')) onChange(node, top);
    if (imported) {
      if (called && isDiscarded(top) && last !== 'forEach') effect(top);
      const path = imported === binding ? members : [binding.name, ...members];
      const constructed = called && top.parent.type === 'NewExpression';
      const calls = called ? callsFrom(top) : [];
      evaluation.uses.push({
        local: imported.name,
        members: path,
        called,
        constructed,
        isGivenNothing: calls.length > 0 && !calls[0].arguments.length,
        onResult: calls.flatMap((call) =>
          call.callee !== top && call.callee.type === 'MemberExpression' ? calleeName(call) : [],
        ),
        isGivenEffect: calls.some((call) => call.arguments.some(hasEffectIfCalled)),
        at: node.start,
        line: source.lineOf(node),
      });
    } else if (isFunction(value) || isClass(value)) {
      if (called ? !members.length || /^(call|apply)$/.test(last) : runsInPlace(node)) invoke(value, node);
      else if (called && last !== 'bind') effect(top);
    } else {
      const isUnknownCall = called && !PURE_METHODS.has(last) && !MUTATING_METHODS.has(last);
      if (
        isUnknownCall &&
        (isDiscarded(top) || value.type === 'ObjectExpression') &&
        !setsUpClient(source, value, members)
      )
        effect(top);
      if (!isInvoked || !binding.topLevel) return;
      // Whether anything changes it is known only from the whole app.
      const read = { called: false, constructed: false, onResult: [], isGivenEffect: false };
      evaluation.uses.push({ ...read, local: binding.name, members: [], at: node.start, line: source.lineOf(node) });
    }
  }

  walk(root, (node) => {
    if (isFunction(node)) {
      const isConstructor = node.parent.type === 'MethodDefinition' && node.parent.kind === 'constructor';
      return (isInvoked && (node === root || isConstructor)) || runsInPlace(node);
    }
    if (node.type === 'PropertyDefinition') return node.static || isInvoked;
    if (node.type === 'ImportDeclaration' || node.type === 'ExportSpecifier' || isCheckOfSettings(source, node))
      return false;
    // What is awaited has been started, whatever becomes of its result.
    if (node.type === 'ThrowStatement' ? !isInvoked : /^(Await|Import)Expression$/.test(node.type)) effect(node);
    // `(function ($) { $.fn.shake = … })(jQuery)` is there to change what it is given.
    if (
      isCall(node) &&
      isDiscarded(node) &&
      source.functionOf(node.callee) &&
      node.arguments.some((given) => source.importOf(given))
    )
      effect(node);
    if (node.type === 'ThisExpression' && isInvoked && accessFrom(node).called) onCallOfThis(node);
    if (isClass(node) || node.type === 'MethodDefinition') {
      const [decorator] = (node as unknown as { decorators: { expression: Node }[] }).decorators;
      if (
        decorator &&
        !/^(observer|observable|action|computed|inject|connect|with[A-Z])/.test(source.textOf(decorator.expression))
      ) {
        effect(decorator.expression);
      }
    }
    const binding = source.bindingOf(node);
    if (node.type === 'Identifier' && source.globals.has(node)) onGlobal(node.name, accessFrom(node));
    else if (binding && binding.id !== node) onBinding(node, binding);
    return true;
  });
  return evaluation;
}
