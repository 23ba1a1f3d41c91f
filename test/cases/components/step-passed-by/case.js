const { component, source } = require('../../../support/inline');

// The user clicks past two steps before their code is here. Only one of them has something to tell.
module.exports = {
  files: {
    'Shipping.jsx': component('Shipping', "useEffect(() => props.onChange('standard'), []);"),
    'Gift.jsx': component('Gift', '', "<button onClick={() => props.onChange('wrapped')}>Wrap</button>"),
    'App.jsx': source(['Shipping', 'Gift'], `export default function App() {
  const [step, setStep] = useState(0);
  const [order, setOrder] = useState('none');
  return (
    <main>
      <button id="next" onClick={() => setStep(step + 1)}>Next</button>
      {step === 1 && <Shipping onChange={setOrder} />}
      {step === 2 && <Gift onChange={setOrder} />}
      {step === 3 && <output>{order}</output>}
    </main>
  );
}`),
  },
  split: ['lazy(Gift)'],
  async drive(page, { cold, text }) {
    await cold(async () => {
      for (let step = 0; step < 3; step++) await page.click('#next');
    });
    return text('output');
  },
  expected: 'standard',
};
