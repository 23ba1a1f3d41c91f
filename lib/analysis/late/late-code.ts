import { definitionOf, referentAt, unwrap } from '../app/links';
import { beside, keyOf, valueNamed, type Place } from '../app/place';
import { isMutated } from '../facts/functions/bindings';
import { MUTATING_METHODS, PURE_GLOBALS, PURE_METHODS } from '../facts/functions/vocabulary';
import { globalAccess, storageUse, type StorageUse } from '../facts/storage';
import { referentOf, type Referent } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { accessFrom, isClass, isFunction, type Access, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import { walk } from '../syntax/walk';

export type PackageReferent = Extract<Referent, { kind: 'package' }>;
export type GlobalUse = Place & { access: ReturnType<typeof globalAccess> };

const MAX_FUNCTIONS = 600;

/** They wait, or tell no one on the page. */
const UNSEEN_GLOBAL =
  /^(console|(set|clear)(Timeout|Interval)|(request|cancel)(AnimationFrame|IdleCallback)|queueMicrotask|AbortController|navigator\.(sendBeacon|language|languages|userAgent|platform)|location\.(origin|protocol|host|hostname))(\.|$)/;

/**
 * Reads all the code that would run late, through the app's own helpers. The first thing in it that is not understood
 * is the doubt. A kind of split says what it understands of locals, globals, storage and packages.
 */
export abstract class LateCode<Phase> {
  doubt?: string;
  /** The modules that it reads. */
  readonly modules = new Set<Analysed>();
  private readonly seen = new Set<string>();

  constructor(protected readonly knowledge: Knowledge) {}

  protected abstract onLocal(place: Place, binding: Binding, access: Access, phase: Phase): void;
  protected abstract onGlobal(use: GlobalUse, phase: Phase): void;
  protected abstract onStorage(place: Place, use: StorageUse): void;
  /** `isMade`: the code names a value of the app's that the package made, and that others may share. */
  protected abstract onPackage(place: Place, referent: PackageReferent, isMade: boolean, phase: Phase): void;
  /** Gives `false` to leave out what the node holds. */
  protected abstract onNode(place: Place, phase: Phase): boolean;

  fail({ module, unit, node }: Place, why: string): void {
    const text = unit.textOf(node).replace(/\s+/g, ' ').slice(0, 50);
    this.doubt ??= `\`${text}\` (${this.knowledge.app.pathOf(module).slice(1)}:${unit.lineOf(node)}) ${why}`;
  }

  private onShared(place: Place, access: Access, phase: Phase): void {
    const use = beside(place, access.top);
    const referent = referentAt(access.members.length ? use : place);
    const last = access.members.at(-1) ?? '';
    if (access.written) return this.fail(use, 'changes what other code shares');
    if (referent.kind === 'package') return this.onPackage(use, referent, false, phase);
    if (referent.kind !== 'value')
      return referent.kind === 'unknown' ? this.fail(use, 'cannot be followed') : undefined;
    const { module, name, value, members } = referent;
    if (this.knowledge.app.isMutable(value) || (access.called && MUTATING_METHODS.has(last) && members.length))
      return this.fail(use, 'is shared state that changes');
    const whole = valueNamed(module, name);
    const maker = value.madeBy && referentOf(module, value.madeBy);
    const target = (members.length && definitionOf(use)) || whole;
    const isPlain = !members.length || PURE_METHODS.has(last) || isFunction(target?.node);
    if (maker?.kind === 'package' && !unwrap(whole?.node)) this.onPackage(use, maker, true, phase);
    else if (access.called && !isPlain) this.fail(use, 'is a method of an object that other code shares');
    if (target) this.readValue(target, phase);
  }

  /** A module-level value was made long ago. Only its functions, and those that it names, can run now. */
  private readValue(place: Place, phase: Phase): void {
    if (this.isSeen(place, phase, 'value')) return;
    walk(place.node, (node) => {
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
    const key = `${keyOf(place)} ${phase} ${as}`;
    if (this.seen.size > MAX_FUNCTIONS) this.doubt ??= 'it runs too much code to follow';
    this.modules.add(place.module);
    return !!this.doubt || this.seen.has(key) || !this.seen.add(key);
  }

  private onName(place: Place, phase: Phase): void {
    const { node, unit } = place;
    const binding = unit.bindingOf(node);
    if (binding && binding.id !== node) {
      if (binding.topLevel && (binding.reassigned || (binding.kind !== 'import' && isMutated(binding))))
        this.fail(place, 'is shared state that changes');
      else if (binding.topLevel) this.onShared(place, accessFrom(node), phase);
      else this.onLocal(place, binding, accessFrom(node), phase);
    }
    if (!unit.globals.has(node)) return;
    const access = globalAccess(node);
    const use = beside(place, access.top);
    const storage = storageUse(unit, node);
    if (storage) this.onStorage(use, storage);
    else if (access.written || !(PURE_GLOBALS.has(access.path[0]) || UNSEEN_GLOBAL.test(access.path.join('.'))))
      this.onGlobal({ ...use, access }, phase);
  }

  /** Reads a function, a class or a statement as code that runs. */
  read(place: Place, phase: Phase): void {
    if (this.isSeen(place, phase, 'code')) return;
    walk(place.node, (node: Node) => {
      const at = beside(place, node);
      if (this.doubt || (node !== place.node && !this.onNode(at, phase))) return false;
      if (node === place.node && !isFunction(node)) this.onNode(at, phase);
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') this.onName(at, phase);
      return true;
    });
  }
}
