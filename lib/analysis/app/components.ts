import { memoize } from '../../common/traverse';
import type { Body } from '../facts/body';
import type { Extent } from '../facts/layout';
import type { Handover, Placement } from '../facts/placement';
import { placementsOfProp } from '../facts/props';
import type { ValueFact } from '../facts/values';
import { referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Element } from '../syntax/elements';
import type { Ref } from '../syntax/source';

/** One of the app's own components or hooks, found behind its wrappers. */
export interface Own {
  kind: 'own';
  module: Analysed;
  name: string;
  value: ValueFact;
  body: Body;
}

export type Component =
  | Own
  | { kind: 'package'; request: string; name: string }
  | { kind: 'dom'; tag: string }
  | { kind: 'context' | 'unknown' };

const owns = new WeakMap<Body, Own>();

/** What an element's type is, through barrels, aliases, `memo()` and other wrappers. */
export function componentOf(module: Analysed, ref: Ref | undefined, depth = 0): Component {
  const referent = ref && depth < 10 ? referentOf(module, ref) : undefined;
  if (referent?.kind === 'package')
    return { kind: 'package', request: referent.request, name: [referent.name, ...referent.members].join('.') };
  if (referent?.kind !== 'value') return { kind: 'unknown' };
  const { value, members, name } = referent;
  if (/createContext$/.test([value.madeBy?.local, ...(value.madeBy?.members ?? [])].join('.')))
    return { kind: 'context' };
  if (members.length) return { kind: 'unknown' };
  if (value.styledTag) return { kind: 'dom', tag: value.styledTag };
  if (value.wraps && !value.body?.extents.length) return componentOf(referent.module, value.wraps, depth + 1);
  if (!value.body) return { kind: 'unknown' };
  const known = owns.get(value.body);
  const own: Own =
    known?.module === referent.module ? known : { kind: 'own', module: referent.module, name, value, body: value.body };
  owns.set(value.body, own);
  return own;
}

export function componentOfElement(module: Analysed, { tag, type }: Element): Component {
  return tag ? { kind: 'dom', tag } : componentOf(module, type && module.facts.unit.refOf(type));
}

/** Where one of the app's own components puts what an element hands it in a prop. */
export function placementsInside(
  module: Analysed,
  { element, prop, held }: Handover,
): { own: Own; placements: Placement[] } | undefined {
  const own = componentOfElement(module, element);
  if (own.kind !== 'own' || !own.body.renderer) return undefined;
  const { facts } = own.module;
  const placements = placementsOfProp(facts.unit, facts, own.body.renderer, prop, held);
  return placements && { own, placements };
}

export const componentNamed = (module: Analysed, local: string): Component =>
  componentOf(module, { local, members: [] });

/** What a component does, with all that it renders and the hooks that it calls. */
export interface Behaviour {
  state: boolean;
  effects: boolean;
  handlers: boolean;
  /** It puts something on the page. */
  visible: boolean;
  /** It renders a form's field. */
  fields: boolean;
  /** It sends the user to another party, to sign in there. */
  signsIn: boolean;
}

const IDLE: Behaviour = {
  state: false,
  effects: false,
  handlers: false,
  visible: false,
  fields: false,
  signsIn: false,
};
export const FIELD = /(Field|Input|Select|Checkbox|Radio|Picker|Controller?|Form\.Item)$/;
const HEAD_ONLY = /^(Helmet|Head|title|meta|link|script|style|html|body|Fragment|React\.Fragment)$/;

function behaviourOfPackage(name: string, isHook: boolean): Behaviour {
  return {
    ...IDLE,
    fields: FIELD.test(name),
    visible: !isHook && !HEAD_ONLY.test(name),
  };
}

export class Profiles {
  readonly behaviourOf: (own: Own) => Behaviour = memoize(({ module, body }) => {
    const inner = (ref: Ref | undefined, isHook: boolean): Behaviour => {
      const component = componentOf(module, ref);
      if (component.kind === 'own') return this.behaviourOf(component);
      if (component.kind === 'package') return behaviourOfPackage(component.name, isHook);
      return { ...IDLE, visible: !isHook && component.kind !== 'context' };
    };
    const parts: Behaviour[] = [
      {
        ...body,
        fields: body.tags.some((tag) => /^(input|select|textarea)$/.test(tag)),
        visible: body.tags.some((tag) => !HEAD_ONLY.test(tag)),
      },
      ...body.extents.flatMap(({ ref }) => (ref ? inner(ref, false) : [])),
      ...body.hooks.map((ref) => inner(ref, true)),
    ];
    const any = (key: keyof Behaviour): boolean => parts.some((part) => part[key]);
    return {
      state: any('state'),
      effects: any('effects'),
      handlers: any('handlers'),
      visible: any('visible'),
      fields: any('fields'),
      signsIn: any('signsIn'),
    };
  }, IDLE);

  /** A rough height in pixels. */
  readonly heightOf: (own: Own) => number = memoize(({ module, body }) => this.sumOf(module, body.extents), 0);

  /** Counted no further than `limit`. */
  sumOf(module: Analysed, extents: Extent[], limit = Infinity): number {
    return extents.reduce((sum, { pixels, ref, share }) => {
      if (sum >= limit) return sum;
      const component = share ? componentOf(module, ref) : undefined;
      return sum + pixels + (component?.kind === 'own' ? share * this.heightOf(component) : 0);
    }, 0);
  }

  /** The outermost DOM tags and package components that it returns. */
  readonly rootsOf: (own: Own) => string[] = memoize(
    ({ module, body }) => [
      ...new Set(
        body.roots.flatMap((root) => {
          const component = componentOfElement(module, root);
          return component.kind === 'own'
            ? this.rootsOf(component)
            : component.kind === 'dom'
              ? component.tag
              : root.name;
        }),
      ),
    ],
    [],
  );

  /** It provides a context to its children. */
  readonly isProvider: (own: Own) => boolean = memoize(
    ({ module, body }) =>
      body.provider ||
      body.children.parents.some((parent) => {
        const component = componentOfElement(module, parent);
        return component.kind === 'own' ? this.isProvider(component) : component.kind === 'context';
      }),
    false,
  );

  /** It floats over the page. */
  readonly isOverlay: (own: Own) => boolean = memoize(
    ({ module, body }) =>
      body.overlay ||
      body.roots.some((root) => {
        const component = componentOfElement(module, root);
        return component.kind === 'own' && this.isOverlay(component);
      }),
    false,
  );
}
