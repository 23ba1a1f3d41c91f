// What a call gives a visitor who has just arrived.
import { memoize } from '../../common/traverse';
import { functionAt, unwrap } from '../app/links';
import { beside, byPlace, type Place } from '../app/place';
import { browserUse, isStorage } from '../facts/browser';
import { initialiserOf } from '../facts/functions/bindings';
import { calleeName, dottedName, isClass, isFunction, pathOf, type CallNode } from '../syntax/ast';
import { FirstHooks } from './first-hooks';
import { ofSearch } from './first-searches';
import { isSessionCall, type FirstState } from './first-state';
import type { Path } from './forward';
import { contextAt, storeAt, storeOfGetter, usesOfContext } from './shared-state';
import { FROM_STORAGE, isVague, RESTORED, UNKNOWN, type Evaluator, type Scope, type Value } from './values';

/** They give what their first argument is. */
const SAME =
  /^(freeze|observable|makeAutoObservable|proxy|useSnapshot|useDeferredValue|atom|useAtomValue|useRecoilValue)$/;

export class FirstCalls {
  private readonly hooks: FirstHooks;

  constructor(
    private readonly values: Evaluator,
    private readonly state: FirstState,
  ) {
    this.hooks = new FirstHooks(values, state);
  }

  /** The result of a function of the app's, given these arguments. */
  private ofOwn(fn: Place, given: (index: number, path: Path) => Value[], path: Path, outer?: Scope): Value[] {
    const isPlain = isFunction(fn.node) && !fn.node.params.length;
    return this.values.ofResults(fn, path, isPlain ? outer : { fn: fn.node, given, outer });
  }

  private ofContext(context: Place<CallNode>, path: Path): Value[] {
    const { providers, others } = usesOfContext(this.values.links, context);
    if (others.some(({ node }) => !node.parent)) return [UNKNOWN];
    const given = providers.map(({ place, element }) => beside(place, element.props.get('value') ?? element.node));
    const sources = given.length ? given : context.node.arguments.map((node) => beside(context, node));
    return sources.flatMap((source) => this.values.of(source, path));
  }

  private readonly contexts = byPlace((context: Place<CallNode>) =>
    memoize((key: string) => this.ofContext(context, key ? key.split('\n') : []), []),
  );

  /** `useStore((state) => state.open)`, where `read` gives a part of the state. */
  private ofSelector(selector: Place | undefined, read: (path: Path) => Value[], path: Path, scope?: Scope): Value[] {
    const fn = selector && (functionAt(selector) ?? beside(selector, unwrap(selector.node) ?? selector.node));
    return fn ? this.ofOwn(fn, (_, inner) => read(inner), path, scope) : read(path);
  }

  /** What the browser holds: nothing, and no query in the URL. */
  private ofBrowser(place: Place<CallNode>, scope?: Scope): Value[] | undefined {
    const { node, unit } = place;
    const { root } = pathOf(node.callee);
    const use = unit.globals.has(root) && browserUse(unit, root);
    if (use && (isStorage(use) || use.area === 'cookie')) return FROM_STORAGE;
    if (isSessionCall(place)) return FROM_STORAGE;
    const binding = unit.bindingOf(root);
    const source = (binding && initialiserOf(binding)) ?? root;
    if (/^(get|has)$/.test(calleeName(node)) && /SearchParams$/.test(calleeName(source))) return [null];
    const receiver = 'object' in node.callee && node.callee.object;
    return receiver && this.values.of(beside(place, receiver), [], scope).includes(RESTORED) ? FROM_STORAGE : undefined;
  }

  private ofParsed(texts: Value[], path: Path): Value[] {
    return texts.map((text) => {
      if (typeof text !== 'string') return text;
      return /^(true|false|null)$/.test(text)
        ? JSON.parse(text)
        : /^(\{\}|\[\])$/.test(text) && path.length
          ? undefined
          : UNKNOWN;
    });
  }

  of(place: Place<CallNode>, path: Path, scope?: Scope): Value[] {
    const { values, state } = this;
    const { node } = place;
    const name = calleeName(node);
    const [first, second] = node.arguments.map((argument) => beside(place, argument));
    const ofGiven = (given: Place | undefined, to: Path): Value[] =>
      given ? values.of(given, to, scope) : [undefined];
    const callee = beside(place, name === 'getState' && 'object' in node.callee ? node.callee.object : node.callee);
    if (/^use(State|Reducer)$/.test(name))
      return path[0] === '0' ? state.ofHook(place, path.slice(1), scope) : [UNKNOWN];
    if (name === 'useMemo' && first) return values.ofResults(first, path, scope);
    if (name === 'Boolean') return ofGiven(first, []).map((value) => (isVague(value) ? value : !!value));
    if (name === 'parse' && dottedName(node.callee) === 'JSON.parse') return this.ofParsed(ofGiven(first, []), path);
    if (node.type === 'NewExpression' && /^(Set|Map)$/.test(name) && path.length) {
      const inList = path[0] === 'size' ? ['length'] : path;
      return first ? ofGiven(first, inList) : [inList[0] === 'length' ? 0 : UNKNOWN];
    }
    const found = ofSearch(values, place, scope);
    if (found) return found;
    const context = /^use(Context)?$/.test(name) && first && contextAt(first);
    if (context) return this.contexts(context)(path.join('\n'));
    const store = storeAt(callee) ?? storeOfGetter(callee);
    if (store) return this.ofSelector(first, (inner) => state.ofStore(store, inner), path, scope);
    const fn = functionAt(callee);
    if (fn && isClass(fn.node)) return path.length ? state.ofField(fn, path) : [fn.node];
    if (fn)
      return this.ofOwn(
        fn,
        (index, inner) => ofGiven(node.arguments[index] && beside(place, node.arguments[index]), inner),
        path,
        scope,
      );
    if (/^use(App)?Selector$/.test(name)) return this.ofSelector(first, (inner) => state.ofSlices(inner), path, scope);
    if (name === 'atomWithStorage') return [...ofGiven(second, path), RESTORED];
    if (SAME.test(name) && first && !isFunction(first.node)) return ofGiven(first, path);
    return this.hooks.of(place, path, scope) ?? this.ofBrowser(place, scope) ?? [UNKNOWN];
  }
}
