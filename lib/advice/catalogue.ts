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
  const changes = [
    shown.length < uses.length &&
      `load '${request}' with \`await import()\` in ${some(inside)}${made ? `, and make \`${made}\` there` : ''}`,
    components.length && `load ${some(components)} with \`React.lazy\``,
    inline.length && `move the code at ${some(inline)} to a file that \`React.lazy\` loads`,
  ].filter(Boolean);
  const proviso = shown.some(({ kind, refusal: own }) => kind !== 'route' && kind !== 'gate' && (!own || own.inDoubt))
    ? ', unless a first view shows that'
    : '';
  const obstacle = refusal ? `, which stays: ${refusal.reason}` : '';
  return {
    reason: `it is needed only by ${some(uses.map((use) => LATER[use.kind](use)))}${obstacle}`,
    remedy:
      refusal?.remedy && !refusal.inDoubt
        ? refusal.remedy
        : changes.join(', and ') + proviso + (refusal?.remedy ? `; or ${refusal.remedy}` : ''),
    needed: false,
  };
}

const free = (reason: string, remedy: string): Advice => ({ reason, remedy, needed: false });
const needed = (reason: string, remedy: string): Advice => ({ reason, remedy, needed: true });
const LOAD_ONE = 'load the one that is needed with `import()`';
const DIVIDE = 'move what the first view does not show into files of its own';

export function adviceFor(cause: Cause): Advice {
  switch (cause.code) {
    case 'framework':
      return needed(`every view needs ${cause.what}`, 'nothing');
    case 'needed-later':
      return neededLater(cause);
    case 'only-instanceof':
      return free(
        `its only use is \`instanceof ${cause.local}\`, at ${some(cause.places)}`,
        'test a property of the value, such as its `name`, and drop the import',
      );
    case 'namespace-import':
      return free(
        `${cause.place} uses the namespace \`${cause.local}\` as a whole, so the bundler keeps every export`,
        `import from '${cause.request}' the names that are needed, and only those`,
      );
    case 'object-import':
      return free(
        `\`${cause.local}\` brings in all of '${cause.request}', and the app uses a part`,
        `write \`${cause.example}\` in ${some(cause.places)}`,
      );
    case 'many-files':
      return free(`${cause.importer} imports all ${cause.count}`, LOAD_ONE);
    case 'computed-request':
      return free(
        `${cause.asker} asks for one by a computed name, so the bundler takes all ${cause.count}`,
        cause.ignorable
          ? `leave ${cause.ignorable}/ out with webpack's \`IgnorePlugin\`, and import the files that are needed`
          : LOAD_ONE,
      );
    case 'start-up-import':
      return free(
        `the \`import()\` at ${cause.place} runs as the page starts, and what the package then fetches is not counted`,
        'call it when its result is first needed, unless a first view needs that',
      );
    case 'shares-a-script':
      return free(
        `nothing in this view imports it, but the bundler's configuration puts it in ${cause.script}`,
        'remove the rule in `manualChunks` or `splitChunks` that gathers packages',
      );
    case 'kept-for-effects':
      return free(
        `only code that loads later uses it, but loading ${cause.file} may have effects, which Phantom keeps on time`,
        `load that file with \`import()\` in ${some(cause.users)}, or the code that leads there with \`React.lazy\``,
      );
    case 'unused':
      return free(`${cause.place} imports it for code that nothing uses`, 'remove that code, and the import');
    case 'imported-for-effects':
      return needed(`${cause.place} imports it for its effects`, 'move the import to the code that needs them');
    case 'required':
      return needed(`${cause.place} loads it with \`require\``, 'write `import`, which Phantom can split');
    case 'exported-again':
      return needed(`${cause.place} exports it again`, 'import it only in the files that use it');
    case 'runs':
      return needed(
        `the first view ${cause.isRendered ? 'renders' : 'uses'} \`${cause.local}\` (${cause.place})`,
        cause.isOwn ? DIVIDE : 'use something lighter, or keep that use out of the first view',
      );
    case 'entry':
      return needed('it is an entry', DIVIDE);
    case 'added-by-bundler':
      return needed(
        "no import in the app's source leads to it",
        "look for what adds it in the bundler's configuration: an entry, an alias, a polyfill or a loader",
      );
  }
}
