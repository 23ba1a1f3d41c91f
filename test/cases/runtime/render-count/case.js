const { aboveTheFold, deferred } = require('../../../support/stock');

const counted = (name) => `import { useState } from 'react';

export default function ${name}() {
  const [renders] = useState({ count: 0 });
  return <section id="${name}" data-weight="__FILLER_3KB__">{++renders.count}</section>;
}
`;

module.exports = {
  react: [17, 19],
  files: {
    ...aboveTheFold,
    'Table.jsx': counted('Table'),
    'Totals.jsx': counted('Totals'),
    'App.jsx': `import Hero from './Hero';
import Intro from './Intro';
import Table from './Table';
import Totals from './Totals';

export default () => <main><Hero /><Intro /><Table /><Totals /></main>;
`,
  },
  split: deferred('viewport', 'Table', 'Totals'),

  async drive(page, { settle, text }) {
    await page.keyboard.press('a');
    await settle();
    return [await text('#Table'), await text('#Totals')];
  },
  expected: ['1', '1'],
};
