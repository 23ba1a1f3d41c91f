const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { launch } = require('../../dist/lib/verify/browser/launch');
const { Tab } = require('../../dist/lib/verify/journeys/tab');
const { Visit } = require('../../dist/lib/verify/journeys/visit');
const { rushesOn } = require('../../dist/lib/verify/journeys/rush');
const { ControlWorker } = require('../../dist/lib/verify/journeys/work-controls');
const { startListener } = require('./support');

// Both buttons say that they lead to a split, and no field is typed into first.
const FORM = `<form onreset="localStorage.lost = this.city.value">
  <input name="city"><button type="button">Draft</button><button type="reset">Clear</button>
</form>
<script>__phantomWitness.labelsAt = (element) => (element.localName === 'button' ? ['tail'] : []);</script>`;

test('a form has text to lose when it is reset, and its own button is not clicked twice in a rush', async () => {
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
      const search = { tried, promises: ({ needs }) => needs.length, isOpen: () => false, note: () => 'function' };
      const worker = new ControlWorker(visit, search);
      await worker.run();
      cold.push(...rushesOn(worker.worked));
      return tab.page.evaluate(() => localStorage.lost);
    });
    expect(lost).toBe('Tea 12');
    expect(cold.map((steps) => steps.map(({ action, control, isRushed }) => `${action} ${control.label}${isRushed ? '…' : ''}`))).toEqual([
      ['click Draft…', 'type city…', 'click Clear…', 'click Draft'],
      ['click Clear…', 'type city…', 'click Draft'],
    ]);
  } finally {
    await Promise.all([browser.close(), app.close()]);
    fs.rmSync(pictures, { recursive: true });
  }
});
