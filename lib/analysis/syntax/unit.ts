import { Elements } from './elements';
import { Source } from './source';

/** One parsed file. */
export class Unit extends Source {
  readonly elements: Elements = new Elements(this);
}
