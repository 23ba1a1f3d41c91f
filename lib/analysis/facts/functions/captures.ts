import { addTo, memoize, weakly } from '../../../common/traverse';
import { because, type Reason } from '../../../reasons';
import { EVENT_PROP } from '../../packages/platform';
import {
  closest,
  contains,
  dottedName,
  isCallee,
  isClass,
  isFunction,
  isWritten,
  rangeOf,
  type FunctionNode,
  type Node,
  type Range,
} from '../../syntax/ast';
import { isOptedOut, type Binding } from '../../syntax/source';
import type { Unit } from '../../syntax/unit';
import { walk } from '../../syntax/walk';
import { isPragma } from '../imports';
import { maySkipDeclaration } from './initialised';
import { takenBy } from './reads';
import type { Tail } from './tails';

/** What a piece of code needs from around it in order to run in another module. */
export interface Needs {
  imports: string[];
  /** Variables that are handed over by value. */
  captures: string[];
  /** The helpers that it calls. */
  helpers: Helper[];
  hasJsx: boolean;
  usesThis: boolean;
}

/** A local function that is only ever called, so that it can move with the tails that call it. */
export interface Helper extends Range, Needs {
  id: string;
  name: string;
  /** It comes after the helpers that it calls. */
  rank: number;
  /** The offsets of its calls. */
  mentions: number[];
}

interface Free {
  bindings: Set<Binding>;
  hasJsx: boolean;
  usesThis: boolean;
  /** What makes the code mean something else anywhere but here. */
  bound?: string;
}

const PLACE_BOUND = /^(arguments|eval|require|module|exports|__filename|__dirname)$/;

/** Deeper helpers are handed over by value, and stay. */
const MAX_HELPER_DEPTH = 32;

/** An assignment, or a second `var` or `function` of the same name. */
const writes = (mention: Node): boolean =>
  isWritten(mention) || ('id' in mention.parent && mention.parent.id === mention);

const isThis = (node: Node): boolean =>
  node.type === 'ThisExpression' || node.type === 'Super' || (node.type === 'JSXIdentifier' && node.name === 'this');

function privateNameOf(node: Node): string | undefined {
  const name = node.type === 'MemberExpression' ? node.property : node;
  return name.type === 'PrivateIdentifier' ? name.name : undefined;
}

/** Works out what tails and their helpers take from the scopes around them. */
class Captures {
  private readonly helpers = new Map<Binding, Helper>();
  private readonly inner = new Map<Binding, Set<Binding> | undefined>();

  constructor(private readonly unit: Unit) {}

  /** The names of the file's functions and variables, where each is declared. */
  private readonly namesakes = memoize<void, Map<string, Node[]>>(() => {
    const declared = new Map<string, Node[]>();
    for (const { id } of this.unit.all('FunctionDeclaration', 'VariableDeclarator'))
      if (id) addTo(declared, dottedName(id), id);
    return declared;
  });

  private free(nodes: Node[], range: Range, self?: Binding, taken: Node[] = []): Free {
    const free: Free = { bindings: new Set(), hasJsx: false, usesThis: false };
    const visit = (node: Node): boolean => {
      if (taken.includes(node)) return false;
      const binding = this.unit.bindingOf(node);
      if (binding && !contains(range, binding.id)) {
        free.bindings.add(binding);
        if (writes(node)) free.bound ??= `it assigns \`${binding.name}\``;
      } else if (binding) {
        const isHoisted =
          binding.id === node && binding !== self && binding.references.some((at) => !contains(range, at));
        if (isHoisted) free.bound ??= `\`${binding.name}\` is hoisted out of it`;
      } else if (privateNameOf(node)) {
        free.bound ??= `it uses \`#${privateNameOf(node)}\``;
      } else if (isThis(node)) {
        const owner = closest(node, (at) => isClass(at) || (isFunction(at) && at.type !== 'ArrowFunctionExpression'));
        if (owner && contains(range, owner)) return true;
        // A tail is called with its handler's `this`. A helper has none.
        if (self || !owner || node.type !== 'ThisExpression') free.bound ??= 'it uses `this`';
        free.usesThis = true;
      } else if (node.type === 'Identifier' && this.unit.globals.has(node) && PLACE_BOUND.test(node.name)) {
        free.bound ??= `it uses \`${node.name}\``;
      } else if (node.type === 'YieldExpression' || node.type === 'MetaProperty') {
        if (!this.unit.textOf(node.parent).startsWith('import.meta.env'))
          free.bound ??= 'it depends on where it stands';
      }
      free.hasJsx ||= node.type === 'JSXElement' || node.type === 'JSXFragment';
      const element = this.unit.elements.at(node);
      if (element && [...element.props.keys()].some((prop) => EVENT_PROP.test(prop)))
        free.bound ??= 'it holds handlers';
      return true;
    };
    for (const node of nodes) walk(node, visit);
    // Compiled JSX will call the file's own factory, if a pragma names one.
    for (const binding of free.hasJsx ? this.unit.topLevel.values() : []) {
      if (binding.kind !== 'import' && isPragma(this.unit, binding.name)) free.bindings.add(binding);
    }
    return free;
  }

  /** The variables that a helper needs, its own helpers' included, or nothing if it cannot move. */
  private asHelper(binding: Binding, handler: FunctionNode, depth: number): Set<Binding> | undefined {
    if (contains(handler, binding.id) || isPragma(this.unit, binding.name)) return undefined;
    if (this.inner.has(binding)) return this.inner.get(binding);
    this.inner.set(binding, undefined);
    const fn = this.unit.initOf(binding);
    if (depth > MAX_HELPER_DEPTH || !isFunction(fn) || isOptedOut(fn) || !binding.references.every(isCallee))
      return undefined;
    const statement = fn.type === 'FunctionDeclaration' ? fn : fn.parent.parent;
    const alone = statement.type !== 'VariableDeclaration' || statement.declarations.length === 1;
    if (!alone || !/^(Program|BlockStatement)$/.test(statement.parent.type)) return undefined;
    const free = this.free([statement], statement, binding);
    if (free.bound) return undefined;
    const { needs, all } = this.resolve(free, handler, depth + 1);
    if ([...all].some((other) => other.reassigned || other === binding)) return undefined;
    const mentions = binding.references.map(({ start }) => start);
    const { name } = binding;
    const id = `__phantom_fn_${name.replace(/\W/g, '_')}_${this.namesakes().get(name)?.indexOf(binding.id)}`;
    this.helpers.set(binding, { ...rangeOf(statement), ...needs, id, name, mentions, rank: this.helpers.size });
    this.inner.set(binding, all);
    return all;
  }

  private resolve(free: Free, handler: FunctionNode, depth = 0): { needs: Needs; all: Set<Binding> } {
    const needs: Needs = { imports: [], captures: [], helpers: [], hasJsx: free.hasJsx, usesThis: free.usesThis };
    const all = new Set<Binding>();
    for (const binding of free.bindings) {
      if (binding.kind === 'import') {
        needs.imports.push(binding.name);
        continue;
      }
      all.add(binding);
      const inner = this.asHelper(binding, handler, depth);
      for (const other of inner ?? []) all.add(other);
      const helper = inner && this.helpers.get(binding);
      if (helper) needs.helpers.push(helper);
      else needs.captures.push(binding.name);
    }
    return { needs, all };
  }

  /** Why the stub cannot hand this variable to the tail by value. */
  private unfit(binding: Binding, handler: FunctionNode, tail: Range): string | undefined {
    const isLocal = contains(handler, binding.id);
    const isInHead = (write: Node): boolean => write.start < tail.start && closest(write, isFunction) === handler;
    if (binding.reassigned && !(isLocal && binding.references.filter(writes).every(isInHead))) {
      return `\`${binding.name}\` is reassigned`;
    }
    const skipped = isLocal
      ? binding.kind !== 'function' && binding.id.start >= tail.start
      : maySkipDeclaration(this.unit, binding, handler);
    return skipped ? `\`${binding.name}\` may not be initialised yet` : undefined;
  }

  /** What a tail needs, or why it cannot move. */
  of(tail: Tail, taken: Node[]): Needs | string {
    const { fn: handler, statements } = tail;
    const free = this.free(statements, tail, undefined, taken);
    if (free.bound) return free.bound;
    const { needs, all } = this.resolve(free, handler);
    for (const binding of all) {
      const reason = this.unfit(binding, handler, tail);
      if (reason) return reason;
    }
    // The stub names a helper's variables too, so none may be shadowed where the stub stands.
    const shadowed = [...all].find(
      (binding) => !free.bindings.has(binding) && this.unit.isShadowed(binding, statements[0]),
    );
    return shadowed ? `a helper's \`${shadowed.name}\` is shadowed` : needs;
  }
}

const capturesIn = weakly((unit: Unit) => new Captures(unit));

/** A tail that moves to another module. */
export interface Cut extends Tail, Needs {
  /** The expressions in it that the head evaluates. */
  taken: Node[];
}

/** The tail with what it needs there, or why it cannot move. */
export function cutOf(unit: Unit, tail: Tail): Cut | Reason {
  const taken = takenBy(unit, tail);
  const needs = capturesIn(unit).of(tail, taken);
  return typeof needs === 'string' ? because('tail-bound', { why: needs }) : Object.assign(tail, needs, { taken });
}
