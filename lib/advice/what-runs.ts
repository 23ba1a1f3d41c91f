import type { Analysed } from '../analysis/graph/vertex';
import { isSplit, type Decision } from '../analysis/decisions';
import { contains, type Node } from '../analysis/syntax/ast';
import type { Barrier } from './barriers';
import { usesOfMember, type Climb, type RouteKey } from './climb';
import type { FirstView } from './first-view';
import { isGuardedBy } from './redirects';
import type { Spot } from './scope';

/** A mention behind a barrier. */
export interface Stop extends Spot {
  barrier: Barrier;
  /** The plan's decision on the component or the handler that stands there. */
  decision?: Decision;
}

export interface Verdict {
  /** A use that the first view runs: one of the given spots, or a use of what is made from it as its module loads. */
  runs?: Spot;
  /** If there is none: the first barrier on each way up. */
  stops: Stop[];
}

interface Step extends Spot {
  start: Spot;
  holdsFunction: boolean;
}

/** Any other reason to stay is about something that the plan takes to be cold. */
const MAY_BE_IN_VIEW = /^(probably-in-view|may-float|floats|may-be-first-view)$/;

const nameOf = (node: Node): string | undefined => ('name' in node ? String(node.name) : undefined);

function decisionOn({ scope }: FirstView, module: Analysed, local: string | undefined): Decision | undefined {
  return scope.loading
    .decisionsOf(module)
    .find(({ kind, name }) => kind === 'component' && name.split('.')[0] === local);
}

function handlerAround({ scope }: FirstView, { module, node }: Spot): Decision | undefined {
  const fact = module.facts.functions.findLast((one) => one.handler && contains(one, node));
  const decisions = fact ? scope.loading.decisionsOf(module) : [];
  return decisions.find(({ kind, name, line }) => kind === 'function' && name === fact?.name && line === fact.line);
}

function isShown(view: FirstView, module: Analysed, route: RouteKey): boolean {
  const { scope, visit } = view;
  if (typeof route === 'string') return !!visit.fileRoutes?.includes(route);
  const pattern = scope.patternsOf(module)(route);
  return (!!pattern && view.isAt(pattern)) || scope.routes.areAlwaysShown([scope.routes.at(module, route)]);
}

/** The plan has guessed whether a component is cold, from more than its place. */
function barrierOn(view: FirstView, step: Step, { barriers, route }: Climb, decision?: Decision): Barrier | undefined {
  const dropped = barriers.find(({ kind }) => kind === 'dropped');
  if (dropped) return dropped;
  // The router's own splitting has taken a file route's component away.
  if (route !== undefined && !isShown(view, step.module, route))
    return { kind: typeof route === 'string' ? 'dropped' : 'route', node: step.node };
  if (view.redirect && isGuardedBy(view.scope, step, view.redirect)) return { kind: 'gate', node: step.node };
  if (decision?.kind !== 'component' || decision.isImport) return barriers[0];
  if (isSplit(decision) && view.splits.has(decision)) return undefined;
  const isShownBranch = decision.condition && decision.code === 'probably-in-view';
  if (!isSplit(decision) && route === undefined && (decision.size || decision.condition) && !isShownBranch)
    return barriers[0] ?? (MAY_BE_IN_VIEW.test(decision.code ?? '') ? undefined : { kind: 'section', node: step.node });
  return barriers.find(({ kind }) => kind !== 'branch');
}

/** The mentions of an imported name, unless a split has taken them away. */
export function liveMentions(view: FirstView, module: Analysed, local: string): Spot[] {
  const decision = decisionOn(view, module, local);
  if (!view.has(module) || (decision && isSplit(decision) && !view.splits.has(decision))) return [];
  return view.scope.mentionsOf(module, local);
}

/** Where a binding is used, in its own file and in others. `true` if a framework calls it. */
function usesOfName(view: FirstView, module: Analysed, name: string, id: Node | undefined): Spot[] | true {
  const { scope, visit } = view;
  const binding = scope.unitOf(module).bindingOf(id);
  const own = (binding?.references ?? []).map((node) => ({ module, node }));
  const names = [...module.facts.exports].flatMap(([exported, local]) => (local === name ? exported : []));
  if ((binding && !binding.topLevel) || !names.length) return own;
  const isLoaded = [...view.ownImports].some(({ targets }) => targets.some((one) => scope.offers(one, module)));
  if (isLoaded || visit.entries.includes(module) || (name === 'Route' && visit.fileRoutes)) return true;
  return [...own, ...scope.importersOf(module, names).flatMap((one) => liveMentions(view, one.module, one.local))];
}

/**
 * Follows some code up through the functions and components that use it, to learn whether a first view runs it.
 * This is a guess. `isCall`: the spots do something, and so run with their module even if nothing uses their value.
 */
export function whatRuns(view: FirstView, spots: Spot[], { isCall = false } = {}): Verdict {
  const { scope } = view;
  const stack = spots.map((spot): Step => ({ ...spot, start: spot, holdsFunction: false })).reverse();
  const seen = new Set<Node | string>();
  const stops: Stop[] = [];
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { module, node, start } = step;
    if (seen.has(node)) continue;
    seen.add(node);
    const climbed = scope.climb(step, step.holdsFunction);
    const handler = handlerAround(view, step);
    if (!climbed.by || (handler && isSplit(handler))) continue;
    const decision = decisionOn(view, module, nameOf(node));
    // A test in plain code says little: what it guards is as likely to run as not.
    const barriers = climbed.barriers.filter(({ isPlain }) => isCall || !isPlain);
    const barrier = barrierOn(view, step, { ...climbed, barriers }, decision);
    if (barrier?.kind === 'dropped') continue;
    if (barrier || handler) {
      const stop = handler ? { kind: 'event' as const, node, name: handler.name } : (barrier as Barrier);
      stops.push({ module, node, barrier: stop, decision: decision ?? handler });
      continue;
    }
    const { by, isAtLoad, isDeferred } = climbed;
    if (by.kind === 'load' || (isCall && isAtLoad && !step.holdsFunction)) return { runs: start, stops: [] };
    if (by.kind === 'member' && seen.has(by.name)) continue;
    if (by.kind === 'member') seen.add(by.name);
    const uses =
      by.kind === 'name'
        ? usesOfName(view, module, by.name, by.id)
        : scope
            .mentioning(by.name)
            .filter((other) => view.has(other))
            .flatMap((other) =>
              usesOfMember(scope.unitOf(other), by.name).map((use) => ({ module: other, node: use })),
            );
    // A method that the app never calls by its name is called by a package, at a time that we do not know.
    if (uses === true || (by.kind === 'member' && !uses.length && !isCall)) return { runs: start, stops: [] };
    for (const use of uses.reverse())
      stack.push({
        ...use,
        start: isAtLoad && start.node === node && node.type !== 'JSXIdentifier' ? use : start,
        holdsFunction: isDeferred,
      });
  }
  return { stops };
}
