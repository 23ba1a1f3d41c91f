import type { Load, sharedCode, SharedCode } from '../lib/analysis/plan/savings/shared-code';
import { LATER_WEIGHT, REQUEST_COST, SMALL_CHUNK } from '../lib/output/request-cost';
import { reach } from '../lib/common/traverse';

interface Pack extends Pick<SharedCode, 'size' | 'loads'> {
  pieces: SharedCode[];
  /** Only earlier packs, so that no two chunks import each other. */
  needs: Set<Pack>;
}

const weightOf = ({ isRoute }: Load): number => (isRoute ? 1 : LATER_WEIGHT);
const withNeeds = (packs: Iterable<Pack>): Pack[] => reach(packs, ({ needs }) => needs);

/** The requests that merging saves, less what it adds for those who needed only one of the two. */
function gainOf(a: Pack, b: Pack): number {
  let gain = 0;
  for (const load of new Set([...a.loads, ...b.loads])) {
    if (a.loads.has(load) && b.loads.has(load)) gain += weightOf(load) * REQUEST_COST;
    for (const pack of withNeeds([a, b]))
      if (!pack.loads.has(load)) gain -= weightOf(load) * (pack.size + (pack === a || pack === b ? 0 : REQUEST_COST));
  }
  return gain;
}

/**
 * The pieces of each chunk to make. A chunk runs all of its modules and imports at once, so a pack holds only inert
 * code that imports nothing but the entry's code and other packs. Each piece comes after those that it imports.
 */
export function pack(pieces: SharedCode[]): SharedCode[][] {
  const packs: Pack[] = [];
  const homes = new Map<string, Pack>();
  for (const piece of pieces) {
    const { files, imports, size, loads, isInert } = piece;
    if (!isInert || size > SMALL_CHUNK || ![...loads].some(({ isSplit }) => isSplit)) continue;
    const needed = imports.filter((file) => !files.includes(file)).map((file) => homes.get(file));
    if (needed.includes(undefined)) continue;
    const own: Pack = { pieces: [piece], size, loads: new Set(loads), needs: new Set(needed as Pack[]) };
    const first = Math.max(0, ...[...own.needs].map((need) => packs.indexOf(need)));
    const offers = packs.slice(first).map((partner) => ({ partner, gain: gainOf(own, partner) }));
    const home = offers.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain)[0]?.partner ?? own;
    if (home === own) packs.push(own);
    else {
      home.pieces.push(piece);
      home.size += size;
      for (const need of own.needs) if (need !== home) home.needs.add(need);
      for (const loaded of withNeeds([home])) for (const load of [...loads, ...home.loads]) loaded.loads.add(load);
    }
    for (const file of files) homes.set(file, home);
  }
  return withNeeds(packs.filter((one) => one.pieces.length > 1)).map((one) => one.pieces);
}

/**
 * Whether packing saves the routes more requests than it costs them. It costs one for a chunk beside the entry. Under
 * Rolldown it costs the folding too, which any group turns off.
 */
export function pays({ folded, unfolded }: ReturnType<typeof sharedCode>, keepsFolding: boolean): boolean {
  const routesOf = (pieces: SharedCode[]): Load[] =>
    pieces.flatMap(({ loads }) => [...loads].filter(({ isRoute }) => isRoute));
  const saved = pack(folded).reduce((sum, pieces) => sum + routesOf(pieces).length - new Set(routesOf(pieces)).size, 0);
  const lost = keepsFolding ? 0 : routesOf(unfolded).length - routesOf(folded).length;
  return saved > lost + new Set(routesOf(unfolded)).size;
}
