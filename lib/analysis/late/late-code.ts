import { because, type Reason } from '../../reasons';
import { definitionOf, referentAt, unwrap } from '../app/links';
import { beside, valueNamed, type Place } from '../app/place';
import { browserUse, globalAccess, isStorage, type BrowserUse } from '../facts/browser';
import { isMutated } from '../facts/functions/bindings';
import type { Flow } from '../flow';
import { storeAt } from '../flow/shared-state';
import { referentOf, type Referent } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { MUTATING_METHODS, PURE_GLOBALS, PURE_METHODS } from '../packages/platform';
import { accessFrom, isClass, isFunction, type Access, type Node } from '../syntax/ast';
import { excerpt, type Binding } from '../syntax/source';
import { walk } from '../syntax/walk';

export type PackageReferent = Extract<Referent, { kind: 'package' }>;
export type GlobalUse = Place & { access: ReturnType<typeof globalAccess> };

export type MountingCode =
  | 'changes-shared'
  | 'changes-later'
  | 'not-understood'
  | 'acts-on-page'
  | 'tells-others'
  | 'misses-events'
  | 'suspends'
  | 'refetches'
  | 'floats'
  | 'remembers';

const MAX_FUNCTIONS = 600;

/** They wait, or tell no one on the page. */
const UNSEEN_GLOBAL =
  /^(console|(set|clear)(Timeout|Interval)|(request|cancel)(AnimationFrame|IdleCallback)|queueMicrotask|AbortController|navigator\.(sendBeacon|language|languages|userAgent|platform)|location\.(origin|protocol|host|hostname))(\.|$)/;

/**
 * Reads all the code that would run late, through the app's own helpers. The first thing in it that is not understood
 * is the doubt. A kind of split says what it understands of locals, globals, storage and packages.
 */
export abstract class LateCode<Phase> {
  doubt?: Reason;
  /** The modules that it reads. */
  readonly modules = new Set<Analysed>();
  private readonly seen = new Map<Node, Set<string>>();

  constructor(protected readonly flow: Flow) {}

  protected abstract onLocal(place: Place, binding: Binding, access: Access, phase: Phase): void;
  protected abstract onGlobal(use: GlobalUse, phase: Phase): void;
  protected abstract onStorage(place: Place, use: BrowserUse): void;
  /** `isMade`: the code names a value of the app's that the package made, and that others may share. */
  protected abstract onPackage(place: Place, referent: PackageReferent, isMade: boolean, phase: Phase): void;
  /** Gives `false` to leave out what the node holds. */
  protected abstract onNode(place: Place, phase: Phase): boolean;

  fail(place: Place, code: MountingCode): void {
    this.doubt ??= because(code, { code: excerpt(place.unit, place.node), where: this.flow.app.where(place) });
  }

  /** Sees each node of the code that it reads, and of the values that this names. */
  protected abstract onAnyNode(place: Place): void;

  private onShared(place: Place, access: Access, phase: Phase): void {
    const use = beside(place, access.top);
    const referent = referentAt(access.members.length ? use : place);
    const last = access.members.at(-1) ?? '';
    if (access.written) return this.fail(use, 'changes-shared');
    if (referent.kind === 'package') return this.onPackage(use, referent, false, phase);
    if (referent.kind !== 'value') return referent.kind === 'unknown' ? this.fail(use, 'not-understood') : undefined;
    const { module, name, value, members } = referent;
    if (this.flow.app.isMutable(value) || (access.called && MUTATING_METHODS.has(last) && members.length))
      return this.fail(use, 'changes-later');
    const whole = valueNamed(module, name);
    const maker = value.madeBy && referentOf(module, value.madeBy);
    const target = (members.length && definitionOf(use)) || whole;
    const isPlain = !members.length || PURE_METHODS.has(last) || isFunction(target?.node);
    // What wraps a component is read as that component. A store holds functions too, and is shared.
    if (maker?.kind === 'package' && (!unwrap(whole?.node) || storeAt(place))) this.onPackage(use, maker, true, phase);
    else if (access.called && !isPlain) this.fail(use, 'changes-shared');
    if (target) this.readValue(target, phase);
  }

  /** A module-level value was made long ago. Only its functions, and those that it names, can run now. */
  private readValue(place: Place, phase: Phase): void {
    if (this.isSeen(place, phase, 'value')) return;
    walk(place.node, (node) => {
      this.onAnyNode(beside(place, node));
      if (isFunction(node) || isClass(node) || place.unit.elements.at(node)) {
        this.read(beside(place, node), phase);
        return false;
      }
      const binding = place.unit.bindingOf(node);
      const referent = binding?.topLevel && binding.id !== node && referentAt(beside(place, node));
      const named = referent && referent.kind === 'value' && valueNamed(referent.module, referent.name);
      if (named) this.readValue(named, phase);
      else if (referent && referent.kind === 'package' && !accessFrom(node).called)
        this.onPackage(beside(place, node), referent, false, phase);
      return !this.doubt;
    });
  }

  private isSeen(place: Place, phase: Phase, as: string): boolean {
    const seen = this.seen.get(place.node) ?? new Set<string>();
    const isNew = !seen.has(`${phase} ${as}`);
    this.seen.set(place.node, seen.add(`${phase} ${as}`));
    if (this.seen.size > MAX_FUNCTIONS) this.doubt ??= because('too-many-paths');
    this.modules.add(place.module);
    return !!this.doubt || !isNew;
  }

  private onName(place: Place, phase: Phase): void {
    const { node, unit } = place;
    const binding = unit.bindingOf(node);
    if (binding && binding.id !== node) {
      if (binding.topLevel && (binding.reassigned || (binding.kind !== 'import' && isMutated(binding))))
        this.fail(place, 'changes-later');
      else if (binding.topLevel) this.onShared(place, accessFrom(node), phase);
      else this.onLocal(place, binding, accessFrom(node), phase);
    }
    if (!unit.globals.has(node)) return;
    const access = globalAccess(node);
    const use = beside(place, access.top);
    const storage = browserUse(unit, node);
    if (storage && isStorage(storage)) this.onStorage(use, storage);
    else if (access.written || !(PURE_GLOBALS.has(access.path[0]) || UNSEEN_GLOBAL.test(access.path.join('.'))))
      this.onGlobal({ ...use, access }, phase);
  }

  /** Reads a function, a class or a statement as code that runs. */
  read(place: Place, phase: Phase): void {
    if (this.isSeen(place, phase, 'code')) return;
    walk(place.node, (node: Node) => {
      const at = beside(place, node);
      if (this.doubt || (node !== place.node && !this.onNode(at, phase))) return false;
      if (node === place.node && !isFunction(node) && !this.onNode(at, phase)) return false;
      this.onAnyNode(at);
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') this.onName(at, phase);
      return true;
    });
  }
}
