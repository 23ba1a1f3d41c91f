const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// The menu closes while the click on its item is held.
const menu = (name, item, expected, more) => ({
  name,
  router: 6,
  react: [17, 19],
  files: {
    'Share.jsx': component('Share'),
    'Blog.jsx': component('Blog'),
    'App.jsx': source(['Share', 'Blog'], `import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
export default function App() {
  const [isOpen, setOpen] = useState(false);
  const [shares, setShares] = useState(false);
  return (
    <BrowserRouter>
      <nav onMouseEnter={() => setOpen(true)} onMouseLeave={() => setOpen(false)}>
        Menu {isOpen && <><Link to="/blog">Blog</Link><button onClick={() => setShares(true)}><b>Share</b></button></>}
      </nav>
      {shares && <Share />}
      <Routes><Route path="/" element={null} /><Route path="/blog" element={<Blog />} /></Routes>
    </BrowserRouter>
  );
}`),
  },
  split: ['lazy(Share)', ...deferred('route', 'Blog')],

  async drive(page, { cold, text }) {
    await cold(async () => {
      await page.evaluate(() => (window.isSamePage = true));
      await page.hover('nav');
      await page.click(item);
      await page.mouse.move(600, 500);
      await page.waitForSelector(item, { state: 'detached' });
    });
    return [await text('section'), await page.evaluate(() => window.isSamePage)];
  },
  expected: [expected, true],
  ...more,
});

module.exports = [menu('a button', 'b', 'Share body'), menu('a link', 'a', 'Blog body', { react: 19 })];
