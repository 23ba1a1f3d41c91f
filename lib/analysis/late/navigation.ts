import { memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { Indices } from '../app/indices';
import { packageAt } from '../app/links';
import { placeOf, type Place } from '../app/place';
import type { ModuleFacts } from '../facts';
import { browserUse, type BrowserUse } from '../facts/browser';
import { guardsAround, inEffect } from '../facts/conditions';
import { statePair } from '../facts/functions/bindings';
import { ownNodes } from '../facts/functions/tails';
import { isRedirect } from '../facts/routes';
import type { Analysed } from '../graph/vertex';
import { hooksOf } from '../packages';
import { isNamedToNotify } from '../packages/conventions';
import { EVENT_CONTROL } from '../packages/platform';
import { calleeName, closest, dottedName, isCall, isFunction, pathOf, type CallNode, type Node } from '../syntax/ast';
import type { TailConducts } from './tail-conduct';

const sends = (use: BrowserUse | undefined): boolean => use?.area === 'network' && use.writes;

/** Whether the app's first render and its navigations can be made to wait for a route. */
export class Navigation {
  constructor(
    private readonly indices: Indices,
    private readonly conducts: TailConducts,
  ) {}

  private any(test: (facts: ModuleFacts) => unknown): boolean {
    return this.indices.app.analysed.some(({ facts }) => test(facts));
  }

  private readonly obstacle = memoize<void, Reason | undefined>(() => {
    const { app } = this.indices;
    const isFrozen = (module: Analysed): boolean => !!app.frozenBecause(module);
    if (this.any(({ readsUrlFrom }) => readsUrlFrom === 'memory')) return because('router-in-memory');
    // The loader edits the root and the router when it comes to their files.
    if (!app.whole) return undefined;
    const starters = app.analysed.filter(({ facts }) => facts.starts.length);
    const routers = app.analysed.filter(({ facts }) => facts.routers.length || facts.readsUrlFrom);
    if (
      !starters.length ||
      starters.some((module) => isFrozen(module) || module.facts.starts.some(({ canWait }) => !canWait))
    )
      return because('root-cannot-wait');
    return !routers.length || routers.some((module) => module.facts.routers.length && isFrozen(module))
      ? because('router-cannot-wait')
      : undefined;
  });

  /** From version 19 on, React waits for a stand-in by itself, unless a boundary shows a fallback. */
  private readonly reactWaits = memoize<void, boolean>(
    () =>
      (this.indices.reactVersion ?? 0) >= 19 && !this.indices.hydrates && !this.any(({ hasSuspense }) => hasSuspense),
  );

  /** Why a route with this pattern would be late. */
  obstacleTo(urlPattern: string | undefined): Reason | undefined {
    const obstacle = this.obstacle();
    const unknown = !urlPattern && (!obstacle || obstacle.code === 'router-cannot-wait');
    return this.reactWaits() ? undefined : unknown ? because('path-unknown') : obstacle;
  }

  /** It navigates by itself when some state changes: with an element in a branch, or from an effect. */
  private readonly redirects = memoize(({ facts: { unit, navigations } }: Analysed): boolean => {
    const isConditional = (node: Node): boolean => guardsAround(node).length > 0;
    return (
      unit.elements.list.some((element) => isRedirect(element) && isConditional(element.node)) ||
      navigations.some((call) => inEffect(call) && isConditional(call))
    );
  });

  /** It closes something or clears a field, and that neither leads away nor offers a button again. */
  private isHarmless({ module, unit, node: call }: Place<CallNode>, setter: Place): boolean {
    const [given] = call.arguments;
    const isPlain = given?.type === 'Literal' && given.value !== null;
    const binding = unit.bindingOf(setter.node);
    const state = unit.bindingOf(call.callee) === binding ? statePair(unit, binding)?.state : undefined;
    const disables = (mention: Node): boolean => unit.elements.around(mention)[0]?.prop === 'disabled';
    return isPlain && !!state && !state.references.some(disables) && !this.redirects(module);
  }

  /** After this call, the old page must not stay. */
  private updates(call: Place<CallNode>): boolean {
    const { unit, node } = call;
    const { root } = pathOf(node.callee);
    if (calleeName(node) === 'setTimeout') return this.redirects(call.module);
    // What has been sent, or awaited, must not be offered again.
    if (node.parent.type === 'AwaitExpression' || (unit.globals.has(root) && sends(browserUse(unit, root))))
      return true;
    if (unit.globals.has(root) || EVENT_CONTROL.has(calleeName(node))) return false;
    const { doubt, setters, callbacks, callsPackage, touches } = this.conducts.of(call, [node.callee], node, []);
    return (
      doubt?.code === 'changes-shared' ||
      touches.some(sends) ||
      !!(callsPackage && hooksOf(packageAt(callsPackage)?.request ?? '')) ||
      callbacks.some((callee) => !isNamedToNotify(dottedName(callee.node))) ||
      setters.some((setter) => !this.isHarmless(call, setter))
    );
  }

  /**
   * The targets of the navigations of which the router must hear at once. Their function makes another update, which the old page never
   * sees unsplit: it might then miss what was deleted, redirect, or offer a button again that was disabled. And the delays
   * of timers that navigate, which unsplit end with their page.
   */
  hurriedIn(module: Analysed): Node[] {
    const { unit, navigations, navigationDelays } = module.facts;
    const isStatement = ({ parent }: Node): boolean =>
      /^(ExpressionStatement|AwaitExpression|LogicalExpression)$/.test(parent.type);
    const hurried = navigations.filter((call) => {
      const fn = closest(call, isFunction);
      if (!fn || !call.arguments.length || call.arguments[0].type === 'SpreadElement') return false;
      const waits = unit.within(fn, 'AwaitExpression');
      // What is awaited last may make its update as it ends.
      const isTogether = (other: Node): boolean =>
        !waits.some(
          ({ start }) => start > Math.min(other.start, call.start) && start < Math.max(other.start, call.start),
        );
      return (ownNodes([fn.body], isCall) as CallNode[]).some(
        (other) =>
          !navigations.includes(other) &&
          isStatement(other) &&
          isTogether(other) &&
          this.updates(placeOf(module, other)),
      );
    });
    return [...hurried.map((call) => call.arguments[0]), ...navigationDelays.filter(inEffect)];
  }
}
