const { component, source } = require('../../../support/inline');

// The `await` ends at once in the unsplit app, so the second click finds the next step, and its empty field.
module.exports = {
  files: {
    'Address.jsx': component('Address', '', '<input required />'),
    'App.jsx': source(['Address'], `export default function App() {
  const [step, setStep] = useState(0);
  const form = useRef();
  async function next() {
    const isValid = await form.current.checkValidity();
    if (isValid) setStep((last) => last + 1);
  }
  return <form ref={form}><button type="button" onClick={next}>Next</button><h1>{step}</h1>{step === 1 && <Address />}</form>;
}`),
  },
  split: [],
  stays: ['Address'],
  maySplit: ['next'],

  async drive(page, { cold, settle, text }) {
    await cold(async () => {
      await page.click('button');
      await settle();
      await page.click('button');
    });
    return text('h1');
  },
  expected: '1',
};
