// What a kit shows only when it is opened or chosen. That is cold whatever holds its state, unless it is known to start open.
import { componentOfElement } from '../app/components';
import { placeOf } from '../app/place';
import { DIALOG_NAME, openPropOf, staysMounted } from '../facts/surroundings';
import type { FirstValues } from '../flow/first-values';
import type { Path } from '../flow/forward';
import { isVague, outcomeOf, type Value } from '../flow/values';
import { isInKitList, kitOf, kitRoleOf, nameInKit, type Export, type KitRole } from '../packages';
import { closest, isFunction } from '../syntax/ast';
import type { ElementFrame } from './frames';

const OPEN = ['open', 'isOpen', 'opened', 'show', 'visible', 'in', 'expanded', 'isExpanded'];
const STARTS_OPEN = [...OPEN, 'defaultOpen', 'defaultOpened', 'defaultIsOpen', 'defaultExpanded'];
const KEEPS_MOUNTED = ['keepMounted', 'forceMount', 'forceRender', 'shouldForceMount', 'static'];
const CHOICE = ['value', 'defaultValue', 'activeKey', 'defaultActiveKey', 'selectedKey', 'defaultSelectedKey'];
const CHOSEN_INDEX = ['selectedIndex', 'defaultIndex', 'index', 'activeStep', 'active'];
const KEY = ['value', 'eventKey', 'id', 'key'];

interface KitFrame extends ElementFrame {
  exported?: Export;
  role?: KitRole;
}

/** A part of a kit that hides what is inside it. */
export interface ClosedPart {
  /** It is mounted all the same. */
  isMounted: boolean;
  /** The part that holds its state. */
  holder: ElementFrame;
}

function withRole(frame: ElementFrame): KitFrame {
  const component = componentOfElement(frame.module, frame.element);
  if (component.kind !== 'package') return frame;
  const isNamedSo = !kitOf(component.request) && DIALOG_NAME.test(component.name);
  return { ...frame, exported: component, role: isNamedSo ? 'overlays' : kitRoleOf(component) };
}

export class KitParts {
  constructor(private readonly values: FirstValues) {}

  private given({ module, element, scope }: ElementFrame, props: string[], path: Path = []): Value[] {
    const values = props.flatMap((prop) => this.values.ofProp(module, element, [prop, ...path], scope));
    return values.filter((value) => value !== undefined);
  }

  private has(frame: ElementFrame | undefined, props: string[]): boolean {
    return !!frame && outcomeOf(this.given(frame, props), true) === 'open';
  }

  /** Which of its like the panel is, counted in the source. One that is made in a loop may be the first. */
  private indexOf({ written: { module, element } }: ElementFrame, group?: ElementFrame): number {
    const range = group?.written.module === module ? group.written.element.node : closest(element.node, isFunction);
    const alike = module.facts.unit.elements.within(range ?? element.node).filter(({ name }) => name === element.name);
    return alike.indexOf(element);
  }

  private isChosen(group: KitFrame | undefined, keys: Value[], index: number, isList: boolean): boolean {
    // A list may have several open at once.
    const choices = (props: string[]): Value[] =>
      [[], ['0'], ['1'], ['2']]
        .flatMap((path) => (group ? this.given(group, props, path) : []))
        .filter((value) => typeof value === 'string' || typeof value === 'number');
    const chosen = choices(CHOICE).map(String);
    const numbered = choices(CHOSEN_INDEX);
    if (numbered.length) return numbered.includes(index);
    if (chosen.length) return !keys.length || keys.some((key) => isVague(key) || chosen.includes(String(key)));
    return !isList && index < 1;
  }

  /** `items={[{ key, children }]}`, or a popover's `content`. */
  private isHandedClosed(frame: KitFrame): boolean {
    const { module, exported, handover, role } = frame;
    if (
      !exported ||
      !handover ||
      !kitOf(exported.request)?.contentProps?.[nameInKit(exported)]?.includes(handover.prop)
    )
      return false;
    if (role === 'roots') return !this.has(frame, STARTS_OPEN);
    const { item, keys } = handover.held ?? {};
    const of = (name: string): Value[] => (item ? this.values.of(placeOf(module, item), [name], frame.scope) : []);
    const index = Number(keys?.[0].label) || 0;
    return (
      keys?.at(-1)?.name === 'children' &&
      !of('forceRender').includes(true) &&
      !this.isChosen(frame, of('key'), index, role === 'lists')
    );
  }

  private holderIfClosed(frames: KitFrame[], at: number): ElementFrame | undefined {
    const frame = frames[at];
    const next = (...roles: KitRole[]): KitFrame | undefined =>
      frames.slice(at + 1).find(({ role }) => role && roles.includes(role));
    if (frame.handover) return this.isHandedClosed(frame) ? frame : undefined;
    if (frame.role === 'overlays') {
      const opener = [...OPEN, ...[openPropOf(frame.element) ?? []].flat()];
      const hasOpener = [frame.element, frame.written.element].some(({ props }) =>
        opener.some((prop) => props.has(prop)),
      );
      return hasOpener && !this.has(frame, opener) ? frame : undefined;
    }
    if (frame.role === 'content')
      return this.has(frame, STARTS_OPEN) || this.has(next('roots'), STARTS_OPEN)
        ? undefined
        : (next('roots') ?? frame);
    if (frame.role !== 'panels') return undefined;
    const group = next('tabs', 'lists');
    const item = group?.role === 'tabs' ? undefined : next('items');
    const isList = group ? group.role === 'lists' : !!item;
    return this.isChosen(group, this.given(item ?? frame, KEY), this.indexOf(item ?? frame, group), isList)
      ? undefined
      : (group ?? frame);
  }

  /** The part that best hides what lies inside these elements. */
  closedAmong(elements: ElementFrame[]): ClosedPart | undefined {
    const frames = elements.map(withRole);
    const isKept = (frame: KitFrame): boolean =>
      !!frame.role &&
      (staysMounted(frame.element) || staysMounted(frame.written.element) || this.has(frame, KEEPS_MOUNTED));
    const closed = frames.flatMap((frame, at): ClosedPart[] => {
      const holder = frame.role && this.holderIfClosed(frames, at);
      // A portal and its content are one part.
      const twins = frames.filter(({ role }) => role === frame.role && role === 'content');
      if (!holder || [frame, holder, ...twins].some(isKept)) return [];
      return [{ holder, isMounted: !!frame.exported && isInKitList('mountedWhenClosed', frame.exported) }];
    });
    return closed.find(({ isMounted }) => !isMounted) ?? closed[0];
  }
}
