import type { ChunkEdit, HandlerEdit, ModuleEdits } from '../analysis/edits';
import type { ModuleFacts } from '../analysis/facts';
import { cutOf, type Cut } from '../analysis/facts/functions/captures';
import { movesOf, type Moves } from '../analysis/facts/functions/moves';
import { tailAt } from '../analysis/facts/functions/tail-keys';
import type { Setup } from '../analysis/facts/top-level';
import type { FunctionNode } from '../analysis/syntax/ast';
import { placeWaits, type PlacedWaits } from './placed-waits';

/** A module's edits, matched to the text at hand. That may be compiled, and then an edit may find no place. */
export interface Matched {
  chunks: ChunkEdit[];
  cuts: Map<HandlerEdit, Cut>;
  setups: Setup[];
  moves: Moves;
  waits: PlacedWaits;
}

/** Compiled JSX calls imports that the source, and so the plan, never mentioned. */
function makesElements({ imports }: ModuleFacts, local: string): boolean {
  return /^react$|\/jsx-(dev-)?runtime$/.test(
    imports.find(({ names }) => names.some((name) => name.local === local))?.request ?? '',
  );
}

function cutFor(facts: ModuleFacts, edit: HandlerEdit, fn: FunctionNode | undefined): Cut | undefined {
  const tail = fn && tailAt(facts.unit, fn, edit.tail);
  const cut = tail && cutOf(facts.unit, tail);
  return cut &&
    !('code' in cut) &&
    cut.imports.every((local) => edit.allowed.includes(local) || makesElements(facts, local))
    ? cut
    : undefined;
}

function matchAfresh(facts: ModuleFacts, edits: ModuleEdits): Matched {
  const handlers = new Map(facts.functions.map(({ handler, node }) => [handler?.key, node]));
  const cuts = new Map<HandlerEdit, Cut>();
  for (const edit of edits.handlers) {
    const cut = cutFor(facts, edit, handlers.get(edit.key));
    if (cut) cuts.set(edit, cut);
  }
  const requests = Object.values(edits.setups).flatMap((setup) => setup.requests);
  const setups = facts.topLevel.setups.filter(({ request }) => requests.includes(request));
  const waits = placeWaits(facts, edits.waits);
  // Gates may share an import, which can leave only if all of them wait. An import whose wait has no place stays too.
  const hasGates = edits.chunks.every(({ gate }) => !gate || facts.values.has(gate.local));
  const chunks = edits.chunks.filter(({ gate, label }) => (hasGates || !gate) && !waits.unplaced.includes(label));
  return { chunks, cuts, setups, moves: movesOf([...cuts.values()], setups), waits };
}

const latest = new WeakMap<ModuleFacts, { edits: ModuleEdits; matched: Matched }>();

/** A file and each of its virtual modules ask in turn. */
export function match(facts: ModuleFacts, edits: ModuleEdits): Matched {
  const known = latest.get(facts);
  const matched = known?.edits === edits ? known.matched : matchAfresh(facts, edits);
  latest.set(facts, { edits, matched });
  return matched;
}
