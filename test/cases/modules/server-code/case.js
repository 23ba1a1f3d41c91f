const strip = require('./strip-loader');

const HEAVY = '__FILLER_12KB__';
const DB = "export const db = globalThis.db ?? String('top-secret');\nglobalThis.db = db;\n";
const app = (imports = '', rest = '') => `import { useState } from 'react';
import Dialog from './Dialog';
${imports}
export default function App() {
  const [open, setOpen] = useState(false);
  return <main><button onClick={() => setOpen(true)}>Open</button>{open && <Dialog />}</main>;
}
${rest}`;
const dialog = (imports = '', text = "'ordered'") =>
  `${imports}\nexport default function Dialog() { return <p data-weight="${HEAVY}">{${text}}</p>; }\n`;

const variant = (name, files) => ({
  name,
  files: { 'db.js': DB, 'App.jsx': app(), 'Dialog.jsx': dialog(), ...files },
  configure: {
    webpack(config) {
      config.module.rules.push({ test: /src.*\.jsx?$/, loader: require.resolve('./strip-loader') });
    },
    vite(config) {
      const transform = (code, id) => (/src.*\.jsx?$/.test(id) ? strip(code) : null);
      config.plugins.push({ name: 'strip', enforce: 'pre', transform });
    },
  },
  split: ['lazy(Dialog)'],

  async drive(page, { cold, output, text }) {
    await cold(() => page.click('button'));
    const leaks = [...output.entryFiles, ...output.chunkFiles].filter((file) => output.read(file).includes('top-secret'));
    return { shown: await text('p'), leaks };
  },
  expected: { shown: 'ordered', leaks: [] },
});

module.exports = [
  variant("behind 'use server'", {
    'Dialog.jsx': dialog("import { order } from './actions';", 'order()'),
    'actions.js': "'use server';\nimport { db } from './db';\nexport async function order() { return db; }\n",
  }),
  variant('that only an action reaches', {
    'App.jsx': app(
      "import Receipt from './Receipt';",
      `/* server */
      function Mail({ paid }) { return <b onClick={() => { localStorage.sent = Receipt.name; }}>{paid && <Receipt />}</b>; }
      export async function action() { return <Mail paid={false} />; }
      /* end */`,
    ),
    'Receipt.jsx': `import { db } from './db';\nexport default () => <p title={db}>${HEAVY}</p>;\n`,
  }),
  variant('in a require that only the server takes', {
    'Dialog.jsx': dialog("import { label } from './label';", 'label'),
    'label.js': "/* server */ const store = typeof window === 'undefined' ? require('./db') : null; /* end */\nexport const label = 'ordered';\n",
  }),
];
