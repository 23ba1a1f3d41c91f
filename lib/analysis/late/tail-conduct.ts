// What some statements do before they first wait, through the app's own helpers.
import { because, type Reason } from '../../reasons';
import type { PlacedUse } from '../app/browser-state';
import { functionAt, packageAt, referentAt } from '../app/links';
import { beside, byPlace, valueNamed, type Place } from '../app/place';
import { browserUse, globalAccess } from '../facts/browser';
import { initialiserOf, isMutated, isSetter } from '../facts/functions/bindings';
import { isGetter, walkUntilWait, type Read } from '../facts/functions/reads';
import { blocksOf, ownNodes, runsInPlace } from '../facts/functions/tails';
import type { Flow } from '../flow';
import { clientOf, isPurePackage } from '../packages';
import { MUTATING_METHODS, PURE_GLOBALS, PURE_METHODS, UNSEEN_GLOBALS } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  closest,
  COMPUTED,
  contains,
  dottedName,
  isCall,
  isClass,
  isFunction,
  type FunctionNode,
  type Node,
  type Range,
} from '../syntax/ast';
import { excerpt, type Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';

export interface TailConduct {
  /** The first thing in it that may differ later, or that other code relies on. */
  doubt?: Reason;
  /** What it uses of the browser's state. */
  touches: PlacedUse[];
  /** The setters of its own component's state that it calls. */
  setters: Place[];
  /** Its calls of code that Phantom cannot follow: a prop, a hook's result, a store. */
  callbacks: Place[];
  callsPackage?: Place;
}

const QUIET: TailConduct = { touches: [], setters: [], callbacks: [] };
/** They make something new, show something, or tell what the app cannot change. */
const HARMLESS =
  /^(alert|confirm|prompt|scroll(To|By)?|Blob|File|FileReader|FormData|Image|DOMParser|XMLSerializer|Worker|crypto|performance|navigator|screen|devicePixelRatio|inner(Width|Height)|matchMedia|document\.(create\w+|body\.(append|remove)\w*)|location\.(origin|protocol|host|hostname|port))(\.|$)/;

export class TailConducts {
  constructor(private readonly flow: Flow) {}

  readonly ofHelper: (fn: Place<FunctionNode>) => TailConduct = byPlace(
    (fn) => this.of(fn, blocksOf(fn.node)[0] ?? [], fn.node, []),
    QUIET,
  );

  /** `own`: the range whose locals are its own. `reads`: what the head has read for it. */
  of(at: Place, statements: Node[], own: Range, reads: Read[]): TailConduct {
    const { module, unit } = at;
    const { app } = this.flow;
    const conduct: TailConduct = { touches: [], setters: [], callbacks: [] };
    const fail = (node: Node, code: 'changes-later' | 'changes-shared' | 'not-understood'): void => {
      conduct.doubt ??= because(code, { code: excerpt(unit, node), where: app.where({ module, node }) });
    };

    const enter = (fn: Place): void => {
      const inner = isFunction(fn.node) ? this.ofHelper(fn as Place<FunctionNode>) : QUIET;
      conduct.doubt ??= inner.doubt;
      conduct.callbacks = [...new Set([...conduct.callbacks, ...inner.callbacks])];
      conduct.callsPackage ??= inner.callsPackage;
      conduct.touches = [...new Set([...conduct.touches, ...inner.touches])];
      conduct.setters = [...new Set([...conduct.setters, ...inner.setters])];
    };

    function onGlobal(node: Node): void {
      const { path, top } = globalAccess(node);
      const use = browserUse(unit, node);
      if (HARMLESS.test(path.join('.')) || PURE_GLOBALS.has(path[0]) || UNSEEN_GLOBALS.has(path[0])) return;
      if (!use) fail(top, 'not-understood');
      else if (use.area === 'page' && !use.writes) fail(top, 'changes-later');
      else conduct.touches.push({ ...use, module });
    }

    function onThis(node: Node): void {
      const { top, members, called, written } = accessFrom(node);
      const holder = closest(node, (up) => isClass(up) || up.type === 'ObjectExpression');
      const list: Node[] = isClass(holder)
        ? holder.body.body
        : holder?.type === 'ObjectExpression'
          ? holder.properties
          : [];
      const member = list.find((one) => 'key' in one && dottedName(one.key) === members[0]);
      const method = member && 'value' in member ? member.value : undefined;
      if (called && isFunction(method as Node)) enter(beside(at, method as Node));
      else if (called && /^(setState|props)$/.test(members[0])) conduct.callbacks.push(beside(at, top));
      else if (written || (isClass(holder) && holder.superClass))
        fail(top, written ? 'changes-shared' : 'changes-later');
    }

    function onName(node: Node, binding: Binding): void {
      const { top, members, called, written } = accessFrom(node);
      const use = beside(at, top);
      const last = members.at(-1) ?? '';
      // A package may call what it is handed at once.
      const isHandedOver = isCall(top.parent) && !called && !!packageAt(beside(at, top.parent.callee));
      const fn = called || runsInPlace(node) || isHandedOver ? functionAt(use) : undefined;
      if (fn) return enter(fn);
      if (isGetter(node, binding) && (binding.kind === 'parameter' || !contains(own, binding.id)))
        return fail(top, 'changes-later');
      // A link that the head has made for a download is in nobody else's hands.
      const isMade = !binding.topLevel && calleeName(unit.initOf(binding)) === 'createElement';
      if (contains(own, binding.id) || (isMade && closest(binding.id, isFunction) === at.node)) {
        // What a helper is handed may be the caller's callback, or its ref.
        if (binding.kind !== 'parameter') return;
        if (called && !members.length) conduct.callbacks.push(use);
        return members[0] === 'current' ? fail(top, 'changes-later') : undefined;
      }
      const from = packageAt(use);
      const referent = referentAt(use);
      // Whatever is picked from a table of functions may be called.
      const table = referent.kind === 'value' && !referent.value.madeBy && valueNamed(referent.module, referent.name);
      if (
        table &&
        /^(Array|Object)Expression$/.test(table.node.type) &&
        (!members.length || called || members.includes(COMPUTED))
      )
        for (const fn of ownNodes([table.node], isFunction)) enter(beside(table, fn));
      const changes =
        referent.kind === 'value' ? app.isMutable(referent.value) : binding.reassigned || isMutated(binding);
      // `cart.add(…)` is a method of what a hook gave, and not a collection's.
      const isService = /^use(?!State|Ref|Memo)/.test(calleeName(initialiserOf(binding)));
      if (written || (called && !from && !isService && MUTATING_METHODS.has(last))) fail(top, 'changes-shared');
      else if (members[0] === 'current' || (changes && !from && !isService)) fail(top, 'changes-later');
      else if (!called || (members.length && PURE_METHODS.has(last))) return;
      else if (isSetter(unit, binding)) conduct.setters.push(beside(at, binding.id));
      else if (!from || (from.isMade && !clientOf(from.request) && !isPurePackage(from.request)))
        conduct.callbacks.push(use);
      else if (!isPurePackage(from.request)) conduct.callsPackage ??= use;
    }

    const callsOut: Node[] = [];
    walkUntilWait(statements, (node) => {
      const read = reads.find((one) => one.node === node);
      // What the tail has done by then might have changed it.
      if (read?.isOfPage && conduct.touches.some(({ area, writes }) => writes && area === areaOf(unit, node)))
        fail(node, 'changes-later');
      if (read) return false;
      const binding = unit.bindingOf(node);
      const known = conduct.callbacks.length;
      if (node.type === 'ThisExpression') onThis(node);
      else if (node.type === 'Identifier' && unit.globals.has(node)) onGlobal(node);
      else if (binding && binding.id !== node && node.type === 'Identifier') onName(node, binding);
      if (conduct.callbacks.length > known) callsOut.push(accessFrom(node).top.parent);
      return true;
    });
    // The head reads before the tail has run, and so misses what a call of the tail's has changed.
    const stale = reads.find(({ node, isTaken }) => isTaken && callsOut.some((call) => mayPrecede(call, node, own)));
    if (stale) fail(stale.node, 'changes-later');
    return conduct;
  }
}

function mayPrecede(call: Node, read: Node, tail: Range): boolean {
  const repeats = (up: Node): boolean => isFunction(up) || /^(For\w*|While|DoWhile)Statement$/.test(up.type);
  return call.end <= read.start || !!closest(call, (up) => repeats(up) && contains(tail, up) && contains(up, read));
}

function areaOf(unit: Unit, read: Node): string {
  const [root] = unit.within(read, 'Identifier');
  return (unit.globals.has(root) && browserUse(unit, root)?.area) || 'page';
}
