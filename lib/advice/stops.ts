import { importOf, originOf, targetOf } from '../analysis/graph/exports';
import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit } from '../analysis/decisions';
import { contains } from '../analysis/syntax/ast';
import { missedSavings, reasonToStay } from '../report/missed-savings';
import type { Later } from '../reasons/explain-cause';
import type { FirstView } from './first-view';
import type { Stop } from './what-runs';

export type Cut = (from: Vertex, to: Vertex) => boolean;

/** The imported component of the app's own that stands at a stop, and its file. */
function componentAt({ scope }: FirstView, { module, node, barrier }: Stop): [string, Vertex[]] | undefined {
  const unit = scope.unitOf(module);
  // A wrapper's children would stay behind.
  if (barrier.kind !== 'route' && unit.elements.at(node.parent.parent)?.children.length) return undefined;
  const local = unit.textOf(node);
  const imported = barrier.kind !== 'event' && /^[A-Z]/.test(local) ? importOf(module, local) : undefined;
  const target = imported && targetOf(module, imported.fact.request, imported.name.imported);
  if (!imported || !isAnalysed(target)) return undefined;
  return [local, [target, originOf(target, imported.name.imported)?.module ?? target]];
}

/** The imports that would go if the components at these stops were lazy. */
export function cutAt(view: FirstView, stops: Stop[]): Cut {
  const leaving = stops.flatMap((stop) => {
    const [local, targets = []] = componentAt(view, stop) ?? [];
    const mentions = local ? view.scope.mentionsOf(stop.module, local) : [];
    const isOnlyUse = mentions.every(({ node }) => stops.some((other) => other.node === node));
    return isOnlyUse ? targets.map((target) => [stop.module, target]) : [];
  });
  return (from, to) => leaving.some(([host, target]) => host === from && target === to);
}

/** How many places a remedy must change. */
export const changesAt = (view: FirstView, stops: Stop[]): number =>
  new Set(stops.map((stop) => componentAt(view, stop)?.[0] ?? stop.barrier.node)).size;

/** A stop inside a branch or a component that is itself at a stop needs no change of its own. */
export function outermost(view: FirstView, stops: Stop[]): Stop[] {
  if (stops.length < 2) return stops;
  const lost = new Set(view.lostWith(cutAt(view, stops)));
  const isInside = (stop: Stop, { module, barrier, node }: Stop): boolean =>
    stop.module === module &&
    stop.barrier.node !== barrier.node &&
    contains(barrier.node, stop.barrier.node) &&
    !componentAt(view, stop) &&
    !componentAt(view, { module, barrier, node });
  return stops.filter((stop) => !lost.has(stop.module) && !stops.some((other) => isInside(stop, other)));
}

export function laterAt(view: FirstView, stop: Stop): Later {
  const { module, node, barrier, decision } = stop;
  const isRefused = decision && !isSplit(decision) && (decision.size > 0 || decision.remedy);
  const remedy = decision && (decision.remedy ?? missedSavings([decision])[0]?.remedy);
  const isByHand = !remedy || /React\.lazy|import\(\)/.test(remedy);
  return {
    kind: barrier.kind as Later['kind'],
    name: barrier.name || view.scope.unitOf(module).textOf(node),
    place: view.scope.placeOf(stop),
    component: componentAt(view, stop)?.[0],
    refusal: isRefused
      ? { reason: reasonToStay(decision), remedy: isByHand ? undefined : remedy, inDoubt: decision.inDoubt }
      : undefined,
  };
}
