// Which safe splits move enough to be made.
import { reach } from '../../common/traverse';
import { because } from '../../reasons';
import {
  isComponent,
  isHandler,
  isOpen,
  type Candidate,
  type Candidates,
  type ComponentCandidate,
  type Proposal,
} from '../candidates';
import type { Knowledge } from '../late/knowledge';
import { dropTiedTails } from '../late/ties';
import type { Node } from '../syntax/ast';
import { dropWhatCannotPay } from './pay-for-the-runtime';
import { Worth } from './what-earns-a-request';
import { Weights } from './what-loads-when';

/** Refusing one split changes what the others move, but two or three rounds settle any real app. */
const MAX_ROUNDS = 6;

/** A split inside another's chunk must not cost a second round trip. */
function keepWithTheirHosts(splits: Candidates, weights: Weights): void {
  for (const [host, list] of splits) {
    const components = list.filter(isComponent);
    const isOnlyImport = components.filter(({ isImport }) => isImport).length === 1;
    for (const split of components) {
      const { isOpenedFromOutside, isGated } = split.proposal ?? {};
      const isNested = split.isRoute
        ? false
        : isGated
          ? !weights.signedOut().has(host)
          : isOpenedFromOutside && weights.deferred.has(host) && !weights.withPages.has(host);
      if (isNested) split.refusal = { ...because('loads-with-parent'), isSlight: true };
      else if (split.isImport && isOnlyImport && weights.deferred.has(host) && !weights.withComponents.has(host))
        split.refusal = { ...because('loads-with-handler'), isSlight: true };
    }
  }
}

/** A handler's tail cannot both move and wait where it stands. */
function keepWhatWaits(splits: Candidate[]): void {
  const waiting = new Map<Node, string>();
  for (const { name, waits } of splits.filter(isComponent))
    for (const wait of waits) if (wait.kind === 'tail') waiting.set(wait.tail.fn, name);
  for (const handler of splits.filter(isHandler)) {
    const moved =
      handler.cut && waiting.size ? [handler.cut, ...reach(handler.cut.helpers, ({ helpers }) => helpers)] : [];
    const inside = moved.flatMap((range) =>
      handler.host.facts.unit.within(range, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'),
    );
    const name = [handler.fact.node, ...inside].map((fn) => waiting.get(fn)).find(Boolean);
    if (name) handler.refusal = because('import-waits', { name });
  }
}

/** React keeps a layout's state from route to route only if each has the same type: all the stand-in, or none. */
function keepOneIdentity(candidates: ComponentCandidate[]): void {
  const routed = candidates.filter(({ sites }) => sites.some(({ route }) => route !== undefined));
  const real = new Set(routed.filter(({ refusal }) => refusal).map(({ component }) => component));
  for (const split of routed.filter(isOpen).filter(({ component }) => real.has(component)))
    split.refusal = because('one-identity');
}

/** A route that is declared behind a gate is behind that gate. */
function gateInnerRoutes(splits: ComponentCandidate[], weights: Weights): void {
  for (const split of splits.filter(({ isRoute, host }) => isRoute && weights.behindGates().has(host)))
    split.proposal = { ...(split.proposal as Proposal), isGated: true, signedOutPattern: undefined };
}

/** Starts from every safe split, and drops those that do not move enough until all that are left do. */
export function weigh(knowledge: Knowledge, candidates: Candidates): Weights {
  const worth = new Worth(knowledge.app);
  const all = [...candidates.values()].flat();
  const components = all.filter(isComponent);
  let weights: Weights | undefined;
  for (let round = 1; ; round++) {
    keepOneIdentity(components);
    const open = all.filter(isOpen);
    const splits = new Map([...candidates].map(([host, list]) => [host, list.filter(isOpen)]));
    const now = (weights = new Weights(knowledge, splits, weights));
    const steps = [
      () => keepWithTheirHosts(splits, now),
      () => round > MAX_ROUNDS || splits.forEach((list, host) => worth.judge(host, list.filter(isOpen))),
      () => keepWhatWaits(open),
      () => dropTiedTails(knowledge, open),
      () => dropWhatCannotPay(knowledge.app, open, now),
    ];
    if (steps.some((step) => (step(), !open.every(isOpen)))) continue;
    gateInnerRoutes(components.filter(isOpen), now);
    return now;
  }
}
