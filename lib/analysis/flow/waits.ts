import { componentOf } from '../app/components';
import type { Links } from '../app/links';
import { beside, keyOf, runnerOf, type Place } from '../app/place';
import { withImports } from '../app/traits';
import { anchorOf, AWAIT, CALLBACK, isContinuation, type Anchor } from '../facts/anchors';
import { FunctionTraits } from '../facts/functions/what-a-call-does';
import { looksEmptyWhenClosed, openPropOf } from '../facts/surroundings';
import type { Analysed } from '../graph/vertex';
import { isEmptyUnless } from '../late/parents';
import {
  calleeName,
  closest,
  COMPUTED,
  dottedName,
  isCall,
  isClass,
  isFunction,
  stringValue,
  type Node,
} from '../syntax/ast';
import { isOptedOut } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { walk } from '../syntax/walk';
import { calledProp, heldTypes, isUserEvent } from './events';
import { usesOf, type Handover, type Trail, type Use } from './forward';
import { conjuncts, guardsAround, isRuledOut, shutAtFirst, type Guard } from './guards';

/** A point at which the app can wait for a chunk and not notice. */
export interface Wait {
  module: Analysed;
  anchor: Anchor;
  /** For a prop: the events that are held. `intent` holds none, and only starts the fetch. */
  types?: string[];
  /** The prop's value is the function that is called, and whether a package calls it. */
  isCallback?: boolean;
  isPackages?: boolean;
}

/** What stands between the start of the app and some code. */
export interface Paths {
  waits: Wait[];
  /** Why some path passes no wait point. */
  unheld?: string;
  /** That is for more than a package which might call a prop with no event. */
  isCertain?: boolean;
  /** Why some path needs no user, and so may be part of the first view. */
  unprompted?: string;
  /** The modules whose state decides whether the code runs. */
  deciders: Analysed[];
}

export interface Seeking {
  /** Only events are held: no `await` or callback waits longer, and no branch is taken for a wait point. */
  eventsOnly?: boolean;
  /** Without the whole app, only this module can be edited. */
  host: Analysed;
}

const MAX_STEPS = 3000;
const USER_EVENT = /^(key|mouse|pointer|touch|click|dblclick|contextmenu|paste|drop|change)/;
const NOT_ALWAYS = /^(Conditional|Logical)Expression$|^(?!Expression|Return)\w+Statement$/;

/** For each plan, the components and effects that are known to run with no user. */
const rendersAtStart = new WeakMap<Links, Set<string>>();
const traitsIn = new WeakMap<Unit, FunctionTraits>();

/** An `await` that has ended on every path to this node. */
function awaitBefore(node: Node): Node | undefined {
  for (let at = node; at.parent && !isFunction(at); at = at.parent) {
    const { parent } = at;
    const siblings =
      parent.type === 'BlockStatement' ? parent.body : parent.type === 'SwitchCase' ? parent.consequent : [];
    let found: Node | undefined;
    for (const before of siblings.filter(({ end }) => end <= at.start)) {
      walk(before, (inner) => {
        if (inner.type === 'AwaitExpression') found = inner.argument;
        return !isFunction(inner) && !NOT_ALWAYS.test(inner.type) && !('optional' in inner && inner.optional);
      });
    }
    if (found) return found;
  }
  return undefined;
}

/** Walks back from some code, through all that can run it, to the wait points on the way. */
class Tracer {
  readonly paths: Paths = { waits: [], deciders: [] };

  constructor(
    private readonly links: Links,
    private readonly seeking: Seeking,
    private readonly seen = new Set<string>(),
    private readonly budget = { steps: MAX_STEPS },
  ) {}

  private where({ module, unit, node }: Place): string {
    return `${this.links.app.pathOf(module).slice(1)}:${unit.lineOf(node)}`;
  }

  private fail(reason: string, hasWaited: boolean): void {
    if (!hasWaited) this.slip(reason);
    this.paths.unprompted ??= reason;
  }

  private slip(reason: string): void {
    this.paths.unheld ??= reason;
    this.paths.isCertain = true;
  }

  private include({ waits, deciders, unheld, isCertain }: Paths): void {
    this.paths.waits.push(...waits);
    this.paths.deciders.push(...deciders);
    this.paths.unheld ??= unheld;
    this.paths.isCertain ||= isCertain;
  }

  private wait(place: Place, kind: string, more: Partial<Wait> = {}): boolean {
    const { module, unit, node } = place;
    const { app } = this.links;
    const anchor = anchorOf(unit, kind, node);
    const canEdit = (app.whole || module === this.seeking.host) && !app.frozenBecause(module) && !isOptedOut(node);
    if (canEdit && anchor.index >= 0) this.paths.waits.push({ module, anchor, ...more });
    return canEdit && anchor.index >= 0;
  }

  /** A guard that only held events open is as good as a wait point. */
  isBehind(guards: Guard[], hasWaited: boolean): boolean {
    let best: Paths | undefined;
    for (const guard of guards) {
      const key = `guard ${keyOf(guard.test)} ${guard.when} ${guard.label?.start} ${hasWaited}`;
      if (this.seen.has(key)) return true;
      const shut = shutAtFirst(this.links, guard);
      if (!shut) continue;
      const inner = new Tracer(this.links, this.seeking, new Set([...this.seen, key]), this.budget);
      inner.paths.deciders.push(guard.test.module, ...shut.holders);
      for (const opener of shut.openers) inner.use(opener, hasWaited);
      if (!inner.paths.unprompted && (!best || best.unheld)) best = inner.paths;
      if (best && !best.unheld) break;
    }
    if (best) this.include(best);
    return !!best;
  }

  /** The `open` props of the closed dialogs that hold this node, as a child or in another prop. */
  private dialogsAround(place: Place): Guard[] {
    const { module, unit, node } = place;
    return unit.elements.around(node).flatMap(({ element }) => {
      const prop = openPropOf(element);
      const component = element.type && componentOf(module, unit.refOf(element.type));
      const isDialog = prop && component && looksEmptyWhenClosed(unit, element) && isEmptyUnless(component, prop);
      return isDialog ? conjuncts({ test: beside(place, element.props.get(prop) as Node), when: true }) : [];
    });
  }

  private prop(use: Extract<Use, { kind: 'prop' }>, hasWaited: boolean): void {
    const { place, trail } = use;
    const held = heldTypes(this.links.app, use);
    const isUsers = isUserEvent(calledProp(use));
    const at: Omit<Handover, 'element'> | undefined = trail.shared ?? (use.isSpread ? trail.last : use);
    const mark = (types: string[]): boolean =>
      !!at &&
      this.wait(at.place, at.prop, { types, isCallback: !at.path.length && !hasWaited, isPackages: held.isPackages });
    // A link may end the page before a longer wait is over.
    const leavesPage = use.element.props.has('href') && !use.element.props.has('target') && !held.doubt;
    if (hasWaited && isUsers) return void mark(leavesPage ? held.types : ['intent']);
    if (!held.doubt && mark(held.types)) return;
    if (!this.seeking.eventsOnly) {
      if (this.isBehind(this.dialogsAround(place), hasWaited)) return;
      // Whatever calls the prop, the element is made first.
      const made = new Tracer(this.links, this.seeking, new Set(this.seen), this.budget);
      made.position(place, {}, hasWaited);
      if (!made.paths.unheld && !made.paths.unprompted) return this.include(made.paths);
    }
    const reason = `${held.doubt ?? `${use.prop} cannot be marked`} (${this.where(place)})`;
    if (!isUsers) this.fail(reason, hasWaited);
    else if (held.isPackages && !at?.path.length && !this.seeking.eventsOnly && mark(['click']))
      this.paths.unheld ??= reason;
    else this.slip(reason);
  }

  use(use: Use, hasWaited: boolean): void {
    const { place, trail, path } = use;
    const { node, unit } = place;
    if (use.kind === 'prop') return this.prop(use, hasWaited);
    if (use.kind === 'rendered' && !this.seeking.eventsOnly && this.isBehind(this.dialogsAround(place), hasWaited))
      return;
    if (use.kind === 'escapes' && this.seeking.eventsOnly) this.throughHook(use, hasWaited);
    const canWait = use.kind === 'escapes' && !path.length && !this.seeking.eventsOnly && !hasWaited;
    if (canWait && isContinuation(unit, node) && this.wait(place, CALLBACK)) return this.position(place, trail, true);
    const event =
      calleeName(node.parent) === 'addEventListener' && isCall(node.parent) && stringValue(node.parent.arguments[0]);
    const isOffered =
      node.parent?.type === 'AssignmentExpression' && /^window\.(?!on)\w+$/.test(dottedName(node.parent.left));
    if (!isOffered && !(event && USER_EVENT.test(event))) this.position(place, trail, hasWaited);
    else if (!hasWaited && !this.isGuarded(place, hasWaited))
      this.slip(`other code may call it at any time (${this.where(place)})`);
  }

  /** What a package's hook is given may run when any part of its result is called, as `onSuccess` does after `mutate`. */
  private throughHook({ place, trail }: Use, hasWaited: boolean): void {
    const call = place.node.parent;
    const key = `hook ${keyOf(place)}`;
    if (!isCall(call) || !/^use[A-Z]/.test(calleeName(call)) || this.seen.has(key)) return;
    this.seen.add(key);
    for (const use of usesOf(this.links, beside(place, call), [COMPUTED], trail)) this.use(use, hasWaited);
  }

  private isGuarded(place: Place, hasWaited: boolean): boolean {
    return !this.seeking.eventsOnly && this.isBehind(guardsAround(place), hasWaited);
  }

  /** A wait may outlast the user's gesture, which some calls need. */
  private gestureIn({ module, unit, node }: Place): string | undefined {
    if (!isFunction(node) || unit.elements.within(node).length || /\buse[A-Z]\w*\(/.test(unit.textOf(node)))
      return undefined;
    const traits = traitsIn.get(unit) ?? new FunctionTraits(unit);
    traitsIn.set(unit, traits);
    return withImports(module, traits.of(node)).urgent;
  }

  callers(fn: Place, trail: Trail, hasWaited: boolean, guards: Guard[] = []): void {
    for (const use of usesOf(this.links, fn, [], trail))
      if (use.kind !== 'called' || !isRuledOut(guards, fn, use.place)) this.use(use, hasWaited);
  }

  position(place: Place, trail: Trail, hasWaited: boolean): void {
    const { node } = place;
    const runner = runnerOf(node);
    const key = `${keyOf(place)} ${hasWaited} ${trail.shared && keyOf(trail.shared.place)}`;
    if (this.seen.has(key) || (this.paths.unprompted && !this.seeking.eventsOnly)) return;
    this.seen.add(key);
    if (--this.budget.steps < 0) return this.fail('too many paths lead to it', hasWaited);
    if (!node.parent) return this.fail(`code that Phantom cannot see may use it (${this.where(place)})`, hasWaited);
    if (!runner) return this.fail(`it is reached at start-up (${this.where(place)})`, hasWaited);
    const fn = beside(place, isFunction(runner) ? runner : (closest(runner, isClass) as Node));
    const gesture = this.gestureIn(fn);
    if (gesture) this.slip(gesture);
    if (gesture && this.seeking.eventsOnly) return;
    const isRendering =
      place.unit.elements.within(fn.node).length > 0 || /^use(\w*Effect|Memo)$/.test(calleeName(fn.node.parent));
    if (isRendering && this.isGuarded(place, hasWaited)) return;
    const known = rendersAtStart.get(this.links) ?? new Set<string>();
    const reason = `a render or an effect reaches it (${this.where(place)})`;
    const isRemembered = isRendering && !this.seeking.eventsOnly;
    if (isRemembered && known.has(keyOf(fn))) return this.fail(reason, hasWaited);
    const awaited = !hasWaited && !this.seeking.eventsOnly && awaitBefore(node);
    const waits = !!awaited && this.wait(beside(place, awaited), AWAIT);
    const before = this.paths.unprompted;
    this.callers(fn, trail, hasWaited || waits, guardsAround(place));
    // Of all the steps back to the entry, the one that a reader can act on is the last that is no render.
    if (!before && this.paths.unprompted && isRendering) {
      if (isRemembered && this.budget.steps > 0) rendersAtStart.set(this.links, known.add(keyOf(fn)));
      if (this.paths.unheld === this.paths.unprompted) this.paths.unheld = reason;
      this.paths.unprompted = reason;
    }
  }
}

/** The paths to the code at these places. */
export function pathsTo(links: Links, places: Place[], seeking: Seeking): Paths {
  const tracer = new Tracer(links, seeking);
  for (const place of places) tracer.position(place, {}, false);
  return tracer.paths;
}

/** The paths by which one of these guards is opened. Nothing, if each may open with no user. */
export function pathsThrough(links: Links, guards: Guard[], seeking: Seeking): Paths | undefined {
  const tracer = new Tracer(links, seeking);
  return tracer.isBehind(guards.flatMap(conjuncts), false) ? tracer.paths : undefined;
}
