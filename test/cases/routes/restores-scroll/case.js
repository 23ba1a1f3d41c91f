const { source } = require('../../../support/inline');
const { aboveTheFold, heavy } = require('../../../support/stock');

/** The sections get their height from a stylesheet, so no placeholder could keep their room. */
const app = (name, props, comeBack, more) => ({
  name,
  router: 6,
  react: 18,
  files: {
    ...aboveTheFold,
    ...heavy('Reviews', 'Prices', 'Cart'),
    'page.css': 'section { height: 2000px } nav { position: fixed; top: 0 }',
    'Home.jsx': source(['Hero', 'Intro', 'Reviews', 'Prices'], 'export default function Home() { return <main><Hero /><Intro /><Reviews /><Prices /></main>; }'),
    'App.jsx': source(['Home', 'Cart'], `import { createBrowserRouter, Link, Outlet, RouterProvider, ScrollRestoration } from 'react-router-dom';
import './page.css';
const Shell = () => <div><nav><Link id="home" to="/">Home</Link> <Link id="cart" to="/cart">Cart</Link></nav><Outlet /><ScrollRestoration ${props} /></div>;
const router = createBrowserRouter([{ element: <Shell />, children: [{ path: '/', element: <Home /> }, { path: '/cart', element: <Cart /> }] }]);
export default () => <RouterProvider router={router} />;`),
  },
  maySplit: ['lazy(Home)', 'lazy(Cart)'],
  async drive(page, { hold, release, settle }) {
    await page.keyboard.press('a');
    await page.waitForSelector('#Prices');
    await page.evaluate(() => scrollTo(0, 5000));
    await page.click('#cart');
    await page.waitForSelector('#Cart');
    // The router keeps its positions in storage, and the new page has none of the home page's code.
    await page.reload();
    await page.waitForSelector('#Cart');
    hold();
    await comeBack(page);
    await settle();
    await release();
    await page.waitForSelector('#Prices');
    return page.evaluate(() => scrollY);
  },
  expected: 5000,
  ...more,
});

module.exports = [
  app('on Back', '', (page) => page.goBack(), { split: ['lazy(Reviews)', 'lazy(Prices)'] }),
  app('on a link too', 'getKey={({ pathname }) => pathname}', (page) => page.click('#home'), { split: [], stays: ['Reviews', 'Prices'] }),
];
