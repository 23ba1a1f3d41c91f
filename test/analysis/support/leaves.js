const { isSplit } = require('../../../dist/lib/analysis/decisions');
const { planOf } = require('./memory-project');

/** Whether `Heavy` is split from an app that is made of these pieces. */
async function leaves({ top = '', body = '', markup, field = '', files }) {
  const { entry } = await planOf({
    'App.jsx': `import { useEffect, useState } from 'react'; import Heavy from './Heavy'; ${top}
      export function App() { const [open, setOpen] = useState(false); ${body} return <main onClick={() => setOpen(true)}>${markup}</main>; }`,
    'Heavy.jsx': `export default () => <p>${field}${'x'.repeat(12_000)}</p>;`,
    ...files,
  });
  return isSplit(entry.decisions.find(({ name }) => name === 'Heavy'));
}

const from = (request, markup, top = '') => ({
  top: `import { ${[...new Set(markup.match(/(?<=<)(?!Heavy|Content)[A-Z]\w+/g))]} } from '${request}'; ${top}`,
  markup,
});

module.exports = { from, leaves };
