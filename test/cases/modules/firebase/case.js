const { component, source } = require('../../../support/inline');
const { shown } = require('../../../support/steps');
const { heavy } = require('../../../support/stock');

const START = `import { initializeApp } from 'firebase/app';
export const app = initializeApp({ apiKey: 'key', projectId: 'shop' });`;
/** A string of Firebase's own code. */
const FIREBASE = 'firebase-heartbeat-database';

/** Firebase finds its app by itself, so a file can use the client without importing the module that makes it. */
const client = (name, { imports = '', title = "'Shop'" } = {}) => ({
  name,
  link: ['firebase'],
  routes: { '/api/orders': '{ "result": "order" }' },
  files: {
    'client.js': `import { getFunctions } from 'firebase/functions';
${START}
export const functions = getFunctions(app);`,
    'Checkout.jsx': `import { httpsCallableFromURL } from 'firebase/functions';
import { functions } from './client';
${component('Checkout', "const load = () => httpsCallableFromURL(functions, '/api/orders')().then(({ data }) => setValue(data));", '<button onClick={load}>Load</button>')}`,
    'App.jsx': source(['Checkout'], `${imports}
export default function App() {
  const [open, setOpen] = useState(false);
  return <main><h1>{${title}}</h1><button onClick={() => setOpen(true)}>Open</button>{open && <Checkout />}</main>;
}`),
  },
  split: ['lazy(Checkout)'],
  maySplit: ['load', 'lazy(functions)', 'lazy(httpsCallableFromURL)'],
  async drive(page, { cold, text }) {
    const first = await cold(() => page.click('button').then(() => text('h1')));
    await page.click('section button');
    await page.getByText('body order').waitFor();
    return [first, await text('section')];
  },
  expected: [imports ? 'shop' : 'Shop', 'Checkout body orderLoad'],
  check(page, { output }) {
    expect(output.entryFiles.some((file) => output.read(file).includes(FIREBASE))).toBe(!!imports);
  },
});

const USER = { localId: 'user', email: 'user@example.test' };

module.exports = [
  client('only deferred code uses the client'),
  client('the first view imports it too', { imports: "import { app } from './client';", title: 'app.options.projectId' }),
  client('the first view asks Firebase for it', {
    imports: "import { getApp } from 'firebase/app';",
    title: 'getApp().options.projectId',
  }),
  {
    name: 'a gate on its session',
    link: ['firebase'],
    routes: {
      '/identitytoolkit.googleapis.com/v1/accounts:signUp': JSON.stringify({ ...USER, idToken: 'a.e30.c', refreshToken: 'again', expiresIn: '3600' }),
      '/identitytoolkit.googleapis.com/v1/accounts:lookup': JSON.stringify({ users: [USER] }),
    },
    files: {
      ...heavy('Books', 'Door'),
      'client.js': `import { browserLocalPersistence, connectAuthEmulator, initializeAuth } from 'firebase/auth';
${START}
export const auth = initializeAuth(app, { persistence: browserLocalPersistence });
connectAuthEmulator(auth, location.origin, { disableWarnings: true });`,
      'App.jsx': source(['Books', 'Door'], `import { onAuthStateChanged, signInAnonymously } from 'firebase/auth';
import { auth } from './client';
export default function App() {
  const [who, setWho] = useState(null);
  const [isKnown, setKnown] = useState(false);
  useEffect(() => onAuthStateChanged(auth, (user) => { setWho(user); setKnown(true); }), []);
  if (!isKnown) return null;
  return who ? <Books label={who.uid} /> : <main><button id="enter" onClick={() => signInAnonymously(auth)}>Enter</button><Door /></main>;
}`),
    },
    split: [{ name: 'lazy(Books)', gated: true }],
    maySplit: ['lazy(Door)'],
    async drive(page, { goto, text }) {
      const signedOut = await shown(page, 'Door');
      await page.click('#enter');
      const signedIn = await text('#Books');
      await goto();
      return [signedOut, signedIn, await text('#Books')];
    },
    expected: [['Door'], 'Books body user 0', 'Books body user 0'],
    async check(page, { goto, requested }) {
      await goto();
      await page.waitForSelector('#Door');
      expect(requested('lazy(Books)')).toBe(false);
    },
  },
];
