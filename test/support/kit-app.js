// A case on a real kit: one page that holds each of the kit's closed parts, with a heavy component inside.
const { source } = require('./inline');
const { shown } = require('./steps');
const { heavy } = require('./stock');

/**
 * `opened` are the components that only the user shows, each by a click on the text `Open Name`. `first` are their
 * twins, which the first view shows, and `kept` those that it mounts unseen. Each is opened on a fresh page before its
 * code is there.
 */
function kitApp({ link, app, opened, first, kept = [], files, ...more }) {
  const names = [...opened, ...first, ...kept];
  return {
    link,
    files: { ...heavy(...names), 'App.jsx': source(names, app), ...files },
    split: opened.map((name) => `lazy(${name})`),
    stays: [...first, ...kept],
    // The kit's own dialog may leave too.
    maySplit: ['lazy(Dialog)', 'lazy(DialogPanel)', 'lazy(Menu)', 'lazy(Modal)'],
    async drive(page, { cold, text }) {
      const seen = { first: (await shown(page, first.at(-1))).sort() };
      for (const name of kept) seen[name] = await page.locator(`#${name}`).count();
      for (const name of opened) {
        await cold(() => page.getByText(`Open ${name}`, { exact: true }).click());
        await page.click(`#${name} button`);
        seen[name] = await text(`#${name}`);
      }
      return seen;
    },
    expected: {
      first: [...first].sort(),
      ...Object.fromEntries([...kept.map((name) => [name, 1]), ...opened.map((name) => [name, `${name} body 1`])]),
    },
    ...more,
  };
}

module.exports = { kitApp };
