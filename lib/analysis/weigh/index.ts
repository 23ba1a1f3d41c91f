import type { ComponentCandidate } from '../cold/components';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { dropWhatCannotPay } from './pay-for-the-runtime';
import { Worth } from './what-earns-a-request';
import { isComponent, type Candidate } from './what-leaves';
import { Weights } from './what-loads-when';

/** Refusing one split changes what the others move, but two or three rounds settle any real app. */
const MAX_ROUNDS = 6;

const open = <Of extends Candidate>(list: Of[]): Of[] => list.filter(({ refusal }) => !refusal);

/** A split inside another's chunk must not cost a second round trip, nor be shown before its host can wait for it. */
function keepWithTheirHosts(splits: Map<Analysed, Candidate[]>, weights: Weights): boolean {
  let hasChanged = false;
  for (const [host, list] of splits) {
    const components = list.filter(isComponent);
    const isOnlyImport = components.filter(({ isImport }) => isImport).length === 1;
    for (const split of components) {
      if (split.timing?.deciders?.some((decider) => !weights.loadsWith(host, decider)))
        split.refusal = { reason: 'what shows it may already be set when its parent loads, so it loads with that' };
      else if (split.isImport && isOnlyImport && weights.deferred.has(host) && !weights.withPages.has(host))
        split.refusal = { reason: 'it loads with the handler that uses it', isSlight: true };
      hasChanged ||= !!split.refusal;
    }
  }
  return hasChanged;
}

/** React keeps a layout's state from route to route only if each has the same type: all the stand-in, or none. */
function keepOneIdentity(candidates: ComponentCandidate[]): void {
  const routed = candidates.filter(({ sites }) => sites.some(({ route }) => route !== undefined));
  const real = new Set(routed.filter(({ refusal }) => refusal).map(({ component }) => component));
  for (const split of open(routed).filter(({ component }) => real.has(component)))
    split.refusal = { reason: 'another file routes to the component itself, and it must have one identity' };
}

/** Starts from every safe split, and drops those that do not move enough until all that are left do. */
export function weigh(knowledge: Knowledge, candidates: Map<Analysed, Candidate[]>): Weights {
  const worth = new Worth(knowledge.app);
  const components = [...candidates.values()].flat().filter(isComponent);
  for (let round = 1; ; round++) {
    keepOneIdentity(components);
    const splits = new Map([...candidates].map(([host, list]) => [host, open(list)]));
    const weights = new Weights(knowledge, splits);
    if (keepWithTheirHosts(splits, weights)) continue;
    if (round > MAX_ROUNDS) return weights;
    for (const [host, list] of splits) if (list.length) worth.judge(host, list);
    const isSettled = (): boolean => [...splits.values()].every((list) => open(list).length === list.length);
    if (isSettled()) dropWhatCannotPay(knowledge.app, splits, weights);
    if (isSettled()) return weights;
  }
}
