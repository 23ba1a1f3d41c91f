const { source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

const page = (name, body = '') => source([], `export default function ${name}() {
  useEffect(() => { document.title = '${name}'; }, []);
  return <main id="${name}" style={{ height: 3000 }} data-weight="__FILLER_12KB__">${name}${body}</main>;
}`);

/** The shell logs what it sees in its effect. \`Go\` navigates to a path that only run time knows. */
const shell = (usePath, useGo, Link) => `function Shell({ children }) {
  const path = ${usePath};
  const go = ${useGo};
  useEffect(() => {
    (window.seen ??= []).push([path, document.title, document.querySelector('main')?.id].join());
  }, [path]);
  return (
    <div>
      <${Link}>Cart</${Link.split(' ')[0]}>
      <button onClick={() => setTimeout(() => go(['', 'orders'].join('/')))}>Orders</button>
      {children}
    </div>
  );
}`;
const PAGES = ['Home', 'Cart', 'Orders'];
const routes = (prop) => PAGES.map((name, index) => `<Route exact path="/${index ? name.toLowerCase() : ''}" ${prop(name)} />`).join('');
const ELEMENTS = routes((name) => `element={<${name} />}`);
const COMPONENTS = routes((name) => `component={${name}}`);
const REACT_ROUTER = shell('useLocation().pathname', 'useNavigate()', 'Link to="/cart"');

const declarative = `import { BrowserRouter, Link, Route, Routes, useLocation, useNavigate } from 'react-router-dom';
${REACT_ROUTER}
export default () => <BrowserRouter><Shell><React.Suspense fallback="Loading"><Routes>${ELEMENTS}</Routes></React.Suspense></Shell></BrowserRouter>;`;

const APPS = [
  ['React Router 5', { router: 5, react: 17 }, `import { BrowserRouter, Link, Route, Switch, useHistory, useLocation } from 'react-router-dom';
${shell('useLocation().pathname', 'useHistory().push', 'Link to="/cart"')}
export default () => <BrowserRouter><Shell><Switch>${COMPONENTS}</Switch></Shell></BrowserRouter>;`],
  ['React Router 6', { router: 6, react: 18 }, declarative],
  ['React Router 7', { router: 7 }, declarative],
  ['a data router', { router: 6, react: 18 }, `import { createBrowserRouter, createRoutesFromElements, Link, Outlet, Route, RouterProvider, useLocation, useNavigate } from 'react-router-dom';
${REACT_ROUTER}
const router = createBrowserRouter(createRoutesFromElements(<Route element={<Shell><Outlet /></Shell>}>${ELEMENTS}</Route>));
export default () => <RouterProvider router={router} />;`],
  ['wouter', { router: 'wouter', react: 18 }, `import { Link, Route, Switch, useLocation } from 'wouter';
${shell('useLocation()[0]', 'useLocation()[1]', 'Link href="/cart"')}
export default () => <Shell><Switch>${COMPONENTS}</Switch></Shell>;`],
];

module.exports = APPS.map(([name, settings, app]) => ({
  name,
  ...settings,
  files: { ...Object.fromEntries(PAGES.map((one) => [`${one}.jsx`, page(one)])), 'App.jsx': source(PAGES, app) },
  split: deferred('route', ...PAGES),

  async drive(page, { hold, react, release, settle }) {
    hold();
    await page.click('button');
    await settle();
    const isBlank = !(await page.locator('main').count());
    await release();
    await page.click('a');
    await page.waitForSelector('#Cart');
    await page.evaluate(() => scrollTo(0, 1500));
    await settle();
    const seen = await page.evaluate(() => window.seen);

    await page.reload();
    await page.waitForSelector('#Cart');
    // From React 18 on, the unsplit app may render too late for the browser to restore the position.
    if (react < 18) await page.waitForFunction(() => scrollY === 1500);
    await settle();
    await page.goBack();
    await page.waitForSelector('#Orders');
    await settle();
    return { isBlank, seen, afterReload: await page.evaluate(() => window.seen) };
  },
  expected: {
    isBlank: false,
    seen: ['/,Home,Home', '/orders,Orders,Orders', '/cart,Cart,Cart'],
    afterReload: ['/cart,Cart,Cart', '/orders,Orders,Orders'],
  },
}));
