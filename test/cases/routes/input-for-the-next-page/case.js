const { component, source } = require('../../../support/inline');
const { deferred } = require('../../../support/stock');

const SLOW = `const Row = () => {
  for (const end = performance.now() + 10; performance.now() < end; );
  return null;
};
export default () => Array.from({ length: 25 }, (_, key) => <Row key={key} />);`;

// Keys are typed right after the click, and the submit needs a chunk that only the form's page names.
module.exports = [[6], [7], [7, '<Slow />']].map(([router, slow = '']) => ({
  name: `React Router ${router}${slow && ', with a slow render'}`,
  router,
  files: {
    'Home.jsx': component('Home'),
    'Slow.jsx': SLOW,
    'Login.jsx': component(
      'Login',
      "const signIn = (event) => { event.preventDefault(); localStorage.setItem('user', new FormData(event.currentTarget).get('user')); };",
      '<form onSubmit={signIn}><input name="user" autoFocus /></form>',
    ),
    'App.jsx': source(['Home', 'Login', 'Slow'], `import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
export default () => (
  <BrowserRouter>
    <Link to="/login">Sign in</Link>
    <Routes><Route path="/" element={<Home />} /><Route path="/login" element={<><Login />${slow}</>} /></Routes>
  </BrowserRouter>
);`),
  },
  split: [...deferred('route', 'Home', 'Login'), 'signIn'],
  maySplit: ['lazy(Slow)'],

  async drive(page, { hold, release, settle, writes }) {
    hold();
    await page.click('a');
    await settle();
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve())));
    // Cold, the old page still shows, and these keys go to its link.
    await page.keyboard.type('ann');
    await release();
    await page.waitForSelector('input:focus');
    await page.keyboard.type('e\n');
    await page.waitForFunction(() => localStorage.user);
    return writes();
  },
  expected: ['user=anne'],
  whenCold: ['user=e'],
}));
