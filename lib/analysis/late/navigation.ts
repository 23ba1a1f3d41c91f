import { memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { Indices } from '../app/indices';
import type { ModuleFacts } from '../facts';
import { guardsAround, inEffect } from '../facts/conditions';
import { statePair } from '../facts/functions/bindings';
import { ownNodes } from '../facts/functions/tails';
import { isRedirect } from '../facts/routes';
import type { Analysed } from '../graph/vertex';
import { EVENT_CONTROL } from '../packages/platform';
import { calleeName, closest, isCall, isFunction, pathOf, type CallNode, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';

/** Whether the app's first render and its navigations can be made to wait for a route. */
export class Navigation {
  constructor(private readonly indices: Indices) {}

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

  /** A guard or a layout, which may be on the page with any route. */
  private readonly shellRedirects = memoize<void, boolean>(() => {
    const { app, whereRendered } = this.indices;
    const isAround = ({ facts }: Analysed): boolean => [...facts.values.values()].some(({ body }) => body?.layout);
    return app.analysed.some(
      (module) => this.redirects(module) && (!whereRendered.routePages.has(module) || isAround(module)),
    );
  });

  /**
   * The navigations of which the router must hear at once. Their function makes another update, with which the old
   * page would render, and that page might then redirect, or offer a button again that was disabled.
   */
  hurriedIn(module: Analysed): CallNode[] {
    const { unit, navigations } = module.facts;
    const { whereRendered } = this.indices;
    if (!navigations.length) return [];
    const isNear =
      this.redirects(module) ||
      whereRendered.sitesOf(module).some((parent) => parent.site.route === undefined && this.redirects(parent.module));
    const disables = (setter: Binding): boolean =>
      !!statePair(unit, setter)?.state?.references.some(
        (mention) => unit.elements.around(mention)[0]?.prop === 'disabled',
      );
    const isUpdate = (call: CallNode): boolean => {
      const binding = unit.bindingOf(pathOf(call.callee).root);
      const isOwnState = !!binding && statePair(unit, binding)?.setter === binding;
      const isEffectOnly =
        call.parent.type === 'ExpressionStatement' &&
        !EVENT_CONTROL.has(calleeName(call)) &&
        !navigations.includes(call);
      return (
        isEffectOnly &&
        !unit.globals.has(pathOf(call.callee).root) &&
        (isOwnState ? this.redirects(module) || disables(binding) : isNear || this.shellRedirects())
      );
    };
    return navigations.filter((call) => {
      const fn = closest(call, isFunction);
      const waits = fn ? unit.within(fn, 'AwaitExpression') : [];
      const isTogether = (other: Node): boolean =>
        !waits.some(
          ({ start }) => start > Math.min(other.start, call.start) && start < Math.max(other.start, call.start),
        );
      return (
        fn &&
        call.arguments[0]?.type !== 'SpreadElement' &&
        call.arguments.length &&
        ownNodes([fn.body], isCall).some((other) => isUpdate(other as CallNode) && isTogether(other))
      );
    });
  }
}
