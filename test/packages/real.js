// The real packages behind the names of the table, loaded in a page that can reach no network.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { FOLDER } = require('./install');

const requireReal = createRequire(path.join(FOLDER, 'package.json'));

/** What is loaded for a name, where that is not the name itself: a family's members, subpaths, and older versions. */
const REQUESTS = {
  '@radix-ui/react-*': ['@radix-ui/react-dialog', '@radix-ui/react-tabs'],
  '@mui/*': ['@mui/system'],
  '@material-ui/core': ['@material-ui/core/Paper'],
  '@material-ui/*': ['@material-ui/core/styles'],
  '@ant-design/icons': ['@ant-design/icons/lib/icons/PlusOutlined'],
  '@chakra-ui/react': ['@chakra-ui/react', 'chakra-2'],
  '@emotion/*': ['@emotion/react'],
  '@heroicons/*': ['@heroicons/react/24/solid/PlusIcon'],
  '@fortawesome/*': ['@fortawesome/react-fontawesome'],
  motion: ['motion/react'],
  'react-router-dom': ['react-router-dom-6', 'react-router-dom-5'],
  wouter: ['wouter', 'wouter/use-hash-location', 'wouter/memory-location'],
  zustand: ['zustand', 'zustand/shallow'],
  firebase: ['app', 'auth', 'firestore', 'storage', 'database', 'functions'].map((part) => `firebase/${part}`),
  'react-firebase-hooks': ['react-firebase-hooks/auth'],
  '@supabase/*': ['@supabase/supabase-js'],
  '@clerk/*': ['@clerk/clerk-react'],
  'd3-*': ['d3-scale'],
  '@faker-js/faker': ['@faker-js/faker/locale/en'],
  '@react-email/*': ['@react-email/render'],
  '@react-three/*': ['@react-three/fiber'],
};

const DEFAULT_NAMES = { swr: 'useSWR' };

/** Too large to install, or replaced by another name. The other packages of their entries are tested. */
const NOT_INSTALLED = ['@mui/icons-material', 'react-icons', '@material-ui/icons', 'react-native', 'react-three-fiber'];

const requestsOf = ({ packages }) =>
  packages.filter((name) => !NOT_INSTALLED.includes(name)).flatMap((name) => REQUESTS[name] ?? name);

/** Each request that the page has tried to make. */
const sent = [];

function openPage() {
  requireReal('global-jsdom')(undefined, { url: 'http://127.0.0.1/', pretendToBeVisual: true });
  class Idle {
    observe() {}
    unobserve() {}
    disconnect() {}
  }
  const fakes = {
    ...Object.fromEntries(
      ['Event', 'CustomEvent', 'EventTarget', 'AbortController'].map((name) => [name, window[name]]),
    ),
    ...Object.fromEntries(
      ['addEventListener', 'removeEventListener', 'dispatchEvent'].map((name) => [name, window[name].bind(window)]),
    ),
    ResizeObserver: Idle,
    IntersectionObserver: Idle,
    BroadcastChannel: undefined,
    CSS: { escape: String, supports: () => false },
    scrollTo() {},
    matchMedia: () =>
      Object.assign(new window.EventTarget(), { matches: false, addListener() {}, removeListener() {} }),
    fetch: (url) => new Promise(() => sent.push(String(url.url ?? url))),
    WebSocket: function WebSocket(url) {
      sent.push(String(url));
    },
    IS_REACT_ACT_ENVIRONMENT: true,
  };
  for (const scope of [globalThis, window]) Object.assign(scope, fakes);
  window.XMLHttpRequest.prototype.send = () => sent.push('XMLHttpRequest');
}

async function load(request) {
  try {
    return requireReal(request);
  } catch (error) {
    if (!/^ERR_(REQUIRE_\w+|PACKAGE_PATH_NOT_EXPORTED)$/.test(error.code)) throw error;
    return requireReal('./import.cjs')(request);
  }
}

function folderOf(request) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(request);
  const folder = requireReal.resolve.paths(name).find((one) => fs.existsSync(path.join(one, name, 'package.json')));
  if (!folder) throw new Error(`${name} is not installed: add it to test/packages/package.json`);
  return path.join(folder, name);
}

/** The value whose path, without its dots, is this name: `Dialog.Content` for `DialogContent`. */
function member(value, name) {
  if (Object(value) !== value) return undefined;
  const heads = Object.keys(value).filter((key) => key !== name && name.startsWith(key));
  return value[name] ?? heads.map((key) => member(value[key], name.slice(key.length))).find(Boolean);
}

/** What a module offers under a name. A default export counts under the name that its subpath or its users give it. */
function exportOf(exports, request, name) {
  const main = exports.default ?? exports;
  const isMain = ['default', path.basename(request), main.name, DEFAULT_NAMES[request]].includes(name);
  return isMain ? main : (member(exports, name) ?? member(main, name));
}

/** Each of an entry's packages that has this name, as `{ request, value, find }`. */
async function holdersOf(entry, name) {
  const holders = [];
  for (const request of requestsOf(entry)) {
    const exports = await load(request);
    const find = (other) => exportOf(exports, request, other);
    if (find(name)) holders.push({ request, value: find(name), find });
  }
  return holders;
}

/** Whether the types of an entry's packages declare an option or a method of this name. */
function declares(entry, name, more = []) {
  const declaration = new RegExp(`\\b${name}\\??[:(<]`);
  return [...requestsOf(entry), ...more]
    .map(folderOf)
    .some((folder) =>
      fs
        .readdirSync(folder, { recursive: true })
        .some(
          (file) => /\.d\.[cm]?ts$/.test(file) && declaration.test(fs.readFileSync(path.join(folder, file), 'utf8')),
        ),
    );
}

openPage();

module.exports = { declares, folderOf, holdersOf, load, requestsOf, sent };
