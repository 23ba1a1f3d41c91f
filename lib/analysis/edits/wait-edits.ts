import { addTo } from '../../common/traverse';
import { placeOf, type Place } from '../app/place';
import type { Mark, Wait } from '../candidates';
import { anchorOf, AWAIT, CALLBACK, elementKind, functionKind, NAVIGATION } from '../facts/anchors';
import { keyOfTail } from '../facts/functions/tail-keys';
import { tailOf, type Tail } from '../facts/functions/tails';
import type { Analysed } from '../graph/vertex';
import type { Node } from '../syntax/ast';
import type { WaitEdit } from '.';

const include = (list: string[], label: string): string[] => (list.includes(label) ? list : [...list, label].sort());

/** Gathers what each wait point must wait for. A label names its chunk, so any module can wait for any other's. */
export class WaitEdits {
  private readonly byNode = new Map<Analysed, Map<Node, WaitEdit>>();
  private readonly tails = new Map<Analysed, { tail: Tail; waitsFor: string[] }[]>();

  private at({ module, node }: Place, kind: string): WaitEdit {
    const edits = this.byNode.get(module) ?? new Map<Node, WaitEdit>();
    const edit = edits.get(node) ?? { ...anchorOf(module.facts, kind, node), waitsFor: [], intent: [] };
    this.byNode.set(module, edits.set(node, edit));
    return edit;
  }

  add(waits: Wait[], label: string): void {
    for (const wait of waits) {
      const { module, unit, node } = wait.place;
      if (wait.kind === 'tail') addTo(this.tails, module, { tail: wait.tail, waitsFor: [label] });
      else {
        const edit = this.at(
          wait.place,
          wait.kind === 'region'
            ? elementKind(unit.elements.at(node)?.name ?? '')
            : wait.kind === 'await'
              ? AWAIT
              : CALLBACK,
        );
        edit.waitsFor = include(edit.waitsFor, label);
      }
    }
  }

  mark(marks: Mark[], label: string): void {
    for (const { place, kind } of marks.filter(
      ({ place: { node } }) => node.type !== 'JSXAttribute' && node.type !== 'Literal',
    )) {
      const edit = this.at(place, kind);
      if (edit.kind === kind) edit.intent = include(edit.intent, label);
    }
  }

  hurry(module: Analysed, nodes: Node[]): void {
    for (const node of nodes) this.at(placeOf(module, node), NAVIGATION);
  }

  /** Tails of one function that share a statement become one, which waits for all of their chunks at once. */
  private tailsOf(module: Analysed): WaitEdit[] {
    const { facts } = module;
    const merged = new Map<Node, { tail: Tail; waitsFor: string[] }[]>();
    for (const next of [...(this.tails.get(module) ?? [])].sort(
      (a, b) => a.tail.start - b.tail.start || b.tail.end - a.tail.end,
    )) {
      const { fn, block, statements, end } = next.tail;
      const last = merged.get(fn)?.at(-1);
      if (!last || last.tail.end <= next.tail.start) addTo(merged, fn, { ...next });
      else {
        last.waitsFor = include(last.waitsFor, next.waitsFor[0]);
        if (end > last.tail.end)
          last.tail = tailOf(
            fn,
            block,
            block.indexOf(last.tail.statements[0]),
            block.indexOf(statements[statements.length - 1]) + 1,
            next.tail.isAwaited,
          );
      }
    }
    return facts.functions.flatMap(({ node, name }) =>
      (merged.get(node) ?? []).map(({ tail, waitsFor }) => ({
        ...anchorOf(facts, functionKind(name), node),
        waitsFor,
        intent: [],
        tail: keyOfTail(facts.unit, tail),
      })),
    );
  }

  of(module: Analysed): WaitEdit[] {
    const inOrder = [...(this.byNode.get(module) ?? [])].sort(([a], [b]) => a.start - b.start || a.end - b.end);
    return [...inOrder.map(([, edit]) => edit), ...this.tailsOf(module)];
  }
}
