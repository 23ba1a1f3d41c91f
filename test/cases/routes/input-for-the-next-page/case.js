const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

// Enter is typed before the form exists, and the submit that it causes needs a chunk that only the form's page names.
module.exports = [6, 7].map((router) => ({
  name: `React Router ${router}`,
  router,
  files: {
    'Home.jsx': component('Home'),
    'Login.jsx': component(
      'Login',
      "const signIn = (event) => { event.preventDefault(); localStorage.setItem('user', new FormData(event.currentTarget).get('user')); };",
      '<form onSubmit={signIn}><input name="user" autoFocus /></form>',
    ),
    'App.jsx': source(['Home', 'Login'], `import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
export default () => (
  <BrowserRouter>
    <Link to="/login">Sign in</Link>
    <Routes><Route path="/" element={<Home />} /><Route path="/login" element={<Login />} /></Routes>
  </BrowserRouter>
);`),
  },
  split: [...deferred('route', 'Home', 'Login'), 'signIn'],

  async drive(page, { hold, release, settle, writes }) {
    hold();
    await page.click('a');
    await settle();
    await page.keyboard.type('ann\n');
    await release();
    await page.waitForFunction(() => localStorage.user);
    return writes();
  },
  expected: ['user=ann'],
}));
