import { addTo, memoize } from '../../common/traverse';
import type { App } from '../app';
import { definitionOf } from '../app/links';
import { beside, placeOf, type Place } from '../app/place';
import { referentOf } from '../graph/exports';
import { hooksOf } from '../packages';
import { accessFrom, isCall, propertiesOf, stringValue } from '../syntax/ast';

/** The text that a query's key starts with. */
function keyOfQuery(place: Place): string | undefined {
  const [given] = isCall(place.node) ? place.node.arguments : [];
  const options = given && definitionOf(beside(place, given));
  const key = options && definitionOf(beside(options, propertiesOf(options.node).get('queryKey') ?? options.node));
  const first = key?.node.type === 'ArrayExpression' ? key.node.elements[0] : key?.node;
  return first?.type === 'TemplateLiteral'
    ? first.quasis[0].value.raw
    : stringValue(first && key && definitionOf(beside(key, first))?.node);
}

/** A query that mounts fetches again, for every component that shows the same data. */
export class Queries {
  constructor(private readonly app: App) {}

  private readonly byKey = memoize<void, Map<string | undefined, Place[]>>(() => {
    const queries = new Map<string | undefined, Place[]>();
    for (const module of this.app.analysed) {
      for (const call of module.facts.ties.calls) {
        const referent = referentOf(module, call);
        const place = placeOf(module, accessFrom(call.node).top.parent);
        const isQuery =
          referent.kind === 'package' &&
          /^use\w*(Query|SWR)|Queries$|QueryData$/.test(referent.name) &&
          hooksOf(referent.request)?.queries;
        if (isQuery) addTo(queries, keyOfQuery(place), place);
      }
    }
    return queries;
  });

  /** The queries that may have this one's key, itself included. */
  like(query: Place): Place[] {
    const key = keyOfQuery(query);
    const lists =
      key === undefined ? [...this.byKey().values()] : [key, undefined].map((one) => this.byKey().get(one) ?? []);
    return lists.flat();
  }
}
