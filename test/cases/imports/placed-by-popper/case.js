const { source } = require('../../../support/inline');

// The menu opens in the event. Until Popper has placed it, it would lie in the flow and push the page down.
const app = (name, statement, split) => ({
  name,
  link: ['@popperjs/core'],
  files: {
    'App.jsx': source([], `import { createPopper } from '@popperjs/core';
export default function App() {
  const [shows, setShows] = useState(false);
  const button = useRef();
  const menu = useRef();
  const open = () => {
    ${statement};
    setShows(true);
  };
  return (
    <main>
      <button ref={button} onClick={() => (shows ? setShows(false) : open())}>Menu</button>
      <nav ref={menu} hidden={!shows} style={{ height: 300 }}>Items</nav>
      <footer>Footer</footer>
    </main>
  );
}`),
  },
  split,
  async drive(page, { cold }) {
    const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
    const pushedBy = await cold(async () => {
      const before = await topOf('footer');
      await page.click('button');
      return (await topOf('footer')) - before;
    });
    return [pushedBy, await page.isVisible('nav'), await page.getAttribute('nav', 'data-popper-placement')];
  },
  expected: [0, true, 'bottom-start'],
});

const PLACE = "createPopper(button.current, menu.current, { placement: 'bottom-start' })";

module.exports = [
  app('it is out of sight until then', PLACE, ['lazy(createPopper)']),
  app('a call that may not be made stays', `innerWidth > 600 && ${PLACE}`, []),
];
