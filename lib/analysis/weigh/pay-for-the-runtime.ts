import { reach } from '../../common/traverse';
import { HEAVY, type App } from '../app';
import { isAnalysed, type Analysed } from '../graph/vertex';
import type { Candidate } from './what-leaves';
import type { Weights } from './what-loads-when';

/** Source of this size costs about what the runtime does, once both are minified and gzipped. */
const RUNTIME_WEIGHT = 25_000;

/** Below either, the app is a trial or a start, and is split so that one can see what Phantom does. */
const GROWN_APP = { files: 20, bytes: 50_000 };

const sum = (items: { size: number }[]): number => items.reduce((total, { size }) => total + size, 0);

/** Light splits would make an entry larger unless, with its other splits, they outweigh the runtime that they bring. */
export function dropWhatCannotPay(app: App, splits: Map<Analysed, Candidate[]>, weights: Weights): void {
  const isGrown = app.analysed.length >= GROWN_APP.files && sum(app.analysed) >= GROWN_APP.bytes;
  if (!app.whole || !isGrown || app.options.minSize !== 'auto') return;
  for (const roots of app.entries) {
    const made = reach(roots, weights.dependenciesOf).flatMap((host) => (isAnalysed(host) && splits.get(host)) || []);
    if (sum(made) >= RUNTIME_WEIGHT) continue;
    for (const split of made.filter(({ size }) => size < HEAVY))
      split.refusal = {
        reason: `its entry's splits move ${sum(made)} bytes in all, which would not pay for Phantom's runtime`,
        remedy: 'set `minSize` to a number',
      };
  }
}
