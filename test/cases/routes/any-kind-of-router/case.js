const { source } = require('../../../support/inline');
const { tour } = require('../../../support/route-steps');
const { deferred, heavy } = require('../../../support/stock');

const PAGES = ['Home', 'Cart'];
const app = (name, text, { files, ...more }) => ({
  name,
  files: { ...heavy(...PAGES), ...files, 'App.jsx': source(PAGES, text) },
  split: deferred('route', ...PAGES),
  ...tour({ Cart: ['Cart'], Home: ['Home'] }),
  ...more,
});

module.exports = [
  app('a memo', `import { ConnectedRouter } from 'connected-react-router';
import { Link, Route, Switch } from 'react-router-dom';
export default () => (
  <ConnectedRouter>
    <Link to="/">Home</Link> <Link to="/cart">Cart</Link>
    <Switch><Route exact path="/" component={Home} /><Route path="/cart" component={Cart} /></Switch>
  </ConnectedRouter>
);`, {
    react: 17,
    router: 5,
    files: {
      'packages/connected-react-router.js': `import { createElement, memo } from 'react';
import { BrowserRouter } from 'react-router-dom';
export const ConnectedRouter = memo((props) => createElement(BrowserRouter, props));`,
    },
  }),

  app('a constructor, which writes the URL when it would', `import { createRootRoute, createRoute, Link, Outlet, Router, RouterProvider } from '@tanstack/react-router';
const root = createRootRoute({ component: () => <><Link to="/">Home</Link> <Link to="/cart">Cart</Link><Outlet /></> });
const home = createRoute({ getParentRoute: () => root, path: '/', component: Home });
const cart = createRoute({ getParentRoute: () => root, path: '/cart', component: Cart });
const router = new Router({ routeTree: root.addChildren([home, cart]) });
window.router = router;
window.isRouter = router instanceof Router;
export default () => <RouterProvider router={router} />;`, {
    router: 'tanstack',
    expected: [true, '/', '/cart'],
    async drive(page) {
      const seen = await page.evaluate(async () => {
        window.router.history.push('/cart');
        const atOnce = location.pathname;
        await new Promise((resolve) => setTimeout(resolve));
        return [window.isRouter, atOnce, location.pathname];
      });
      await page.waitForSelector('#Cart');
      return seen;
    },
  }),
];
