import { Elements } from './elements';
import { Source } from './source';

/** One file as the per-file analyses see it. Only the latest few are kept. */
export class Unit extends Source {
  readonly elements: Elements = new Elements(this);
}
