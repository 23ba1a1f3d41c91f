import { reach } from '../../common/traverse';
import { because } from '../../reasons';
import type { App } from '../app';
import type { Candidate } from '../candidates';
import type { Vertex } from '../graph/vertex';
import type { Weights } from './what-loads-when';

/** In gzipped bytes: the parts of the runtime that most apps use, and the glue and the file name of one split. */
const RUNTIME_COST = 3500;
const SPLIT_COST = 100;
/** What minifying and gzipping leave of source that has lost its comments and its indentation. */
const SHIPPED_SHARE = 0.25;

/** Below either, the app is a trial or a start, and is split so that one can see what Phantom does. */
const GROWN_APP = { files: 20, bytes: 50_000 };

function shippedSize({ graph }: App, vertex: Vertex): number {
  const text = vertex.size ? (vertex.kind === 'source' ? vertex.text : graph.host.read(vertex.file)) : '';
  const code = text?.replace(/^\s*(\/\*[\s\S]*?\*\/|\/\/.*|import [^;\n]*)?\s*/gm, '');
  return text && code ? (vertex.size * code.length * SHIPPED_SHARE) / text.length : 0;
}

/** What the splits take out of all that these modules load, counted no further than `limit`. */
function savedFrom(app: App, roots: Vertex[], weights: Weights, limit: number, loaded: Set<Vertex>): number {
  const kept = new Set(reach(roots, weights.dependenciesOf, new Set(loaded)));
  let saved = 0;
  for (const vertex of reach(roots, (from) => app.order.linksOf(from).map(({ to }) => to), new Set(loaded)))
    if (saved < limit && !kept.has(vertex)) saved += shippedSize(app, vertex);
  return saved;
}

/** Makes no split at all unless the first views that there are would get smaller by more than the runtime. */
export function dropWhatCannotPay(app: App, splits: Candidate[], weights: Weights): void {
  const isGrown =
    app.analysed.length >= GROWN_APP.files && app.analysed.reduce((sum, { size }) => sum + size, 0) >= GROWN_APP.bytes;
  if (!app.whole || !isGrown || app.options.minSize !== 'auto' || !splits.length) return;
  const cost = RUNTIME_COST + SPLIT_COST * splits.filter(({ host }) => weights.initial.has(host)).length;
  const fromEntries = Math.max(...app.entries.map((roots) => savedFrom(app, roots, weights, cost, new Set())));
  // A page that the app loads by itself is one first view among others, so it must save much more.
  const pages = fromEntries < cost ? app.analysed.flatMap(({ lazy }) => lazy) : [];
  if (
    fromEntries >= cost ||
    pages.some((page) => savedFrom(app, [page], weights, 4 * cost, weights.initial) >= 4 * cost)
  )
    return;
  for (const split of splits) split.refusal = because('cannot-pay', { size: Math.round(fromEntries) });
}
