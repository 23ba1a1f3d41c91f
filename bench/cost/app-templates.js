const lines = (items, line) => items.map(line).join('\n');

const entry = () => `import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import App from './App';
import { SessionProvider } from './session';

createRoot(document.getElementById('root')).render(
  <SessionProvider><BrowserRouter><App /></BrowserRouter></SessionProvider>,
);
`;

const session = () => `import { createContext, useContext, useState } from 'react';

const Session = createContext(null);

export const useSession = () => useContext(Session);

export function SessionProvider({ children }) {
  const [user, setUser] = useState({ id: 1, currency: 'EUR' });
  return <Session.Provider value={{ user, setUser }}>{children}</Session.Provider>;
}
`;

const app = (pages) => `import { Route, Routes } from 'react-router';
${lines(pages, (page) => `import ${page} from './pages/${page}/${page}';`)}

export default function App() {
  return (
    <Routes>
${lines(pages, (page) => `      <Route path="/${page.toLowerCase()}" element={<${page} />} />`)}
    </Routes>
  );
}
`;

const page = (name, sections, next) => `import { useState } from 'react';
import { Link } from 'react-router';
import { ${sections.join(', ')} } from './sections';
import ${name}Dialog from './${name}Dialog';
import './${name}.css';

export default function ${name}() {
  const [editing, setEditing] = useState(false);
  return (
    <main className="${name}">
${lines(sections, (section) => `      <${section} />`)}
      <button onClick={() => setEditing(true)}>Edit</button>
      {editing && <${name}Dialog onClose={() => setEditing(false)} />}
      <Link to="/${next.toLowerCase()}">Next</Link>
    </main>
  );
}
`;

const section = (name, [Panel, Item], helper) => `import { useEffect, useMemo, useState } from 'react';
import { ${Panel}, ${Item} } from '../../../components';
import { useSession } from '../../../session';
import { formatPrice, toCsv } from '../${helper}';

const COLUMNS = ['name', 'price', 'stock'];

export function ${name}() {
  const { user } = useSession();
  const [rows, setRows] = useState([]);
  const [query, setQuery] = useState('');
  const shown = useMemo(() => rows.filter((row) => row.name.toLowerCase().includes(query)), [rows, query]);

  useEffect(() => {
    const controller = new AbortController();
    fetch('/api/${name}?user=' + user.id, { signal: controller.signal })
      .then((response) => response.json())
      .then(setRows, () => setRows([]));
    return () => controller.abort();
  }, [user.id]);

  function handleSave(event) {
    event.preventDefault();
    localStorage.setItem('${name}', toCsv(shown, COLUMNS));
    navigator.sendBeacon('/api/log', JSON.stringify({ section: '${name}', rows: shown.length }));
  }

  return (
    <section>
      <${Panel} title="${name}">
        <input value={query} placeholder="Filter" onChange={(event) => setQuery(event.target.value.toLowerCase())} />
        <table>
          <thead><tr>{COLUMNS.map((column) => <th key={column}>{column}</th>)}</tr></thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.id}>
                <td><${Item} title={row.name} /></td>
                <td>{formatPrice(row.price, user.currency)}</td>
                <td>{row.stock > 0 ? row.stock + ' in stock' : <em>Sold out</em>}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {shown.length === 0 && <p>Nothing matches this filter. Try a shorter word, or clear it to see every row.</p>}
        <button onClick={handleSave}>Save for later</button>
        <button onClick={() => { window.location.href = '/help/${name}'; }}>Help</button>
      </${Panel}>
    </section>
  );
}
`;

const dialog = (name, Panel, fields) => `import { useState } from 'react';
import { ${Panel} } from '../../components';

export default function ${name}({ onClose }) {
  const [draft, setDraft] = useState({});
  const update = ({ target }) => setDraft({ ...draft, [target.name]: target.value });

  async function handleSubmit(event) {
    event.preventDefault();
    await fetch('/api/${name}', { method: 'POST', body: JSON.stringify(draft) });
    onClose();
  }

  return (
    <${Panel} title="Edit">
      <form onSubmit={handleSubmit}>
${lines(
  fields,
  (field) => `        <label className="field">
          <span className="field-name">${field}</span>
          <input name="${field}" value={draft.${field} ?? ''} onChange={update} required />
        </label>`,
)}
        <button type="submit">Save</button>
      </form>
    </${Panel}>
  );
}
`;

const helper = () => `export function formatPrice(cents, currency) {
  return new Intl.NumberFormat('en', { style: 'currency', currency }).format(cents / 100);
}

export function toCsv(rows, columns) {
  return rows.map((row) => columns.map((column) => JSON.stringify(row[column] ?? '')).join(',')).join('\\n');
}
`;

const shared = (name, Inner) => `import { useState } from 'react';
${Inner ? `import { ${Inner} } from './${Inner}';\n` : ''}import './${name}.css';

export function ${name}({ title, children }) {
  const [open, setOpen] = useState(true);
  return (
    <div className="${name}">
      <header onClick={() => setOpen(!open)}>${Inner ? `<${Inner} title={title} />` : '{title}'}</header>
      {open && children}
    </div>
  );
}
`;

const html = () => '<!doctype html>\n<div id="root"></div>\n<script type="module" src="/src/index.jsx"></script>\n';

const chainEntry = () => `import { createRoot } from 'react-dom/client';
import { step0 } from './steps/step0';

function App() {
  async function handleExport() {
    await fetch('/api/export', { method: 'POST', body: step0(document.title) });
  }
  return <button onClick={handleExport}>Export</button>;
}

createRoot(document.getElementById('root')).render(<App />);
`;

const step = (index, isLast) => `${isLast ? '' : `import { step${index + 1} } from './step${index + 1}';\n`}
export function step${index}(text) {
  const marked = text.trim().replaceAll('-', ' ') + ' step ${index}';
  return ${isLast ? 'marked' : `step${index + 1}(marked)`};
}
`;

const stylesheet = (name) => `.${name} { display: grid; gap: 1rem; }\n.${name} header { font-weight: 600; }\n`;
const namedBarrel = (names) => `${lines(names, (name) => `export { ${name} } from './${name}';`)}\n`;
const starBarrel = (names) => `${lines(names, (name) => `export * from './${name}';`)}\n`;

module.exports = {
  html,
  entry,
  session,
  app,
  page,
  section,
  dialog,
  helper,
  shared,
  stylesheet,
  namedBarrel,
  starBarrel,
  chainEntry,
  step,
};
