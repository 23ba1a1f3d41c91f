// What the route cases ask of every router.
const { setTimeout: sleep } = require('node:timers/promises');
const { routeFiles } = require('phantom-loader');
const { shown } = require('./steps');

const link = (page, name) => page.getByRole('link', { name, exact: true });

/** A case's `drive` and `expected`, from a map of each link's text to the sections that it leads to. */
function tour(stops) {
  return {
    async drive(page, { settle }) {
      const seen = {};
      for (const [name, sections] of Object.entries(stops)) {
        await link(page, name).click();
        await settle();
        seen[name] = await shown(page, sections.at(-1));
      }
      return seen;
    },
    expected: stops,
  };
}

/** Opens a URL with the entry held until `files` have been requested. Gives the chunks requested before and after. */
async function openWithEntryHeld(page, { origin, output, requests, settle }, url, files) {
  // A pointer left over a link would show intent.
  await page.mouse.move(-1, -1);
  await page.goto('about:blank');
  const start = requests.length;
  const chunks = () => requests.slice(start).filter((file) => output.chunkFiles.includes(file));
  const isEntry = ({ pathname }) => output.entryFiles.some((file) => pathname.endsWith(`/${file}`));

  let releaseEntry;
  const released = new Promise((resolve) => (releaseEntry = resolve));
  await page.route(isEntry, (route) => released.then(() => route.continue()));
  await page.goto(origin + url, { waitUntil: 'commit' });
  const deadline = Date.now() + 10_000;
  while (!files.every((file) => chunks().includes(file)) && Date.now() < deadline) await sleep(20);
  const besideEntry = chunks();

  releaseEntry();
  await page.waitForLoadState('load');
  await settle();
  await page.unroute(isEntry);
  return { besideEntry: besideEntry.sort(), afterEntry: chunks().slice(besideEntry.length) };
}

/**
 * A case's `check`, from a map of each URL to the deferred routes that it shows. Their chunks, and no others, must be
 * requested once, before the entry has arrived, and `routeFiles` must name the same.
 */
function preloads(urls) {
  return async (page, tools) => {
    for (const [url, names] of Object.entries(urls)) {
      const files = [...new Set(names.flatMap((name) => tools.filesOf(`lazy(${name})`)))].sort();
      const requested = await openWithEntryHeld(page, tools, url, files);
      const lookedUp = [...routeFiles(tools.manifest, url)].sort();
      expect({ url, ...requested, lookedUp }).toEqual({ url, besideEntry: files, afterEntry: [], lookedUp: files });
      expect(await shown(page, names.at(-1))).toEqual(expect.arrayContaining(names));
    }
    expect(tools.errors).toEqual([]);
  };
}

module.exports = { link, openWithEntryHeld, preloads, tour };
