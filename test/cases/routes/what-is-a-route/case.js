const { component, source } = require('../../../support/inline');
const { link } = require('../../../support/route-steps');
const { deferred } = require('../../../support/stock');

const table = (name) => source(['Layout', name], `export default { element: <Layout />, children: [{ path: '/${name}', element: <${name} /> }] };`);
const router = (imports, routes, rest = '') => source(imports, `import { BrowserRouter, Link, useRoutes } from 'react-router';
const Pages = () => useRoutes([${routes}]);
export default () => <BrowserRouter><Link to="/Cart">Cart</Link><Pages />${rest}</BrowserRouter>;`);

module.exports = [
  {
    name: 'a layout that two files route to keeps its state',
    router: 7,
    url: '/Shop',
    files: {
      'Layout.jsx': `import { Outlet } from 'react-router';\n${component('Layout', '', '<input /><Outlet />')}`,
      ...Object.fromEntries(['Home', 'Shop', 'Cart'].map((name) => [`${name}.jsx`, component(name)])),
      'shop.jsx': table('Shop'),
      'cart.jsx': table('Cart'),
      'App.jsx': router(['Home', 'shop', 'cart'], "{ path: '/', element: <Home /> }, shop, cart"),
    },
    split: deferred('route', 'Home', 'Layout', 'Layout', 'Shop', 'Cart'),
    async drive(page) {
      await page.fill('input', 'kept');
      await link(page, 'Cart').click();
      await page.waitForSelector('#Cart');
      return page.inputValue('input');
    },
    expected: 'kept',
  },
  {
    name: "a table's columns are no routes",
    router: 7,
    files: {
      'Home.jsx': component('Home'),
      'Cart.jsx': component('Cart'),
      'Status.jsx': "export default (text) => <b title=\"__FILLER_12KB__\">{text}</b>;",
      'Badge.jsx': component('Badge'),
      'Table.jsx': source(['Status', 'Badge'], `const columns = [{ path: 'status', render: Status }];
const tabs = [{ path: 'badge', component: Badge }];
export default () => <p>{columns.map((column) => column.render('paid'))}{tabs.map((tab) => <tab.component />)}</p>;`),
      'App.jsx': router(['Home', 'Cart', 'Table'], "{ path: '/', element: <Home /> }, { path: '/Cart', element: <Cart /> }", '<Table />'),
    },
    split: deferred('route', 'Home', 'Cart'),
    stays: ['Status', 'Badge'],
    drive: async (page, { text }) => [await text('b'), await text('#Badge')],
    expected: ['paid', 'Badge body'],
  },
  {
    name: "an app's only route stays",
    router: 7,
    files: { 'Home.jsx': component('Home'), 'App.jsx': router(['Home'], "{ path: '/', element: <Home /> }") },
    split: [],
    stays: ['Home'],
    drive: (page, { text }) => text('#Home'),
    expected: 'Home body',
  },
  {
    name: "views that reach a router through an object and a package's props",
    router: 7,
    url: '/list',
    files: {
      'packages/admin.js': `import { createElement as h } from 'react';
import { Route, Routes } from 'react-router';
export const Resource = ({ list, edit }) =>
  h(Routes, null, h(Route, { path: 'list', element: h(list) }), h(Route, { path: 'Cart', element: h(edit) }));`,
      ...Object.fromEntries(['List', 'Edit', 'Icon'].map((name) => [`${name}.jsx`, component(name)])),
      'posts.js': source(['List', 'Edit', 'Icon'], 'export default { list: List, edit: Edit, icon: Icon };'),
      'App.jsx': source(['posts'], `import { Resource } from 'admin';
import { BrowserRouter, Link } from 'react-router';
export default () => <BrowserRouter><Link to="/Cart">Cart</Link><Resource {...posts} /></BrowserRouter>;`),
    },
    split: deferred('route', 'List', 'Edit'),
    stays: ['Icon'],
    async drive(page, { hold, release, settle, text }) {
      const first = await text('section');
      hold();
      await link(page, 'Cart').click();
      await settle();
      const isBlank = !(await page.locator('section').count());
      await release();
      return [first, isBlank, await text('#Edit')];
    },
    expected: ['List body', false, 'Edit body'],
  },
];
