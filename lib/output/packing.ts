import { memoize, reach } from '../common/traverse';

/** A request costs about as much as this many bytes of unminified code: headers, a wrapper and poorer compression. */
const REQUEST_COST = 4000;
/** A chunk of more bytes than this earns its request. */
export const SMALL_CHUNK = 4 * REQUEST_COST;
/** A route is some URL's first view. What loads later counts for less. */
const LATER_WEIGHT = 0.1;

/** One `import()`. */
export interface Load {
  isRoute: boolean;
  /** It comes only after one of these, as a nested route comes after its layout. */
  parents?: Load[];
}

/** A chunk that several loads share. */
export interface Piece {
  size: number;
  loads: Iterable<Load>;
  /** The pieces that come with it wherever it is loaded. They form no cycle. */
  needs?: Piece[];
}

interface Pack {
  pieces: Piece[];
  size: number;
  loads: Set<Load>;
  needs: Set<Pack>;
}

const withNeeds = (packs: Iterable<Pack>): Pack[] => reach(packs, ({ needs }) => needs);

const has = (load: Load, { loads }: Pack): boolean =>
  loads.has(load) || (!!load.parents?.length && load.parents.every((parent) => loads.has(parent)));

/** The requests that merging saves, less what it adds for those who needed only one of the two. */
function gainOf(small: Pack, partner: Pack): number {
  const [, , ...needs] = withNeeds([small, partner]);
  // Two chunks would import each other.
  if (needs.some((need) => need.needs.has(small) || need.needs.has(partner))) return 0;
  let total = 0;
  for (const load of new Set([...small.loads, ...partner.loads])) {
    let gain = small.loads.has(load) && has(load, partner) ? REQUEST_COST : 0;
    for (const pack of [small, partner]) if (!has(load, pack)) gain -= pack.size;
    for (const need of needs) if (!has(load, need)) gain -= need.size + REQUEST_COST;
    total += load.isRoute ? gain : gain * LATER_WEIGHT;
  }
  return total;
}

/**
 * Bundlers give a chunk to every combination of a module's users. This merges the small ones where that pays. It gives
 * the pieces of each merged chunk, and of each chunk that those need.
 */
export function pack<Given extends Piece>(pieces: Given[]): Given[][] {
  const packsOf = memoize<Load, Set<Pack>>(() => new Set());
  const addLoads = (to: Pack, loads: Iterable<Load>): void => {
    for (const load of loads) if (to.loads.add(load)) packsOf(load).add(to);
  };
  const packOf = memoize((piece: Piece): Pack => ({
    pieces: [piece],
    size: piece.size,
    loads: new Set(),
    needs: new Set(piece.needs?.map(packOf)),
  }));
  for (const piece of pieces) addLoads(packOf(piece), piece.loads);
  const packs = new Set(pieces.map(packOf));

  function merge(small: Pack, home: Pack): void {
    packs.delete(small);
    home.pieces.push(...small.pieces);
    home.size += small.size;
    for (const { needs } of packs) if (needs.delete(small)) needs.add(home);
    for (const need of small.needs) home.needs.add(need);
    home.needs.delete(home);
    for (const loaded of withNeeds([home])) addLoads(loaded, [...small.loads, ...home.loads]);
  }

  for (const small of [...packs].sort((a, b) => a.size - b.size)) {
    if (small.size > SMALL_CHUNK) continue;
    const near = [...small.loads].flatMap((load) => [load, ...(load.parents ?? [])]);
    const [best] = [...new Set(near.flatMap((load) => [...packsOf(load)]))]
      .filter((partner) => partner !== small && packs.has(partner))
      .map((partner) => ({ partner, gain: gainOf(small, partner) }))
      .sort((a, b) => b.gain - a.gain);
    if (best?.gain > 0) merge(small, best.partner);
  }
  return withNeeds([...packs].filter((one) => one.pieces.length > 1)).map((one) => one.pieces as Given[]);
}
