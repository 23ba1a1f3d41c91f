// The slices of a Redux store: what each starts with, and which of its actions change a key.
import { addTo } from '../../common/traverse';
import type { App } from '../app';
import { definitionOf } from '../app/links';
import { placeOf, type Place } from '../app/place';
import { calleeName, dottedName, isCall, propertiesOf, type Node } from '../syntax/ast';
import { returnedBy } from '../syntax/walk';

export interface Slice {
  initial: Place;
  /** The call of `createSlice`, or some part of a reducer that is written out. */
  home: Place;
  /** The app may start its store with another state. */
  mayBeRestored: boolean;
}

/** By each key of their initial state. */
export function slicesIn(app: App): Map<string, Slice[]> {
  const byKey = new Map<string, Slice[]>();
  const modules = app.analysed.filter(({ text }) => /createSlice|[rR]educer/.test(text));
  const mayBeRestored = modules.some(({ text }) => /redux-persist|preloadedState/.test(text));
  for (const module of modules) {
    for (const node of module.facts.unit.all('Property', 'AssignmentPattern')) {
      const [name, value] = node.type === 'Property' ? [node.key, node.value] : [node.left, node.right];
      const isInitial = dottedName(name) === (node.type === 'Property' ? 'initialState' : 'state');
      const initial = isInitial && definitionOf(placeOf(module, value));
      if (!initial) continue;
      const slice = { initial, home: placeOf(module, node.parent.parent), mayBeRestored };
      for (const key of propertiesOf(initial.node).keys()) addTo(byKey, key, slice);
    }
  }
  return byKey;
}

/** Nothing, if more than the slice's own actions may set it. */
export function actionsThatSet({ home: { unit, node }, mayBeRestored }: Slice, key: string): string[] | undefined {
  if (mayBeRestored || !isCall(node) || calleeName(node) !== 'createSlice') return undefined;
  const options = propertiesOf(node.arguments[0]);
  const mentions = (code: Node): boolean => unit.within(code, 'Identifier').some(({ name }) => name === key);
  const maySet = (reducer: Node): boolean => {
    const fn = unit.functionOf(reducer);
    return !fn || mentions(fn) || returnedBy(fn).length > 0;
  };
  const others = options.get('extraReducers');
  if (others && mentions(unit.valueOf(others))) return undefined;
  return [...propertiesOf(options.get('reducers'))].flatMap(([name, reducer]) => (maySet(reducer) ? name : []));
}
