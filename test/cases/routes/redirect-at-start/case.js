const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// A guard redirects while the router mounts, to a route whose chunk the first URL did not need.
const guarded = (router, react, imports, routes) => ({
  name: `React Router ${router}`,
  router,
  react,
  url: '/account',
  files: {
    'Login.jsx': component('Login'),
    'Account.jsx': component('Account'),
    'App.jsx': source(['Login', 'Account'], `import { BrowserRouter, Route, ${imports} } from 'react-router-dom';
const Guard = ({ children }) => (localStorage.token ? children : <Away to="/login" />);
export default () => <React.StrictMode><BrowserRouter>${routes}</BrowserRouter></React.StrictMode>;`),
  },
  split: deferred('route', 'Login', 'Account'),

  async drive(page, { text }) {
    await page.waitForSelector('section');
    return [new URL(page.url()).pathname, await text('section')];
  },
  expected: ['/login', 'Login body'],
});

module.exports = [
  guarded(5, 17, 'Redirect as Away, Switch', '<Switch><Route path="/login" component={Login} /><Route path="/account"><Guard><Account /></Guard></Route></Switch>'),
  guarded(7, 19, 'Navigate as Away, Routes', '<Routes><Route path="/login" element={<Login />} /><Route path="/account" element={<Guard><Account /></Guard>} /></Routes>'),
];
