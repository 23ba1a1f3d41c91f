// Ways to put distance between a component and what it does. `name` keeps the files of two uses apart, and `imports`
// is what `body` needs. Each gives lines for the `top` of the component's file, further `files`, and its own field.

const declare = (name, body) => `function ${name}(report) {\n${body}\n}`;

/** `run`: statements that do what `body` does, and return what it returns. */
const CALLS = {
  inline: ({ imports, body }) => ({ top: imports, run: body }),

  'local helper': ({ name, imports, body }) => ({
    top: `${imports}\n${declare(name, body)}`,
    run: `return ${name}(report);`,
  }),

  'imported helper': ({ name, imports, body }) => ({
    top: `import { ${name} } from './${name}';`,
    run: `return ${name}(report);`,
    files: { [`${name}.js`]: `${imports}\nexport ${declare(name, body)}\n` },
  }),

  'barrel and second helper': ({ name, imports, body }) => ({
    top: `import * as ${name} from './${name}';`,
    run: `return ${name}.start(report);`,
    files: {
      [`${name}.js`]: `export { default as start } from './${name}-start';\n`,
      [`${name}-start.js`]: `${imports}\n${declare('work', body)}\nexport default (report) => work(report);\n`,
    },
  }),

  'table of functions': ({ name, imports, body }) => ({
    top: `import { ${name} } from './${name}';`,
    run: `return ${name}.find((task) => task.id === 'main').run(report);`,
    files: { [`${name}.js`]: `${imports}\nexport const ${name} = [{ id: 'main', run: ${declare('', body)} }];\n` },
  }),

  'method of an instance': ({ name, imports, body }) => ({
    top: `import ${name} from './${name}';`,
    run: `return ${name}.run(report);`,
    files: { [`${name}.js`]: `${imports}\nclass Service {\nrun(report) {\n${body}\n}\n}\nexport default new Service();\n` },
  }),

  package: ({ name, imports, body }) => ({
    top: `import { ${name} } from '${name}';`,
    run: `return ${name}(report);`,
    files: { [`packages/${name}.js`]: `${imports}\nexport ${declare(name, body)}\n` },
  }),
};

/** `use`: a statement that has React's `effect` hook do `run` when `change` changes. `top` is what `run` needs. */
const HOOKS = {
  direct: ({ top, run, effect }) => ({
    top: `import { ${effect} } from 'react';\n${top}`,
    use: `${effect}(() => {\n${run}\n}, [change]);`,
  }),

  'member of React': ({ top, run, effect }) => ({
    top: `import React from 'react';\n${top}`,
    use: `React.${effect}(() => {\n${run}\n}, [change]);`,
  }),

  'custom hook': ({ name, top, run, effect }) => ({
    top: `import useWork from './use-${name}';`,
    use: 'useWork(report, change);',
    files: {
      [`use-${name}.js`]: `import { ${effect} } from 'react';
${top}

export default function useWork(report, change) {
  ${effect}(() => {\n${run}\n}, [change]);
}
`,
    },
  }),

  'hook that takes a callback': ({ name, top, run, effect }) => ({
    top: `import { useOnChange } from './use-${name}';\n${top}`,
    use: `useOnChange(change, () => {\n${run}\n});`,
    files: {
      [`use-${name}.js`]: `import { ${effect} } from 'react';

export const useOnChange = (value, callback) => ${effect}(callback, [value]);
`,
    },
  }),

  'renamed hook': ({ name, top, run, effect }) => ({
    top: `import { useIsomorphic } from './use-${name}';\n${top}`,
    use: `useIsomorphic(() => {\n${run}\n}, [change]);`,
    files: {
      [`use-${name}.js`]: `import { useEffect, useLayoutEffect } from 'react';

export const useIsomorphic = typeof window === 'undefined' ? useEffect : ${effect};
`,
    },
  }),
};

/** The ways that any analysis must see through. Behind the others, staying for want of proof is right too. */
const PLAIN = new Set(['inline', 'local helper', 'imported helper', 'direct', 'member of React', 'custom hook']);

module.exports = { CALLS, HOOKS, PLAIN };
