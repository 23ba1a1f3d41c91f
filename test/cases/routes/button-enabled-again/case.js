const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// If the old page stayed, its button would take a second payment.
module.exports = {
  router: 7,
  files: {
    'Thanks.jsx': component('Thanks'),
    'Pay.jsx': `import { useNavigate } from 'react-router';\n${component('Pay', `const navigate = useNavigate();
  const [busy, setBusy] = useState(false);
  async function pay() {
    setBusy(true);
    try {
      await null;
      navigate('/thanks');
    } finally {
      setBusy(false);
    }
  }`, '<button disabled={busy} onClick={pay}>Pay</button>')}`,
    'App.jsx': source(['Pay', 'Thanks'], `import { BrowserRouter, Route, Routes } from 'react-router';
export default () => <BrowserRouter><Routes><Route path="/" element={<Pay />} /><Route path="/thanks" element={<Thanks />} /></Routes></BrowserRouter>;`),
  },
  split: deferred('route', 'Pay', 'Thanks'),
  async drive(page, { hold, release, settle, text }) {
    hold();
    await page.click('button');
    await settle();
    const buttons = await page.locator('button').count();
    await release();
    return [buttons, await text('#Thanks')];
  },
  expected: [0, 'Thanks body'],
};
