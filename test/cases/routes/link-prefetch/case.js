const { link } = require('../../../support/route-steps');
const { goIdle, manualIdle, recordCommits, shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

const LINKED = ['About', 'Blog', 'Cart', 'Deals', 'Events', 'Forum'];
const fetched = ({ requested }) => [...LINKED, 'Unlinked'].filter((name) => requested(`lazy(${name})`));

async function touch(page, target) {
  const { x, y } = await target.boundingBox();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 5, y: y + 5 }] });
}

/** Follows a link once `prepare` has had its route fetched, and gives every state that the page went through. */
const navigateAfter = (prepare) => async (page, { settle }) => {
  await prepare(page, settle);
  await settle();
  const commits = await recordCommits(page);
  await link(page, '/cart').click();
  await shown(page, 'Cart');
  return commits();
};

const app = {
  router: 7,
  files: heavy('Home', 'Unlinked', ...LINKED),
  split: deferred('route', 'Home', 'Unlinked', ...LINKED),
  saveData: false,
  init: manualIdle,
  expected: ['Home', 'Cart'],
};

module.exports = [
  {
    ...app,
    name: 'on hover, focus or touch',
    options: { preload: 'intent' },
    drive: navigateAfter((page) => link(page, '/cart').hover()),

    async check(page, tools) {
      const after = (step) => step.then(tools.settle).then(() => fetched(tools));
      await tools.goto();
      expect(await after(goIdle(page, tools.settle))).toEqual([]);
      expect(await after(link(page, '/about').hover())).toEqual(['About']);
      expect(await after(link(page, '/cart').focus())).toEqual(['About', 'Cart']);
      expect(await after(touch(page, link(page, '/forum')))).toEqual(['About', 'Cart', 'Forum']);
      expect(await shown(page)).toEqual(['Home']);
    },
  },
  {
    ...app,
    name: 'after the first paint, a few at a time and the linked ones first',
    drive: navigateAfter(goIdle),

    async check(page, tools) {
      for (const name of [...LINKED, 'Unlinked']) tools.hold(`lazy(${name})`);
      await tools.goto();
      expect(fetched(tools).length).toBeGreaterThan(0);
      expect(fetched(tools).length).toBeLessThan(LINKED.length - 1);
      expect(fetched(tools)).not.toContain('Unlinked');
      await tools.release();
      await goIdle(page, tools.settle);
      expect(fetched(tools)).toEqual([...LINKED, 'Unlinked']);
    },
  },
];
