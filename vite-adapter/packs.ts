import type { Decision } from '../lib/analysis/decisions';
import { addTo } from '../lib/common/traverse';
import { splitsOfFirstViews } from '../lib/output/first-views';
import { MAX_FILES, pack, type FirstView, type Piece } from '../lib/output/packing';
import type { Load, SharedCode } from '../lib/output/shared-code';

/** Each load has a file of its own, and one for each piece that it shares. */
export function firstViewsOf(shared: SharedCode[], decisions: Decision[]): FirstView[] {
  const piecesOf = new Map<Load, SharedCode[]>();
  for (const piece of shared) for (const load of piece.loads) addTo(piecesOf, load, piece);
  const loadOf = new Map([...piecesOf.keys()].flatMap((load) => load.splits.map(({ id }) => [id, load])));
  return splitsOfFirstViews(decisions).map((splits) => {
    const loads = [...new Set(splits.flatMap(({ id }) => loadOf.get(id) ?? []))];
    const alone = splits.filter(({ id }) => !loadOf.has(id));
    const pieces = new Set(loads.flatMap((load) => piecesOf.get(load) ?? []));
    return { loads, files: loads.length + alone.length + pieces.size };
  });
}

/**
 * The pieces of each chunk to make. An ES chunk runs all of its modules and imports at once, so a pack holds only inert
 * code that imports nothing but the entry's code and other packs.
 */
export function packInert(shared: SharedCode[], views: FirstView[]): SharedCode[][] {
  const pieces = new Map<string, SharedCode & Piece>();
  const take = (code: SharedCode): boolean => {
    const own = new Set(code.files);
    const needed = code.imports.filter((file) => !own.has(file));
    const needs = needed.flatMap((file) => pieces.get(file) ?? []);
    if (needs.length < needed.length) return false;
    const piece = { ...code, needs };
    for (const file of own) pieces.set(file, piece);
    return true;
  };
  // Each piece is taken after those that it imports.
  let left = shared.filter(({ isInert, loads }) => isInert && [...loads].some(({ splits }) => splits.length));
  for (let before = Infinity; left.length < before; left = left.filter((code) => !take(code))) before = left.length;
  return pack([...new Set(pieces.values())], views);
}

/** Under Rollup, packing costs every route a chunk beside the entry. */
export function paysUnderRollup(shared: SharedCode[], views: FirstView[]): boolean {
  const routesOf = (pieces: SharedCode[]): Load[] =>
    pieces.flatMap(({ loads }) => [...loads].filter(({ isRoute }) => isRoute));
  const packs = packInert(shared, views).map(routesOf);
  const saved = packs.reduce((sum, routes) => sum + routes.length - new Set(routes).size, 0);
  return saved > new Set(routesOf(shared)).size || views.some(({ files }) => files > MAX_FILES);
}
