// What happens after a function has been called, in the same event. A call is never postponed past what depends on it.
import { memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import { componentOfElement } from '../app/components';
import { functionAt } from '../app/links';
import { beside, byPlace, placeOf, type Place } from '../app/place';
import { isContinuation } from '../facts/anchors';
import { isParameterOf } from '../facts/functions/bindings';
import { isForm, linkAround } from '../facts/functions/boundary';
import { isEvent, mayBeLive } from '../facts/functions/reads';
import { blocksAround, statementsAfter } from '../facts/functions/tails';
import { ownerOf } from '../facts/owner';
import type { Flow } from '../flow';
import { usesOf, type PropUse, type Trail, type Use } from '../flow/forward';
import { calledProp, listenedFor } from '../flow/prompting';
import type { Analysed } from '../graph/vertex';
import { isAwaitedByPackage } from '../packages';
import { DEFERRABLE_EVENTS, isUsersProp } from '../packages/platform';
import {
  calleeName,
  closest,
  contains,
  isCall,
  isFunction,
  pathOf,
  stringValue,
  type FunctionNode,
  type Node,
  type Range,
} from '../syntax/ast';
import type { Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { changesPartOf, isIndifferent, preventsDefault } from './followers';

export interface Ending {
  /** Why not even a wait that the code has may get longer. */
  hurried?: Reason;
  /** The browser acts on the event, unless a function on the way prevents that. */
  defaultAction?: Reason & { endsPage: boolean };
  /** Why the rest of the event relies on all of the call. */
  relies?: Reason;
  /** Why it relies on the call's result, or on its updates. */
  readsResult?: Reason;
  readsUpdates?: Reason;
  /** A caller hands it the event, a node, or an object that it then changes. */
  isGivenPage?: boolean;
  /** Not all of its callers are known to give it plain values, whatever the prop that it stands in is called. */
  mayGetEvent?: boolean;
  /** A few of the elements whose events lead to it. */
  controls: NonNullable<Trail>[];
}

const MAX_CONTROLS = 8;
const NOTHING: Ending = { controls: [] };
const RESETS_FORM: Ending = { ...NOTHING, hurried: because('form-reset') };
/** Nothing else of the same press comes after these. */
const LAST_OF_PRESS = /^on(Click|DoubleClick|AuxClick|ContextMenu|Submit|Reset|Key\w+|Copy|Cut|Paste|Drop)/;

function merge(endings: Ending[]): Ending {
  const first = <Key extends keyof Ending>(key: Key): Ending[Key] =>
    endings.find((ending) => ending[key])?.[key] as Ending[Key];
  return {
    hurried: first('hurried'),
    defaultAction:
      endings.find(({ defaultAction }) => defaultAction?.endsPage)?.defaultAction ?? first('defaultAction'),
    relies: first('relies'),
    readsResult: first('readsResult'),
    readsUpdates: first('readsUpdates'),
    isGivenPage: first('isGivenPage'),
    mayGetEvent: first('mayGetEvent'),
    controls: [...new Set(endings.flatMap(({ controls }) => controls))].slice(0, MAX_CONTROLS),
  };
}

export class Endings {
  constructor(private readonly flow: Flow) {}

  /** The browser sends it, and the page ends. */
  private isSentNatively(place: Place, form: Element): boolean {
    const handler = form.props.get('onSubmit');
    const fn = handler && functionAt(beside(place, handler))?.node;
    if (isFunction(fn)) return !preventsDefault(fn);
    const action = form.props.get('action');
    const isHandled = handler
      ? isAwaitedByPackage(calleeName(place.unit.valueOf(handler)))
      : !form.tag || (action && stringValue(action) === undefined);
    return !isHandled;
  }

  private readonly anyIsSentNatively = memoize<void, boolean>(() =>
    this.flow.app.analysed.some((module) =>
      module.facts.unit.elements.list.some(
        (form) => isForm(form) && this.isSentNatively(placeOf(module, form.node), form),
      ),
    ),
  );

  /** A click on it may send a form. */
  private ofButton(place: Place, { name, props, node }: Element): Ending {
    const type = stringValue(props.get('type'));
    const submits =
      type === 'submit' ||
      stringValue(props.get('htmlType')) === 'submit' ||
      (/button$/i.test(name) && type !== 'button');
    const form = place.unit.elements.around(node).find(({ element }) => isForm(element))?.element;
    if (!submits || !(form || props.has('form') || this.flow.whereRendered.inForm.has(place.module))) return NOTHING;
    const isNative = form ? this.isSentNatively(place, form) : this.anyIsSentNatively();
    return {
      ...NOTHING,
      readsUpdates: because('same-press'),
      defaultAction: isNative ? { ...because('form-sent'), endsPage: true } : undefined,
    };
  }

  private ofProp(use: PropUse): Ending {
    const prop = calledProp(use).replace(/Capture$/, '');
    const written = use.trail ?? use;
    const { element } = written;
    const is = (name: string, value: RegExp): boolean =>
      [use, written].some((at) => value.test(stringValue(at.element.props.get(name)) ?? ''));
    if (prop === 'formAction' || (prop === 'action' && isForm(use.element))) return RESETS_FORM;
    const isDom = componentOfElement(use.place.module, use.element).kind !== 'package';
    const isChoice =
      prop === 'onChange' &&
      (is('type', /^(file|checkbox|radio)$/) ||
        !/^(input|textarea)$|Field|Input|Text|Editor|Slider/.test(element.name));
    const isDiscrete =
      DEFERRABLE_EVENTS.has(prop) ||
      isChoice ||
      (!isDom && isUsersProp(prop) && !/^on(Change|Input|Blur|Scroll|\w*Move)$/.test(prop));
    if (!isDiscrete || (isDom && prop === 'onChange' && !use.element.tag && !is('type', /file/)))
      return { ...NOTHING, relies: because('not-discrete', { prop }) };
    const link = [use, written].map((at) => linkAround(at.place.unit, at.element)).find(Boolean);
    const isControlled = isChoice && ['value', 'checked'].some((name) => element.props.has(name));
    return merge([
      {
        controls: use.trail ? [use.trail] : [],
        readsUpdates: isControlled
          ? because('controlled-field')
          : isDom && !isChoice && !LAST_OF_PRESS.test(prop)
            ? because('same-press')
            : undefined,
        readsResult: DEFERRABLE_EVENTS.has(prop) || isDom ? undefined : because('result-read'),
        defaultAction:
          prop === 'onSubmit' && isForm(use.element) && isDom
            ? { ...because('form-sent'), endsPage: true }
            : link && /Click|Mouse|Pointer|Touch/.test(prop)
              ? {
                  ...because('link-followed'),
                  endsPage: link.props.has('href') && !link.props.has('target') && !link.props.has('download'),
                }
              : undefined,
      },
      prop === 'onClick' ? this.ofButton(written.place, element) : NOTHING,
    ]);
  }

  /** Why the code from this node on must run without a longer wait before it. */
  hurryFrom(place: Place, isJudged = false): Reason | undefined {
    const fn = closest(place.node, isFunction);
    const [at] = fn ? blocksAround(fn, place.node) : [];
    // A render or a hook only hands its functions on.
    if (!fn || !at || isRendering(place, fn)) return undefined;
    const statement = at.block[at.index];
    // A call that is all of its statement has been judged from within, branch by branch.
    let whole = place.node;
    while (whole !== statement && /^(Await|Unary)Expression$|^(Expression|Return)Statement$/.test(whole.parent.type))
      whole = whole.parent;
    return [...(isJudged && whole === statement ? [] : [statement]), ...statementsAfter(fn, statement)]
      .map((one) => this.traitsAt(beside(place, one)).urgent)
      .find(Boolean);
  }

  private readonly traitsAt = byPlace((statement: Place) =>
    this.flow.traits.ofStatement(
      beside(statement, closest(statement.node, isFunction) as FunctionNode),
      statement.node,
    ),
  );

  /** What the caller does after a call, and what its own callers do then. */
  private ofCall(place: Place): Ending {
    const { node, unit } = place;
    const fn = closest(node, isFunction);
    const [at] = fn ? blocksAround(fn, node) : [];
    const where = this.flow.app.where(place);
    if (!fn || !at) return { ...NOTHING, relies: because('called-by-code', { where }), mayGetEvent: true };
    const statement = at.block[at.index];
    const after = statementsAfter(fn, statement);
    let result: Node = node;
    while (/^(Await|Unary|Logical|Conditional)Expression$/.test(result.parent.type) && !isTested(result))
      result = result.parent;
    const isReturned = result === fn.body || result.parent.type === 'ReturnStatement';
    const isDropped =
      (isReturned || result.parent.type === 'ExpressionStatement') &&
      !closest(node, (up) => up.type === 'TryStatement' && contains(fn, up));
    const isOfPage = (given: Node): boolean => {
      const binding = unit.bindingOf(pathOf(given).root);
      const last = pathOf(given).members.at(-1);
      return last
        ? /^(current|target|currentTarget|files|dataTransfer|clipboardData)$/.test(last)
        : !!binding && isEvent(unit, binding);
    };
    const outer = this.at(beside(place, fn), node);
    const leaves = node.parent.type !== 'AwaitExpression' && after.some((one) => leavesPageIn(place.module, one));
    return merge([
      {
        ...NOTHING,
        hurried: leaves ? because('page-left', { where }) : this.hurryFrom(place, true),
        relies:
          isDropped && after.every((one) => isIndifferent(unit, one))
            ? undefined
            : because('called-by-code', { where }),
        isGivenPage:
          isCall(node) && node.arguments.some((given) => isOfPage(given) || changesPartOf(unit, given, after)),
        mayGetEvent: !isCall(node) || node.arguments.some((given) => mayBeLive(unit, given, fn)),
      },
      {
        ...outer,
        readsResult: isReturned ? outer.readsResult : undefined,
        isGivenPage: outer.isGivenPage && isCall(node) && node.arguments.length > 0,
        mayGetEvent:
          outer.mayGetEvent && isCall(node) && node.arguments.some((given) => namesParameter(unit, given, fn)),
      },
    ]);
  }

  private ofUse(use: Use): Ending {
    const { place } = use;
    const { node, unit } = place;
    if (use.kind === 'prop') return this.ofProp(use);
    if (use.kind === 'called') return merge([this.ofCall(place), { controls: use.trail ? [use.trail] : [] }]);
    const relies = because('called-by-code', { where: this.flow.app.where(place) });
    const fn = use.kind === 'escapes' && node.parent && closest(node, isFunction);
    if (!fn) return { ...NOTHING, relies };
    if (/^use(Action|Form)State$/.test(calleeName(node.parent))) return RESETS_FORM;
    if (/^key(down|up)$/.test(listenedFor(node) ?? '')) return NOTHING;
    // A callback that is called later ends there, but the page may end before it.
    const { defaultAction, controls } = isRendering(place, fn) ? NOTHING : this.at(beside(place, fn), node);
    return {
      controls,
      defaultAction: defaultAction?.endsPage ? defaultAction : undefined,
      relies: isContinuation(unit, node) ? undefined : relies,
      readsResult: relies,
    };
  }

  private readonly of: (fn: Place<FunctionNode>) => Ending = byPlace((fn) => {
    if (isRendering(fn, fn.node))
      return { ...NOTHING, relies: because('rendered', { where: this.flow.app.where(fn) }) };
    const givesValues = ({ kind, place }: Use): boolean => kind === 'called' || isContinuation(place.unit, place.node);
    const uses = usesOf(this.flow.links, fn);
    return merge([...uses.map((use) => this.ofUse(use)), { ...NOTHING, mayGetEvent: !uses.every(givesValues) }]);
  }, NOTHING);

  /** What follows a call of this function that comes to this node. */
  at(fn: Place<FunctionNode>, node: Node): Ending {
    const ending = this.of(fn);
    return ending.defaultAction && preventsDefault(fn.node, node) ? { ...ending, defaultAction: undefined } : ending;
  }
}

const namesParameter = (unit: Unit, given: Node, fn: FunctionNode): boolean =>
  unit.within(given, 'Identifier').some((node) => isParameterOf(unit, node, fn));

/** Its value decides a branch. */
const isTested = (node: Node): boolean =>
  ('test' in node.parent && node.parent.test === node) ||
  (node.parent.type === 'LogicalExpression' && node.parent.left === node) ||
  (node.parent.type === 'UnaryExpression' && node.parent.operator !== 'void');

export const leavesPageIn = (module: Analysed, range: Range): boolean =>
  module.facts.ties.browser.some(({ leaves, node }) => leaves && contains(range, node));

/** It is a component's or a hook's own function. */
export const isRendering = ({ module, unit }: Place, fn: Node): boolean =>
  module.facts.values.get(ownerOf(unit, fn))?.body?.renderer === fn && /^(use)?[A-Z*]/.test(ownerOf(unit, fn));
