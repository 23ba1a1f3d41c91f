import { memoize, reach } from '../common/traverse';

/** A request costs about as much as this many bytes of unminified code: headers, a wrapper and poorer compression. */
const REQUEST_COST = 4000;
/** A chunk of more bytes than this earns its request. */
const SMALL_CHUNK = 4 * REQUEST_COST;
/** A route is some URL's first view. What loads later counts for less. */
const LATER_WEIGHT = 0.1;
/** What a first view may fetch beyond the entry's files. The preloader makes it ten. */
export const MAX_FILES = 9;
/** The most that a merge for one first view may add to another: about 5 kB as it is shipped. */
const MAX_ADDED = 2 * SMALL_CHUNK;

/** One `import()`. */
export interface Load {
  isRoute: boolean;
  /** It comes only after one of these, as a nested route comes after its layout. */
  parents?: Load[];
}

/** The loads of one URL, and how many files they take before any are merged. */
export interface FirstView {
  loads: Load[];
  files: number;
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
function gainOf(small: Pack, partner: Pack, maxAdded = Infinity): number {
  const [, , ...needs] = withNeeds([small, partner]);
  // Two chunks would import each other.
  if (needs.some((need) => need.needs.has(small) || need.needs.has(partner))) return -Infinity;
  let total = 0;
  for (const load of new Set([...small.loads, ...partner.loads])) {
    let added = 0;
    for (const pack of [small, partner]) if (!has(load, pack)) added += pack.size;
    for (const need of needs) if (!has(load, need)) added += need.size + REQUEST_COST;
    if (load.isRoute && added > maxAdded) return -Infinity;
    const gain = (small.loads.has(load) && has(load, partner) ? REQUEST_COST : 0) - added;
    total += load.isRoute ? gain : gain * LATER_WEIGHT;
  }
  return total;
}

function bestOf(pairs: [Pack, Pack][], maxAdded?: number): { pair?: [Pack, Pack]; gain: number } {
  return pairs.reduce<ReturnType<typeof bestOf>>(
    (best, pair) => {
      const gain = gainOf(...pair, maxAdded);
      return gain > best.gain ? { pair, gain } : best;
    },
    { gain: -Infinity },
  );
}

/**
 * Bundlers give a chunk to every combination of a module's users. This merges the small ones where that pays, and then
 * the cheapest until each first view is within `MAX_FILES`. It gives the pieces of each merged chunk, and of each chunk
 * that those need.
 */
export function pack<Given extends Piece>(pieces: Given[], firstViews: FirstView[]): Given[][] {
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

  // A first view is weighed as one load, which has whatever its own loads have.
  const views = firstViews.map(({ loads, files }) => {
    const view: Load = { isRoute: true };
    for (const load of loads) for (const one of packsOf(load)) addLoads(one, [view]);
    return { view, room: MAX_FILES - files + packsOf(view).size };
  });

  function merge(small: Pack, home: Pack): void {
    packs.delete(small);
    for (const load of small.loads) packsOf(load).delete(small);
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
    const partners = [...new Set(near.flatMap((load) => [...packsOf(load)]))].filter((partner) => partner !== small);
    const { pair, gain } = bestOf(partners.map((partner) => [small, partner]));
    if (pair && gain > 0) merge(...pair);
  }

  function shorten({ view, room }: (typeof views)[0]): boolean {
    const own = packsOf(view).size > room ? [...packsOf(view)] : [];
    const pairs = own.flatMap((one, at) => own.slice(0, at).map((other): [Pack, Pack] => [one, other]));
    const { pair } = bestOf(pairs, MAX_ADDED);
    if (pair) merge(...pair);
    return !!pair;
  }
  // A merge for one view may bring another a chunk that it did not have.
  while (views.filter(shorten).length);

  return withNeeds([...packs].filter((one) => one.pieces.length > 1)).map((one) => one.pieces as Given[]);
}
