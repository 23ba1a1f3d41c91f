const { component, source } = require('../../../support/inline');

// A click on what cannot be selected takes the focus, and leaves the selection in the field that had it.
const keys = (name, pressed) => ({
  name,
  files: {
    'Share.jsx': component('Share'),
    'App.jsx': source(['Share'], `export default function App() {
  const [shares, setShares] = useState(false);
  return (
    <main>
      <input id="field" />
      <div id="share" role="button" tabIndex={0} style={{ userSelect: 'none' }} onClick={() => setShares(true)}>Share</div>
      {shares && <Share />}
    </main>
  );
}`),
  },
  split: ['lazy(Share)'],

  async drive(page, { cold }) {
    await cold(async () => {
      await page.click('#field');
      await page.keyboard.type('tea');
      await page.click('#share');
      for (const key of pressed) await page.keyboard.press(key);
    });
    return [await page.inputValue('#field'), await page.evaluate(() => document.activeElement.id)];
  },
  expected: ['tea', 'share'],
});

module.exports = [keys('a letter', ['q']), keys('Backspace and an arrow', ['Backspace', 'ArrowLeft'])];
