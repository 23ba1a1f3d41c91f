import { AsyncSeriesWaterfallHook } from 'tapable';
import type { Decision } from '../analysis/decisions';
import type { Manifest } from '../output/manifest';

export interface PhantomHooks {
  /** Every decision of the build, before any is acted on. A tap can drop or regroup a split, but never add one. */
  decisions: AsyncSeriesWaterfallHook<[Decision[]]>;
  /** The manifest, before it is written. */
  manifest: AsyncSeriesWaterfallHook<[Manifest]>;
}

export function createHooks(): PhantomHooks {
  return {
    decisions: new AsyncSeriesWaterfallHook(['decisions']),
    manifest: new AsyncSeriesWaterfallHook(['manifest']),
  };
}
