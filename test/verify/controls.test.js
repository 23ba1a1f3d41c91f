const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { launch } = require('../../dist/lib/verify/browser/launch');
const { Tab } = require('../../dist/lib/verify/journeys/tab');
const { Visit } = require('../../dist/lib/verify/journeys/visit');
const { ControlWorker } = require('../../dist/lib/verify/journeys/work-controls');
const { startListener } = require('./support');

// Both buttons say that they lead to a split, and no field is typed into first.
const FORM = `<form onreset="localStorage.lost = this.city.value">
  <input name="city"><button type="button">Draft</button><button type="reset">Clear</button>
</form>
<script>__phantomWitness.labelsAt = (element) => (element.localName === 'button' ? ['tail'] : []);</script>`;

test('a form has text to lose when it is reset, and is reset only once on a fresh page', async () => {
  const app = await startListener((request, response) => response.setHeader('content-type', 'text/html').end(FORM));
  const browser = await launch();
  const pictures = fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-test-'));
  const { signal } = new AbortController();
  const stage = { browser, allowedHosts: [], script: {}, timeout: 60_000, epoch: 0, pictures, unsent: new Set(), signal };
  const site = { origin: app.origin, isLate: () => false };
  const cold = [];
  try {
    const lost = await Tab.use(stage, site, { size: 'desktop', saveData: true, take: 0 }, async (tab) => {
      const visit = new Visit(tab);
      await visit.take({ action: 'open', url: '/' });
      const offers = await tab.page.evaluate(() => window.__phantomControls.offers());
      const tried = new Set(offers.filter(({ action }) => action === 'type').map(({ kind }) => kind));
      const no = () => false;
      await new ControlWorker(visit, { tried, hasRun: no, isOpen: no, isOver: no, onLead: (steps) => cold.push(...steps) }).run();
      return tab.page.evaluate(() => localStorage.lost);
    });
    expect(lost).toBe('Tea 12');
    expect(cold.map(({ action, control }) => `${action} ${control.label}`)).toEqual(['click twice Draft', 'click Clear']);
  } finally {
    await Promise.all([browser.close(), app.close()]);
    fs.rmSync(pictures, { recursive: true });
  }
});
