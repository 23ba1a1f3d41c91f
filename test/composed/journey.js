/** Runs in the page. */
function readPage() {
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  const entries = (storage) => Object.entries(storage).filter(([key]) => !/phantom|^tsr-|^re(act|mix)-router/.test(key)).sort();
  return {
    url: location.pathname,
    title: document.title,
    text: document.body.innerText.split('\n').filter(Boolean),
    focus: document.activeElement.id,
    fields: all('input', ({ id, value, checked }) => `${id}: ${value} ${checked}`),
    classes: all('body, code', ({ className }) => className),
    stored: [...entries(localStorage), ...entries(sessionStorage)].map(String),
  };
}

/** What a user does with a composed app. Gives the state of the page after each step, once its chunks have arrived. */
async function journey(parts, server, { page, goto, settle, errors }) {
  const states = [];

  async function scrollThrough() {
    for (const end of [1, 0]) {
      await page.evaluate((share) => scrollTo(0, share * document.body.scrollHeight), end);
      await settle();
    }
  }

  async function step(name, act) {
    if (parts.arrival === 'after the input') server.hold();
    await act();
    await settle();
    server.release();
    await settle();
    if (parts.kind === 'section') await scrollThrough();
    states.push({ step: name, ...(await page.evaluate(readPage)), errors: errors.splice(0) });
  }

  // Playwright's own click waits for what the click starts, which a held chunk keeps from ending.
  async function click(selector, times = 1) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    for (let count = 0; count < times; count++) await page.mouse.click(x + width / 2, y + height / 2);
  }

  async function operate() {
    // The answer to one click's request would race with the next click.
    await click('#go', parts.body === 'after a request' ? 1 : parts.clicks);
    await settle();
    if (parts.trigger && parts.arrival === 'after the input') await click('#note');
    await page.keyboard.type('ab');
  }

  await step('open', () => goto(parts.way === 'direct' && parts.router !== 'none' ? '/page' : '/'));
  if (parts.way !== 'direct') await step('visit', () => click('#visit'));
  if (!['route', 'section'].includes(parts.kind)) await step('operate', operate);
  if (parts.kind === 'route' && parts.way !== 'direct') {
    // After a reload, going back needs a chunk that no click has announced.
    await step('reload', () => page.reload({ waitUntil: 'domcontentloaded' }));
    await step('back', async () => {
      await page.evaluate(() => history.back());
      await page.waitForURL(`${server.origin}/`, { waitUntil: 'commit' });
    });
  }
  return states;
}

module.exports = { journey };
