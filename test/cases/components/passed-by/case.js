const { component, source } = require('../../../support/inline');

// The user clicks past tabs before their code is here. One has something to tell, and one holds the user back.
module.exports = {
  files: {
    'Shipping.jsx': component('Shipping', "useEffect(() => props.onChange('standard'), []);"),
    'Gift.jsx': component('Gift', '', "<button onClick={() => props.onChange('wrapped')}>Wrap</button>"),
    'Stock.jsx': component('Stock', 'useEffect(() => { props.feed.add(setValue); return () => props.feed.delete(setValue); }, []);'),
    'Terms.jsx': component('Terms', 'useEffect(() => { props.onBlock(true); return () => props.onBlock(false); }, []);'),
    'App.jsx': source(['Shipping', 'Gift', 'Stock', 'Terms'], `const feed = new Set();
export default function App() {
  const [tab, setTab] = useState('cart');
  const [order, setOrder] = useState('none');
  const [isBlocked, setBlocked] = useState(false);
  return (
    <main>
      {['stock', 'shipping', 'gift', 'pay', 'terms'].map((name) => <button key={name} id={name} disabled={isBlocked} onClick={() => setTab(name)}>{name}</button>)}
      {tab === 'stock' && <Stock feed={feed} />}
      {tab === 'terms' && <Terms onBlock={setBlocked} />}
      {tab === 'shipping' && <Shipping onChange={setOrder} />}
      {tab === 'gift' && <Gift onChange={setOrder} />}
      {tab === 'pay' && <output>{order}</output>}
    </main>
  );
}`),
  },
  split: ['lazy(Gift)', 'lazy(Stock)'],
  async drive(page, { cold, text }) {
    return cold(async () => {
      for (const tab of ['stock', 'shipping', 'gift', 'pay']) await page.click(`#${tab}`);
      const order = await text('output');
      await page.click('#terms');
      return [order, await page.isDisabled('#pay')];
    });
  },
  expected: ['standard', true],
};
