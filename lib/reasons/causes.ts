// Why something heavy is in a first view, as `phantom size` tells it.

export interface CauseWording {
  says: string;
  /** By name, where the facts choose between several. */
  advice: string | Record<string, string>;
  /** The first view runs it, so loading it later would save nothing. */
  needed?: boolean;
}

const LOAD_ONE = 'load the one that is needed with `import()`';
const DIVIDE = 'move what the first view does not show into files of its own';

export const CAUSES = {
  framework: { says: 'every view needs {what}', advice: 'nothing', needed: true },
  'needed-later': {
    says: 'it is needed only by {uses}',
    advice: {
      handler: "load '{request}' with `await import()` in {functions}",
      component: 'load {components} with `React.lazy`',
      inline: 'move the code at {places} to a file that `React.lazy` loads',
    },
  },
  'only-instanceof': {
    says: 'its only use is `instanceof {local}`, at {places}',
    advice: 'test a property of the value, such as its `name`, and drop the import',
  },
  'namespace-import': {
    says: '{place} uses the namespace `{local}` as a whole, so the bundler keeps every export',
    advice: "import from '{request}' the names that are needed, and only those",
  },
  'object-import': {
    says: "`{local}` brings in all of '{request}', and the app uses a part",
    advice: 'write `{example}` in {places}',
  },
  'many-files': { says: '{importer} imports all {count}', advice: LOAD_ONE },
  'computed-request': {
    says: '{asker} asks for one by a computed name, so the bundler takes all {count}',
    advice: {
      own: LOAD_ONE,
      ignorable: "leave {ignorable}/ out with webpack's `IgnorePlugin`, and import the files that are needed",
    },
  },
  'start-up-import': {
    says: 'the `import()` at {place} runs as the page starts',
    advice: 'call it when its result is first needed, unless a first view needs that',
  },
  'shares-a-script': {
    says: "nothing in this view imports it, but the bundler's configuration puts it in {script}",
    advice: 'remove the rule in `manualChunks` or `splitChunks` that gathers packages',
  },
  'kept-for-effects': {
    says: 'only code that loads later uses it, but loading {file} may have effects, which Phantom keeps on time',
    advice: 'load that file with `import()` in {users}, or the code that leads there with `React.lazy`',
  },
  unused: { says: '{place} imports it for code that nothing uses', advice: 'remove that code, and the import' },
  'imported-for-effects': {
    says: '{place} imports it for its effects',
    advice: 'move the import to the code that needs them',
    needed: true,
  },
  required: {
    says: '{place} loads it with `require`',
    advice: 'write `import`, which Phantom can split',
    needed: true,
  },
  'exported-again': {
    says: '{place} exports it again',
    advice: 'import it only in the files that use it',
    needed: true,
  },
  runs: {
    says: 'the first view {uses} `{local}` ({place})',
    advice: { own: DIVIDE, package: 'use something lighter, or keep that use out of the first view' },
    needed: true,
  },
  entry: { says: 'it is an entry', advice: DIVIDE, needed: true },
  'added-by-bundler': {
    says: "no import in the app's source leads to it",
    advice: "look for what adds it in the bundler's configuration: an entry, an alias, a polyfill or a loader",
    needed: true,
  },
} as const satisfies Record<string, CauseWording>;
