import { pack, SMALL_CHUNK, type Piece } from '../lib/output/packing';
import type { Load, sharedCode, SharedCode } from '../lib/output/shared-code';

/**
 * The pieces of each chunk to make. An ES chunk runs all of its modules and imports at once, so a pack holds only inert
 * code that imports nothing but the entry's code and other packs. Each piece comes after those that it imports.
 */
export function packInert(shared: SharedCode[]): SharedCode[][] {
  const pieces = new Map<string, SharedCode & Piece>();
  for (const code of shared) {
    const { files, imports, size, loads, isInert } = code;
    if (!isInert || size > SMALL_CHUNK || ![...loads].some(({ isSplit }) => isSplit)) continue;
    const needed = imports.filter((file) => !files.includes(file));
    const needs = needed.flatMap((file) => pieces.get(file) ?? []);
    if (needs.length < needed.length) continue;
    const piece = { ...code, needs };
    for (const file of files) pieces.set(file, piece);
  }
  return pack([...new Set(pieces.values())]);
}

/**
 * Whether packing saves the routes more requests than it costs them. It costs one for a chunk beside the entry. Under
 * Rolldown it costs the folding too, which any group turns off.
 */
export function pays({ folded, unfolded }: ReturnType<typeof sharedCode>, keepsFolding: boolean): boolean {
  const routesOf = (pieces: SharedCode[]): Load[] =>
    pieces.flatMap(({ loads }) => [...loads].filter(({ isRoute }) => isRoute));
  const packs = packInert(folded).map(routesOf);
  const saved = packs.reduce((sum, routes) => sum + routes.length - new Set(routes).size, 0);
  const lost = keepsFolding ? 0 : routesOf(unfolded).length - routesOf(folded).length;
  return saved > lost + new Set(routesOf(unfolded)).size;
}
