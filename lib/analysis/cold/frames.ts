// The way from an element out to its component's root, with the app's own wrappers opened up.
import { memoize } from '../../common/traverse';
import { componentOfElement, placementsInside, type Own } from '../app/components';
import { placeOf } from '../app/place';
import { conjuncts, type Guard } from '../facts/conditions';
import type { Handover, Placement } from '../facts/placement';
import type { FirstValues } from '../flow/first-values';
import { UNKNOWN, type Scope } from '../flow/values';
import type { Analysed } from '../graph/vertex';
import type { Element } from '../syntax/elements';

export interface GuardFrame {
  module: Analysed;
  guard: Guard;
  scope?: Scope;
}

export interface ElementFrame {
  module: Analysed;
  element: Element;
  scope?: Scope;
  /** The element that the app wrote there, if this one is inside a wrapper of the app's. */
  written: { module: Analysed; element: Element };
  /** The prop through which the way comes into it, if that is not `children`. */
  handover?: Handover;
}

/** Innermost first. */
export interface Frames {
  guards: GuardFrame[];
  elements: ElementFrame[];
}

const MAX_WAYS = 8;
const MAX_WRAPPERS = 6;

export class FrameReader {
  constructor(private readonly values: FirstValues) {}

  /** A wrapper that only places its children is not worth opening. */
  private readonly mayHide: (own: Own) => boolean = memoize(
    ({ module, body }) =>
      body.children.placements.some(
        ({ guards, ancestors }) =>
          guards.length > 0 ||
          ancestors.some((element) => {
            const component = componentOfElement(module, element);
            return component.kind === 'own' ? this.mayHide(component) : component.kind === 'package';
          }),
      ),
    false,
  );

  /** The ways through a component to these placements in it, given what one element hands it. */
  through(own: Own, placements: Placement[], frame: ElementFrame, depth = 0): Frames[] {
    const { module, element, scope: outer } = frame;
    const given: Scope['given'] = (index, path) =>
      index || !path.length ? [UNKNOWN] : this.values.ofProp(module, element, path, outer);
    const scope = own.body.renderer && { fn: own.body.renderer, given };
    return placements.flatMap((placement) => this.of(own.module, placement, scope, frame.written, depth + 1));
  }

  /** Within the helpers and callbacks on one way, a parameter has the value of that call. */
  private scopeOf(module: Analysed, { calls = [] }: Placement, outermost?: Scope): Scope | undefined {
    return calls.reduce(
      (outer: Scope | undefined, { fn, given, path: start }): Scope => ({
        fn,
        outer,
        given: (index, path) =>
          given[index] ? this.values.of(placeOf(module, given[index]), [...start, ...path], outer) : [UNKNOWN],
      }),
      outermost,
    );
  }

  /** The ways through the app's own component, if it may hide what it is given. */
  private inside(frame: ElementFrame, depth: number): Frames[] {
    const { module, element, handover } = frame;
    const component = componentOfElement(module, element);
    if (component.kind !== 'own' || depth >= MAX_WRAPPERS) return [];
    if (handover) return this.through(component, placementsInside(module, handover)?.placements ?? [], frame, depth);
    return this.mayHide(component) ? this.through(component, component.body.children.placements, frame, depth) : [];
  }

  of(module: Analysed, placement: Placement, outer?: Scope, written?: ElementFrame['written'], depth = 0): Frames[] {
    const scope = this.scopeOf(module, placement, outer);
    const filled = placement.lists?.map((test): Guard => ({ kind: 'lookup', test, when: true, isOfLength: true }));
    const tests = [...placement.guards.flatMap(conjuncts), ...(filled ?? [])];
    let ways: Frames[] = [{ guards: tests.map((guard) => ({ module, guard, scope })), elements: [] }];
    for (const element of placement.ancestors.filter(({ type, tag }) => type || tag === 'dialog')) {
      const handover = placement.handovers?.find((one) => one.element === element);
      const frame = { module, element, scope, handover, written: written ?? { module, element } };
      const inner = this.inside(frame, depth);
      const added =
        inner.length && inner.length * ways.length <= MAX_WAYS ? inner : [{ guards: [], elements: [frame] }];
      ways = ways.flatMap((way) =>
        added.map(({ guards, elements }) => ({
          guards: [...way.guards, ...guards],
          elements: [...way.elements, ...elements],
        })),
      );
    }
    return ways;
  }
}
