import type { ChunkEdit, HandlerEdit, ModuleEdits } from '../analysis/edits';
import type { ModuleFacts } from '../analysis/facts';
import type { HandlerFact } from '../analysis/facts/functions/classify';
import type { Cut } from '../analysis/facts/functions/cuts';
import { movesOf, type Moves } from '../analysis/facts/functions/moves';
import { useKey } from '../analysis/facts/functions/what-a-call-does';
import type { Setup } from '../analysis/facts/top-level';
import type { Ref } from '../analysis/syntax/source';
import { placeWaits, type PlacedWaits } from './waits';

/** A module's edits, matched to the text at hand. That may be compiled, and then an edit may find no place. */
export interface Matched {
  chunks: ChunkEdit[];
  cuts: Map<HandlerEdit, Cut>;
  setups: Setup[];
  moves: Moves;
  waits: PlacedWaits;
  helperName(id: string): string;
}

/** Compiled JSX calls imports that the source, and so the plan, never mentioned. */
function makesElements({ imports }: ModuleFacts, { local, members }: Ref): boolean {
  const request = imports.find(({ names }) => names.some((name) => name.local === local))?.request ?? '';
  return /\/jsx-(dev-)?runtime$/.test(request) || /^(createElement|Fragment)$/.test(members.at(-1) ?? '');
}

function cutFor(facts: ModuleFacts, edit: HandlerEdit, handler: HandlerFact | undefined): Cut | undefined {
  return handler?.cuts.find(
    ({ traits, key }) =>
      (edit.cut ?? key) === key &&
      traits.uses.every((use) => edit.allowed.includes(useKey(use)) || makesElements(facts, use)),
  );
}

function matchAfresh(file: string, text: string, facts: ModuleFacts, edits: ModuleEdits): Matched {
  const handlers = new Map(facts.functions.map(({ handler }) => [handler?.key, handler]));
  const cuts = new Map<HandlerEdit, Cut>();
  for (const edit of edits.handlers) {
    const cut = cutFor(facts, edit, handlers.get(edit.key));
    if (cut) cuts.set(edit, cut);
  }
  const requests = Object.values(edits.setups).flatMap((setup) => setup.requests);
  const setups = facts.topLevel.setups.filter(({ request }) => requests.includes(request));
  const names = new Map(facts.helpers.map(({ id, name }) => [id, name]));
  // Gates may share an import, which can leave only if all of them wait.
  const hasGates = edits.chunks.every(({ gate }) => !gate || facts.values.has(gate.local));
  return {
    chunks: edits.chunks.filter(({ gate }) => hasGates || !gate),
    cuts,
    setups,
    moves: movesOf(facts, [...cuts.values()], setups),
    waits: placeWaits(file, text, edits.waits),
    helperName: (id) => names.get(id) as string,
  };
}

const latest = new WeakMap<ModuleFacts, { edits: ModuleEdits; matched: Matched }>();

/** A module and all of its virtual modules share one match. */
export function match(file: string, text: string, facts: ModuleFacts, edits: ModuleEdits): Matched {
  let known = latest.get(facts);
  if (known?.edits !== edits) latest.set(facts, (known = { edits, matched: matchAfresh(file, text, facts, edits) }));
  return known.matched;
}
