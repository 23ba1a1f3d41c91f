// What a component holds but does not run when it mounts, and what its packages do then.
import { isPackageFile } from '../../common/paths';
import { weakly } from '../../common/traverse';
import type { App } from '../app';
import { componentOfElement } from '../app/components';
import { beside, type Place } from '../app/place';
import { conjuncts, guardsAround, inEffect, isEffectCall, OPEN_PROP, type Guard } from '../facts/conditions';
import { ownerOf } from '../facts/owner';
import { propRead } from '../facts/props';
import { openPropOf, staysMounted } from '../facts/surroundings';
import { contextAt, storeAt } from '../flow/shared-state';
import { STYLESHEET } from '../graph/vertex';
import {
  clientOf,
  hooksOf,
  isInKitList,
  isPurePackage,
  isReact,
  keepsToItself,
  kitOf,
  kitRoleOf,
  pureOf,
  routerOf,
} from '../packages';
import { isUsersProp } from '../packages/platform';
import { calleeName, closest, dottedName, isCall, isFunction, keyName, stringValue, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import type { MountingCode, PackageReferent } from './late-code';
import { isEmptyUnless } from './parents';

const REACT_HOOKS =
  /^use(State|Reducer|Ref|Memo|Callback|(Layout)?Effect|Id|Context|Transition|DeferredValue|DebugValue|ImperativeHandle|SyncExternalStore)$/;

/** A handler runs only when the user has come to the component, which is there by then. So does a mutation. */
export function isForUser({ unit, node }: Place): boolean {
  const slot = unit.elements.slotOf(node);
  const call = node.parent;
  return slot ? isUsersProp(slot.prop) : isCall(call) && call.callee !== node && calleeName(call) === 'useMutation';
}

/** It lies in a kit's closed content, or behind the prop that opens a dialog. */
export function isOnlyWhenOpen({ module, unit, node }: Place, closedBy: string | undefined): boolean {
  const around = unit.elements.slotOf(node);
  const parent = around?.prop === 'children' && around.element.type ? around.element : undefined;
  const opener = parent && openPropOf(parent);
  const component = parent && componentOfElement(module, parent);
  if (parent && component?.kind === 'package' && kitRoleOf(component) === 'content' && /Portal$/.test(component.name))
    return !staysMounted(parent);
  // The dialog that it hands its `open` to shows its children only then.
  if (
    parent &&
    opener &&
    parent.props.get(opener)?.type !== 'JSXAttribute' &&
    (closedBy || isEmptyUnless(module, parent, opener))
  )
    return true;
  const isOpen = ({ test, when }: Guard): boolean => {
    const prop = when ? propRead(unit, test) : undefined;
    return !!prop && (prop === closedBy || OPEN_PROP.test(prop));
  };
  return (
    !!closedBy &&
    /Statement$|Declaration$|^JSX(Element|Fragment)$|^CallExpression$/.test(node.type) &&
    guardsAround(node).flatMap(conjuncts).some(isOpen)
  );
}

/** A hook that starts with a module's variable, and adds its setter to that module's listeners, has missed nothing. */
export function catchesUpWithStore({ unit, node }: Place): boolean {
  const isEffectOrSeed = isEffectCall(node) || calleeName(node.parent) === 'useState';
  const hook = isEffectOrSeed && closest(node, isFunction);
  const seed =
    hook &&
    unit
      .within(hook, 'CallExpression')
      .find((call) => calleeName(call) === 'useState' && unit.bindingOf(call.arguments[0])?.reassigned);
  const setter =
    seed && 'id' in seed.parent && seed.parent.id?.type === 'ArrayPattern'
      ? unit.bindingOf(seed.parent.id.elements[1])
      : undefined;
  const subscription = setter?.references.find(
    ({ parent }) => /^(push|add)$/.test(calleeName(parent)) && inEffect(parent),
  );
  const effect = subscription && closest(subscription, isEffectCall);
  const isBookkeeping = (call: Node): boolean =>
    call === effect || /^(push|add|indexOf|splice|delete)$/.test(calleeName(call));
  return (
    !!effect && (node === effect || node.parent === seed) && unit.within(effect, 'CallExpression').every(isBookkeeping)
  );
}

/** A function in the object that a hook gives back. */
export function offeredBy(place: Place): Place | undefined {
  const { unit, node } = place;
  const isResult =
    node.parent.type === 'Property' &&
    node.parent.value === node &&
    node.parent.parent.parent.type === 'ReturnStatement';
  const fn = isResult && ownerOf(unit, node).startsWith('use') && unit.functionOf(node);
  return fn ? beside(place, fn) : undefined;
}

/** The classes that the app's own stylesheets fix to the window. */
const fixedClasses = weakly((app: App): Set<string> => {
  const sheets = new Set(
    app.analysed.flatMap(({ targets }) =>
      [...targets.values()].filter(({ kind, file }) => kind === 'stylesheet' && !isPackageFile(file)),
    ),
  );
  const rules = [...sheets].flatMap(({ file }) =>
    (app.graph.host.read(file) ?? '').split('}').filter((rule) => /position:\s*fixed/.test(rule)),
  );
  const selectors = rules.flatMap((rule) => (rule.split('{').at(-2) ?? '').split(','));
  return new Set([
    'fixed',
    'position-fixed',
    ...selectors.flatMap((selector) => /(?:^|[;\s])[.#]([\w-]+)\s*$/.exec(selector)?.[1] ?? []),
  ]);
});

/** It makes an element show over the page, wherever that stands. */
export function makesFloat(app: App, { unit, node }: Place): boolean {
  const text =
    node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.raw).join(' ') : stringValue(node);
  if (text === undefined)
    return (
      node.type === 'MemberExpression' &&
      referentIsStyles(unit, node) &&
      fixedClasses(app).has(keyName(node.property) ?? '')
    );
  if (text.length > 5000) return false;
  const holder = closest(node, ({ type }) => type === 'Property' || type === 'JSXAttribute');
  const name =
    holder?.type === 'Property' ? keyName(holder.key) : holder?.type === 'JSXAttribute' ? keyName(holder.name) : '';
  if (/^(position|pos)$/.test(name ?? '')) return text === 'fixed';
  return (
    /position:\s*fixed/.test(text) ||
    (/^(className|id)$/.test(name ?? '') &&
      text.split(/\s+/).some((word) => fixedClasses(app).has(word.replace(/^\w+:/, ''))))
  );
}

const referentIsStyles = (unit: Unit, node: Node): boolean => STYLESHEET.test(unit.importOf(node)?.request ?? '');

/** A kit's part that floats, unless it is told where to stand. */
export function floatsInKit({ request, name, members }: PackageReferent, { props }: Element): boolean {
  const position = stringValue(props.get('position'));
  return (
    isInKitList('floats', { request, name: [name, ...members].join('.') }) &&
    !/^(static|relative|absolute|sticky)$/.test(position ?? '')
  );
}

interface PackageOnMounting {
  doubt?: MountingCode;
  /** It reads a context or a store. */
  readsShared?: boolean;
  isQuery?: boolean;
  /** It has effects, through which it may hear from other users of its package. */
  hasEffects?: boolean;
}

/** `isMade`: the code names a value of the app's that the package made, and that others may share. */
export function packageOnMounting(
  app: App,
  place: Place,
  referent: PackageReferent,
  isMade: boolean,
  inEffect: boolean,
): PackageOnMounting {
  const { request, part } = referent;
  const { node, unit } = place;
  const name = isMade ? (dottedName(node).split('.').at(-1) ?? '') : (referent.members.at(-1) ?? referent.name);
  const call = isCall(node.parent) && node.parent.callee === node ? node.parent : undefined;
  const isHook = !!call && /^use([A-Z]|$)/.test(name);
  const isCalledByEffect = inEffect && !!call;
  if (isReact(request)) {
    const readsContext =
      isHook && (name === 'useContext' || (name === 'use' && !!contextAt(beside(place, call.arguments[0]))));
    if (
      (isHook && name === 'use' && !readsContext) ||
      (isMade && referent.name === 'lazy') ||
      (isMade && referent.members.includes('lazy'))
    )
      return { doubt: 'suspends' };
    return {
      readsShared: readsContext || name === 'useSyncExternalStore',
      doubt: (isHook ? !readsContext && !REACT_HOOKS.test(name) : name === 'flushSync') ? 'not-understood' : undefined,
    };
  }
  const hooks = hooksOf(request);
  const readsShared = isHook && !hooks?.own?.includes(name);
  if (isHook && (/Suspense/.test(name) || /\bsuspense:\s*true/.test(unit.textOf(call)))) return { doubt: 'suspends' };
  if (isHook && hooks?.queries?.includes(name)) return { readsShared, isQuery: true };
  if (pureOf(request)?.counts?.includes(name)) return { doubt: 'changes-later' };
  if (isPurePackage(request) || (isHook && storeAt(place))) return { readsShared };
  const chain = call
    ? unit.textOf(closest(call, ({ parent }) => !isCall(parent) && parent.type !== 'MemberExpression') ?? call)
    : '';
  const isRead =
    clientOf(request)?.reads?.some((method) => name === method || chain.includes(`.${method}(`)) &&
    !/\.(insert|update|upsert|delete|rpc)\(/.test(chain);
  if (call && isRead) return {};
  if (isCalledByEffect && isMade) return { doubt: 'changes-shared' };
  if (
    keepsToItself({ request, name: isMade ? referent.name : [referent.name, ...referent.members].join('.') }) &&
    !isCalledByEffect
  )
    return { readsShared };
  const isKnown = kitOf(request) || hooks || routerOf(request);
  const reach = part && !isKnown ? app.packageText.reachOf(part) : undefined;
  if (!reach || reach.outward) return { doubt: 'acts-on-page' };
  // A hook has no node of its own to listen on.
  if ((isHook || isCalledByEffect) && reach.listens) return { doubt: 'misses-events' };
  if (isHook && reach.suspends) return { doubt: 'suspends' };
  const isRendered = !!unit.elements.typedBy(node) || !!unit.elements.typedBy(node.parent);
  if (isRendered && reach.floats) return { doubt: 'floats' };
  return { readsShared, hasEffects: isCalledByEffect || ((isHook || isRendered) && reach.hasEffects) };
}
