import type { Indices } from '../app/indices';
import { FirstValues } from './first-values';

/** The indices, with what follows from them about values. Each answer is worked out once. */
export interface Flow extends Indices {
  values: FirstValues;
}

export const followValues = (indices: Indices): Flow => ({ ...indices, values: new FirstValues(indices.links) });
