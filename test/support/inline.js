// For cases whose apps are short enough to stand in their case.js.
const HOOKS = 'createContext, useContext, useEffect, useReducer, useRef, useState';

/** A module that may use React's common exports, and the default exports of these neighbours. */
const source = (neighbours, text) =>
  `import React, { ${HOOKS} } from 'react';\n${neighbours.map((name) => `import ${name} from './${name}';\n`).join('')}${text}\n`;

/** A heavy component with this body before its markup. */
const component = (name, body = '', markup = '', props = 'props') =>
  source([], `export default function ${name}(${props}) {
  const [value, setValue] = useState('');
  ${body}
  return <section id="${name}" data-weight="__FILLER_12KB__">${name} body {value}${markup}</section>;
}`);

/** `packages/name.js`: a heavy package whose `run` says that it ran. */
const heavyPackage = (name, more = '') => ({
  [`packages/${name}.js`]: `const weight = '__FILLER_30KB__';\nexport const run = (given) => '${name}-ran ' + given + weight.slice(weight.length);\n${more}`,
});

module.exports = { component, heavyPackage, source };
