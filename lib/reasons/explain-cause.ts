// Puts a cause's facts into its words.
import { CAUSES, type CauseWording } from './causes';
import { fillIn } from './entry';

/** A place that a first view may never come to. */
export interface Later {
  /**
   * `event`: a function that waits for the user. `branch`: a condition or a closed overlay. `list`: a mapped list.
   * `section`: a part of the page that the plan takes to lie below the first screen.
   */
  kind: 'event' | 'branch' | 'list' | 'route' | 'gate' | 'section';
  /** A function's name, a component's, or a list's. */
  name: string;
  /** `src/App.jsx:12`. */
  place: string;
  /** The imported component that stands there. */
  component?: string;
  /** What the plan says of its split. */
  refusal?: { reason: string; remedy?: string; inDoubt?: boolean };
}

/** Why something heavy is in a first view, as a code with its facts. A `place` is `file:line`. */
export type Cause =
  | { code: 'framework'; what: 'React' | 'the router' | 'the framework' }
  | { code: 'needed-later'; uses: Later[]; request: string; inside: string[]; made?: string }
  | { code: 'only-instanceof'; local: string; places: string[] }
  | { code: 'namespace-import'; local: string; request: string; place: string }
  | { code: 'object-import'; local: string; request: string; places: string[]; example: string }
  | { code: 'many-files'; importer: string; count: number }
  | { code: 'computed-request'; asker: string; count: number; ignorable?: string }
  | { code: 'start-up-import'; place: string }
  | { code: 'imported-for-effects' | 'required' | 'exported-again'; place: string }
  | { code: 'shares-a-script'; script: string }
  | { code: 'kept-for-effects'; file: string; users: string[] }
  | { code: 'unused'; place: string }
  | { code: 'runs'; local: string; place: string; isRendered: boolean; isOwn: boolean }
  | { code: 'entry' | 'added-by-bundler' };

export interface Advice {
  reason: string;
  remedy: string;
  /** The first view runs it, so loading it later would save nothing. */
  needed: boolean;
}

/** `a`, `a and b`, `a, b and 3 more`. */
export function some(items: string[], max = 2): string {
  const all = [...new Set(items)];
  const shown = all.length > max + 1 ? [...all.slice(0, max), `${all.length - max} more`] : all;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? '');
}

const LATER: Record<Later['kind'], (use: Later) => string> = {
  event: ({ name, place }) => `\`${name}\` (${place})`,
  branch: ({ name, place }) => `the branch with \`${name}\` (${place})`,
  list: ({ name, place }) => `the items of \`${name}\` (${place})`,
  section: ({ name, place }) => `\`${name}\` (${place})`,
  gate: ({ name, place }) => `\`${name}\` (${place}), behind the sign-in`,
  route: ({ name, place }) => `another route's \`${name}\` (${place})`,
};

function neededLater({ uses, request, inside, made }: Extract<Cause, { code: 'needed-later' }>): Advice {
  const refusal = uses.length === 1 ? uses[0].refusal : undefined;
  const shown = uses.filter(({ kind }) => kind !== 'event');
  const components = shown.flatMap(({ component }) => (component ? `\`${component}\`` : []));
  const inline = shown.filter(({ component }) => !component).map(({ place }) => place);
  const { says, advice } = CAUSES['needed-later'];
  const facts = {
    request,
    uses: some(uses.map((use) => LATER[use.kind](use))),
    functions: some(inside),
    components: some(components),
    places: some(inline),
  };
  const fill = (text: string): string => fillIn(text, (name) => facts[name as keyof typeof facts]);
  const changes = [
    shown.length < uses.length && fill(advice.handler) + (made ? `, and make \`${made}\` there` : ''),
    components.length && fill(advice.component),
    inline.length && fill(advice.inline),
  ].filter(Boolean);
  const proviso = shown.some(({ kind, refusal: own }) => kind !== 'route' && kind !== 'gate' && (!own || own.inDoubt))
    ? ', unless a first view shows that'
    : '';
  const obstacle = refusal ? `, which stays: ${refusal.reason}` : '';
  return {
    reason: fill(says) + obstacle,
    remedy:
      refusal?.remedy && !refusal.inDoubt
        ? refusal.remedy
        : changes.join(', and ') + proviso + (refusal?.remedy ? `; or ${refusal.remedy}` : ''),
    needed: false,
  };
}

function remedyOf(cause: Exclude<Cause, { code: 'needed-later' }>): string {
  if (cause.code === 'runs') return CAUSES.runs.advice[cause.isOwn ? 'own' : 'package'];
  if (cause.code === 'computed-request') return CAUSES[cause.code].advice[cause.ignorable ? 'ignorable' : 'own'];
  return CAUSES[cause.code].advice;
}

export function adviceFor(cause: Cause): Advice {
  if (cause.code === 'needed-later') return neededLater(cause);
  const { says, needed = false }: CauseWording = CAUSES[cause.code];
  const facts: Record<string, unknown> =
    cause.code === 'runs' ? { ...cause, uses: cause.isRendered ? 'renders' : 'uses' } : cause;
  const factOf = (name: string): string => some([facts[name]].flat().map(String));
  return { reason: fillIn(says, factOf), remedy: fillIn(remedyOf(cause), factOf), needed };
}
