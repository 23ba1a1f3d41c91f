import { componentOfElement } from '../app/components';
import { beside, byPlace, type Place } from '../app/place';
import { conjuncts, guardsAround, OPEN_PROP, type ConditionKind } from '../facts/conditions';
import { placementsOf, type Placement } from '../facts/placement';
import type { Flow } from '../flow';
import type { Analysed } from '../graph/vertex';
import { sessionOf } from '../packages';
import { closest, dottedName, propertiesOf, type Node } from '../syntax/ast';
import { FrameReader, type ElementFrame, type Frames, type GuardFrame } from './frames';
import { gateOf, type Gate } from './gates';
import { KitParts } from './kit-parts';

/** Why the first view does not show something. */
export interface Hiding {
  kind: ConditionKind;
  /** Only a visitor who is signed out does without it. */
  gate?: Gate;
  /** It is in the page, and only not displayed. */
  isMounted?: boolean;
  /** The test that hides it, or the part of a kit that does. */
  by: GuardFrame | ElementFrame;
}

/** What hides all of several ways is as weak as the weakest. */
export function weakest(hidings: (Hiding | undefined)[]): Hiding | undefined {
  if (!hidings.length || hidings.includes(undefined)) return undefined;
  return hidings.find((one) => one?.isMounted) ?? hidings.find((one) => one?.gate) ?? hidings[0];
}

const lastName = (node: Node): string => dottedName(node).split('.').at(-1) ?? '';

/** Guesses which places of the app the first view does not show. */
export class Hidings {
  readonly frames: FrameReader;
  private readonly kits: KitParts;

  constructor(private readonly flow: Flow) {
    this.frames = new FrameReader(flow.values);
    this.kits = new KitParts(flow.values);
  }

  private ofGuard(frame: GuardFrame): Hiding | undefined {
    const { kind, test, when, labels, isOfLength } = frame.guard;
    const outcome = this.flow.values.outcome(frame.module, frame.guard, frame.scope);
    if (isOfLength && outcome !== 'shut' && outcome !== 'gate') return undefined;
    // A flag whose holder cannot be followed starts down, if it is named for opening.
    const isShut = outcome === 'shut' || (outcome === 'unknown' && when && !labels && OPEN_PROP.test(lastName(test)));
    const gate = gateOf(this.flow, frame, isShut ? 'shut' : outcome);
    return isShut || gate ? { kind, gate, by: frame } : undefined;
  }

  ofFrames({ guards, elements }: Frames): Hiding | undefined {
    const part = this.kits.closedAmong(elements);
    const isGate = ({ module, element }: ElementFrame): boolean => {
      const component = componentOfElement(module, element);
      return component.kind === 'package' && !!sessionOf(component.request)?.gates?.includes(component.name);
    };
    const found: Hiding[] = [
      ...guards.flatMap((frame) => this.ofGuard(frame) ?? []),
      ...(part ? [{ kind: 'closed parent' as const, isMounted: part.isMounted, by: part.holder }] : []),
      ...elements.filter(isGate).map((by) => ({ kind: 'closed parent' as const, gate: {}, by })),
    ];
    return (
      found.find(({ gate, isMounted }) => !gate && !isMounted) ??
      found.find(({ gate }) => gate?.redirect) ??
      found.find(({ gate }) => gate) ??
      found[0]
    );
  }

  ofPlacements(module: Analysed, placements: Placement[]): Hiding | undefined {
    const hidings: (Hiding | undefined)[] = [];
    for (const way of placements.flatMap((placement) => this.frames.of(module, placement))) {
      hidings.push(this.ofFrames(way));
      if (!hidings.at(-1)) break;
    }
    return weakest(hidings);
  }

  readonly ofElement = byPlace(({ module, unit, node }: Place): Hiding | undefined =>
    this.ofPlacements(module, placementsOf(unit, module.facts, node)),
  );

  /** The first view does not run the code at this place, or does not show what it makes. */
  readonly isHidden = (place: Place): boolean => {
    const { module, unit, node } = place;
    // A query's options say by themselves whether it runs.
    const test = propertiesOf(node).get('enabled');
    const guards = [...guardsAround(node), ...(test ? [{ kind: 'and' as const, test, when: true }] : [])];
    if (guards.flatMap(conjuncts).some((guard) => this.ofGuard({ module, guard }))) return true;
    const element = unit.elements.typedBy(node) ?? unit.elements.at(closest(node, (at) => !!unit.elements.at(at)));
    return !!element && !!this.ofElement(beside(place, element.node));
  };
}
