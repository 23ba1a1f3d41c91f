import type { Reason } from '../../reasons';
import { referentAt, unwrap } from '../app/links';
import { beside, type Place } from '../app/place';
import type { BrowserUse } from '../facts/browser';
import { guardsAround, isEffectCall, type Guard } from '../facts/conditions';
import { marksOfLookup } from '../facts/looks';
import { openPropOf } from '../facts/surroundings';
import type { Flow } from '../flow';
import { usesOf } from '../flow/forward';
import { BROWSER_GLOBALS, PURE_METHODS, words } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  closest,
  COMPUTED,
  contains,
  dottedName,
  isCall,
  isCallee,
  isClass,
  isFunction,
  pathOf,
  propertiesOf,
  stringValue,
  type Access,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { hasProp, type Element } from '../syntax/elements';
import type { Binding } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { LateCode, type GlobalUse, type MountingCode, type PackageReferent } from './late-code';
import { accumulates, addsForEachInput, isGivenWhatChanges, remembers } from './memory';
import {
  catchesUpWithStore,
  floatsInKit,
  isForUser,
  isOnlyWhenOpen,
  makesFloat,
  offeredBy,
  packageOnMounting,
} from './on-mounting';
import { holderOf, isHelpersParameter } from './ownership';

/** A render is pure, by React's own rules. Effects, ref callbacks and what they start are not. */
type Phase = 'render' | 'effect';

/** They act on the page beyond the place where they stand. */
const OUTWARD_TAGS = words('title meta link style script base dialog audio');
/** These seldom come, and a component reads what they announce when it mounts. */
const AMBIENT = /^(resize|orientationchange|visibilitychange|o(n|ff)line)$/;
const STEADY_GLOBAL =
  /^(fetch|inner(Width|Height)|devicePixelRatio|matchMedia|getComputedStyle|(Intersection|Resize)Observer|Image|Headers|Request|FormData|performance\.now|removeEventListener|document\.(removeEventListener|createElement|visibilityState|hidden)|navigator\.onLine|scroll[XY]|page[XY]Offset)(\.|$)/;
/** What leads from a component's own node to the rest of the page. */
const LEAVES_NODE =
  /^(focus|select|click|play|submit|requestSubmit|show\w*|scrollIntoView|dispatchEvent|closest|form|ownerDocument|getRootNode|offset(Parent|Top)|(parent|next|previous)[A-Z]\w*|remove|before|after)$/;
const CALLS_LATER = /^(then|catch|finally|set(Timeout|Interval)|requestAnimationFrame|addEventListener)$/;
const KEEPS_FIRST = /^use(State|Reducer|Ref)$/;

const isLifecycle = (name: string): boolean => /^(UNSAFE_)?component(Did|Will)\w+$/.test(name);

/** A listener that comes late has missed nothing: it hears what is ambient, or the scroll and is also called at once. */
function catchesUp(unit: Unit, { arguments: [type, listener] }: CallNode): boolean {
  const event = stringValue(type) ?? '';
  return AMBIENT.test(event) || (event === 'scroll' && !!unit.bindingOf(listener)?.references.some(isCallee));
}

/** Shows that nothing which a component runs on mounting can be seen from outside, or depends on when it mounts. */
export class Mounting extends LateCode<Phase> {
  readonly tags = new Set<string>();
  readonly packages: { place: Place; referent: PackageReferent }[] = [];
  /** Its lookups in the document, which must find only its own nodes. */
  readonly lookups: { place: Place; marks: string[] }[] = [];
  /** It reads a context or a store. */
  private readsShared = false;
  /** Code whose result depends on the inputs that the component has had since it mounted. */
  private remembers?: Place;
  /** The same of its props, of which a stand-in gives it only the first and the present ones. */
  private addsUp?: Place;
  private callsHookResult?: Place;
  /** The parameters of helpers and hooks that an effect calls. What is handed to them runs too. */
  private readonly calledParameters: [Place, Binding][] = [];
  /** The first doubt that a guard has set aside. */
  private guarded?: [Place, MountingCode];
  /** The functions that its hooks give back. They run only if an effect calls one. */
  private readonly offered: Place[] = [];
  /** Its queries, which must be its own. */
  readonly queries: Place[] = [];

  /** `closedBy`: it is a dialog that mounts with this prop false, so what it shows when open does not run. */
  constructor(
    flow: Flow,
    private readonly closedBy?: string,
  ) {
    super(flow);
  }

  /** `mentions` are its sites. What it is given there mounts with it. */
  prove(component: Place | undefined, mentions: Place[]): Reason | undefined {
    if (component) this.read(beside(component, unwrap(component.node) ?? component.node), 'render');
    const own = new Set(this.modules);
    for (const mention of mentions) {
      const { unit, node } = mention;
      const element = unit.elements.typedBy(node);
      const given = [...(element?.props.values() ?? []), ...(element?.children ?? [])];
      const rendered = (this.closedBy ? [] : given).filter(
        (value) => unit.elements.within(unit.valueOf(value)).length || unit.refOf(value),
      );
      const parts = component || !element ? rendered.map((value) => unit.valueOf(value)) : [element.node];
      for (const part of parts.filter((value) => !isForUser(beside(mention, value))))
        this.read(beside(mention, part), 'render');
      if (!own.has(mention.module) && !parts.some((part) => unit.elements.within(part).length))
        this.modules.delete(mention.module);
    }
    const seen = new Set<Node>();
    for (const [use, parameter] of this.calledParameters)
      if (!seen.has(use.node) && seen.add(use.node)) this.readArguments(use, parameter);
    for (const fn of this.callsHookResult ? this.offered : []) this.read(fn, 'effect');
    if (this.callsHookResult && this.readsShared) this.fail(this.callsHookResult, 'tells-others');
    if (this.remembers && this.readsShared) this.fail(this.remembers, 'remembers');
    // The guard's state may be shared, or given, and so have changed already.
    const isGiven = mentions.some(({ unit, node }) =>
      [...(unit.elements.typedBy(node)?.props.values() ?? [])].some(({ type }) => type !== 'Literal'),
    );
    if (this.addsUp && !this.closedBy && mentions.some(isGivenWhatChanges)) this.fail(this.addsUp, 'remembers');
    if (this.guarded && (this.readsShared || isGiven) && !this.closedBy) super.fail(...this.guarded);
    return this.doubt;
  }

  /** Code that waits for the user to change the component's own state does not run on mounting. */
  override fail(place: Place, code: MountingCode): void {
    const guards: Guard[] = [];
    for (let node: Node | undefined = place.node; node && !this.doubt; node = closest(node, isFunction))
      guards.push(...guardsAround(node));
    if (this.flow.values.barrier(place.module, guards) === 'shut') this.guarded ??= [place, code];
    else super.fail(place, code);
  }

  protected onAnyNode(place: Place): void {
    if (!this.closedBy && makesFloat(this.flow.app, place)) this.fail(place, 'floats');
  }

  private readArguments(use: Place, { declaration, id }: Binding): void {
    const index = (declaration as FunctionNode).params.findIndex((parameter) => contains(parameter, id));
    for (const { kind, place } of usesOf(this.flow.links, beside(use, declaration))) {
      if (!this.modules.has(place.module) || !place.node.parent) continue;
      if (kind !== 'called' || !isCall(place.node)) return this.fail(use, 'not-understood');
      const given = place.node.arguments[index];
      for (const node of given?.type === 'ObjectExpression' ? propertiesOf(given).values() : given ? [given] : []) {
        const binding = place.unit.bindingOf(pathOf(node).root);
        if (!binding || binding.topLevel) this.read(beside(place, node), 'effect');
        else
          this.onLocal(
            beside(place, pathOf(node).root),
            binding,
            { ...accessFrom(pathOf(node).root), called: true },
            'effect',
          );
      }
    }
  }

  private onElement(place: Place, element: Element): void {
    const { tag, type, props } = element;
    const name = beside(place, type ?? element.node);
    const referent = type && referentAt(name);
    const opener = openPropOf(element);
    const isInSvg = place.unit.elements.around(element.node).some((slot) => slot.element.tag === 'svg');
    if (!this.closedBy && referent?.kind === 'package' && floatsInKit(referent, element)) this.fail(name, 'floats');
    if (tag || referent?.kind === 'package') this.tags.add(tag ?? '*');
    if (hasProp(element, 'autoFocus')) this.fail(name, 'acts-on-page');
    else if ((tag && OUTWARD_TAGS.has(tag) && !isInSvg && (tag !== 'dialog' || opener)) || (tag && props.has('form')))
      this.fail(name, 'acts-on-page');
    else if (referent?.kind === 'package' && opener && props.get(opener)?.type === 'JSXAttribute')
      this.fail(name, 'floats');
  }

  protected onNode(place: Place, phase: Phase): boolean {
    const { node, unit } = place;
    const { parent } = node;
    const element = unit.elements.at(node);
    const prop = unit.elements.slotOf(node)?.prop;
    if (isForUser(place) || isOnlyWhenOpen(place, this.closedBy) || catchesUpWithStore(place)) return false;
    if (node.type === 'ThrowStatement' && phase === 'render' && !/Error/.test(calleeName(node.argument)))
      this.fail(place, 'suspends');
    const offered = phase === 'render' && offeredBy(place);
    if (offered) return !this.offered.push(offered);
    if (element) this.onElement(place, element);
    if (node.type === 'ThisExpression') this.onThis(place, phase);
    if (
      node.type === 'ArrayExpression' &&
      /^use[A-Z]/.test(calleeName(parent)) &&
      !KEEPS_FIRST.test(calleeName(parent))
    )
      return false;
    if (remembers(place)) this.remembers ??= place;
    const startsEffect =
      (isEffectCall(parent) && isCall(parent) && parent.arguments[0] === node) ||
      (prop !== undefined && (/^on[A-Z]/.test(prop) || (prop === 'ref' && !!unit.functionOf(node)))) ||
      (parent.type === 'MethodDefinition' && isLifecycle(dottedName(parent.key)));
    if (startsEffect && phase === 'render') {
      this.read(place, 'effect');
      return false;
    }
    // A function with a name is read where it is mentioned, in the phase of that mention.
    const holder = calleeName(parent) === 'useCallback' ? parent.parent : parent;
    const isMethod =
      'static' in parent &&
      !/^(constructor|render|should\w+|get[A-Z]\w+)$/.test(dottedName(parent.key ?? parent)) &&
      !startsEffect;
    return (
      !isFunction(node) || !(node.type === 'FunctionDeclaration' || holder.type === 'VariableDeclarator' || isMethod)
    );
  }

  private onThis(place: Place, phase: Phase): void {
    const { top, members, called, written } = accessFrom(place.node);
    const owner = closest(place.node, isClass);
    const use = beside(place, top);
    const method = owner?.body.body.find((member) => 'key' in member && dottedName(member.key) === members[0]);
    const body = method && 'value' in method ? method.value : undefined;
    const inConstructor = closest(top, (at) =>
      at.type === 'PropertyDefinition' ? !isFunction(at.value) : 'kind' in at && at.kind === 'constructor',
    );
    if (members[0] === 'context') this.readsShared = true;
    if (body && isFunction(body))
      return members[1] === 'bind' && inConstructor ? undefined : this.read(beside(place, body), phase);
    if (phase === 'render' || members[0] === 'setState') return;
    const isGiven = /^(props|context)$/.test(members[0]) || !members.length;
    if (isGiven && (written || !members.length || (called && !PURE_METHODS.has(members[members.length - 1]))))
      this.fail(use, 'tells-others');
    else if (members.some((member) => LEAVES_NODE.test(member))) this.fail(use, 'acts-on-page');
  }

  protected onLocal(place: Place, binding: Binding, { top, members, called, written }: Access, phase: Phase): void {
    const { unit, node } = place;
    const use = beside(place, top);
    const fn = unit.functionOf(node);
    if (fn) return this.read(beside(place, fn), phase);
    const owner = holderOf(place, binding);
    if (written && members.length && owner === 'given') return this.fail(use, 'changes-shared');
    if (phase === 'render') return;
    if (accumulates(place)) this.remembers ??= use;
    if (addsForEachInput(place)) this.addsUp ??= use;
    // A function that is handed on, as in `then(onDone)`, is called too.
    const isHandedOn = !members.length && (isEffectCall(top.parent) || CALLS_LATER.test(calleeName(top.parent)));
    const acts = isHandedOn || (called && !(members.length && PURE_METHODS.has(members[members.length - 1])));
    if (acts && isHelpersParameter(binding)) this.calledParameters.push([use, binding]);
    else if (acts && owner === 'given') this.fail(use, 'tells-others');
    else if (acts && owner === 'hook') this.callsHookResult ??= use;
    else if (members.some((member) => LEAVES_NODE.test(member))) this.fail(use, 'acts-on-page');
  }

  /** A global that the page's HTML provides, such as its configuration, and that the app only reads. */
  private isPagesData(name: string): boolean {
    const isPlatforms = BROWSER_GLOBALS.has(name) || name === COMPUTED;
    return !isPlatforms && !this.flow.browser.conflictsOf({ area: `window.${name}`, writes: false }).length;
  }

  protected onGlobal(use: GlobalUse): void {
    const { path, top, called, written } = use.access;
    const name = path.join('.');
    const call = called && isCall(top.parent) ? top.parent : undefined;
    const marks = call && path[0] === 'document' ? marksOfLookup(use.unit, call) : undefined;
    const isProbe = top.parent.type === 'UnaryExpression' && top.parent.operator === 'typeof';
    const isWrite = name === 'fetch' && /\bmethod\s*:\s*(?!['"]GET)/i.test(use.unit.textOf(top.parent));
    if (marks && !accessFrom(call as Node).members.some((member) => LEAVES_NODE.test(member)))
      this.lookups.push({ place: use, marks });
    else if (call && /^(document\.)?addEventListener$/.test(name)) {
      if (!catchesUp(use.unit, call)) this.fail(beside(use, call), 'misses-events');
    } else if (name === 'document.body' && calleeName(top.parent) === 'createPortal') return;
    else if (isWrite) this.fail(use, 'tells-others');
    else if (written || !(isProbe || STEADY_GLOBAL.test(name) || (!called && this.isPagesData(path[0]))))
      this.fail(use, 'acts-on-page');
  }

  protected onStorage(place: Place, use: BrowserUse): void {
    if (use.writes) this.fail(place, 'changes-shared');
    else if (this.flow.browser.conflictsOf(use).length) this.fail(place, 'changes-later');
  }

  protected onPackage(place: Place, referent: PackageReferent, isMade: boolean, phase: Phase): void {
    if (this.flow.outlets.isSilent(referent)) return;
    const found = packageOnMounting(this.flow.app, place, referent, isMade, phase === 'effect');
    this.readsShared ||= !!found.readsShared;
    if (found.doubt) this.fail(place, found.doubt);
    if (found.isQuery) this.queries.push(beside(place, place.node.parent));
    if (found.hasEffects) this.packages.push({ place, referent });
  }
}
