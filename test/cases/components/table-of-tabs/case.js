const { source } = require('../../../support/inline');
const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  opened: ['Billing', 'Team', 'Row'],
  first: ['Overview'],
  files: {
    'Tabs.jsx': source([], `export default function Tabs({ items }) {
  const [chosen, choose] = useState('overview');
  return (
    <div>
      {items.map(({ id, label }) => <button key={id} onClick={() => choose(id)}>{label}</button>)}
      {items.find(({ id }) => id === chosen)?.body}
    </div>
  );
}`),
  },
  app: `import Tabs from './Tabs';
export default function App() {
  const [rows, setRows] = useState([]);
  const items = [
    { id: 'billing', label: 'Open Billing', body: <Billing /> },
    { id: 'overview', label: 'Overview', body: <Overview /> },
    { id: 'team', label: 'Open Team', body: <Team /> },
  ];
  return (
    <main>
      <Tabs items={items} />
      <button onClick={() => setRows([...rows, rows.length])}>Open Row</button>
      {rows.map((row) => <Row key={row} />)}
    </main>
  );
}`,
});
