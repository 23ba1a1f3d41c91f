// Holds each entry of lib/analysis/packages against the real package: `npm run test:packages`.
const assert = require('node:assert/strict');
const path = require('node:path');
const { describe, test } = require('node:test');
const { nameInKit } = require('../../dist/lib/analysis/packages');
const { CLIENTS, SESSIONS } = require('../../dist/lib/analysis/packages/clients');
const { HOOKS } = require('../../dist/lib/analysis/packages/hooks');
const { KITS } = require('../../dist/lib/analysis/packages/kits');
const { PURE, RENDERERS } = require('../../dist/lib/analysis/packages/pure');
const { ROUTERS } = require('../../dist/lib/analysis/packages/routers');
const { TOASTERS } = require('../../dist/lib/analysis/packages/toasters');
const { declares, folderOf, holdersOf, load, requestsOf, sent } = require('./real');
const { h, rendersChild, textsAround } = require('./render');

/** The lists that name options and methods. Every other list names exports. */
const DECLARED = ['restoresBy', 'awaits', 'reads'];
/** Where the types of a package's objects are. */
const TYPES = {
  '@supabase/supabase-js': ['@supabase/auth-js', '@supabase/postgrest-js'],
  '@tanstack/react-query': ['@tanstack/query-core'],
};

const URL = 'http://127.0.0.1:1';
const FIREBASE = {
  apiKey: 'key',
  projectId: 'test',
  appId: 'app',
  storageBucket: 'test',
  databaseURL: `${URL}?ns=test`,
};
const ARGUMENTS = {
  createClient: [URL, 'key'],
  createBrowserClient: [URL, 'key'],
  initializeApp: [FIREBASE],
  create: [{}],
  extend: [{}],
};

async function made(client, factory) {
  const [{ value }] = await holdersOf(client, factory);
  return factory.endsWith('Provider') ? new value() : value(...(ARGUMENTS[factory] ?? []));
}

/** A name may also be a method of what a package makes: `supabase.auth.getUser`, `faker.seed`, `DateTime.now`. */
async function isMember(entry, list, name) {
  if (list === 'sources' && entry.packages[0] === '@supabase/*')
    return name in (await made(CLIENTS[0], 'createClient')).auth;
  if (entry.packages.includes('dayjs')) (await load('dayjs')).extend(await load('dayjs/plugin/timezone'));
  const owners = await Promise.all(['faker', 'DateTime', 'tz'].map((owner) => holdersOf(entry, owner)));
  return owners.flat().some(({ value }) => name in value);
}

async function missingNames(entry) {
  const missing = [];
  for (const [list, names] of Object.entries(entry)) {
    if (!Array.isArray(names) || list === 'packages' || list === 'setUp') continue;
    for (const name of names) {
      const isThere = DECLARED.includes(list)
        ? declares(entry, name, TYPES[entry.packages[0]])
        : (await holdersOf(entry, name)).length || (await isMember(entry, list, name));
      if (!isThere) missing.push(`${list}: ${name}`);
    }
  }
  return missing;
}

for (const [family, table] of Object.entries({ ROUTERS, KITS, HOOKS, CLIENTS, SESSIONS, PURE, RENDERERS, TOASTERS }))
  describe(`${family.toLowerCase()}: the real packages have each name`, () => {
    for (const entry of table)
      test(entry.packages.join(', '), async () => {
        assert.ok(requestsOf(entry).map(folderOf).length, 'no package is installed for this entry');
        assert.deepEqual(await missingNames(entry), []);
      });
  });

require('./kits');

test("a package of Radix's has the parts that `radix-ui` has under the family's name", async () => {
  const [radix] = KITS.filter(({ familyAfter }) => familyAfter);
  const request = '@radix-ui/react-dialog';
  const nameOf = (part) => /Dialog\w*/.exec(part.displayName ?? (part.render ?? part).name)[0];
  for (const name of ['Root', 'Content', 'DialogPortal']) {
    const [{ value }] = await holdersOf({ ...radix, packages: ['radix-ui'] }, nameInKit({ request, name }));
    assert.equal(nameOf(value), nameOf((await load(request))[name]));
  }
});

describe("a router's plain components render their child", () => {
  for (const router of ROUTERS)
    for (const name of router.plain)
      test(`${router.packages[0]}: ${name}`, async () => {
        for (const { request, value, find } of await holdersOf(router, name)) {
          const history = (await load('history')).createMemoryHistory();
          const part = (child) => h(value, { history, navigator: history, location: history.location }, child);
          // Since version 6, a route's children are routes, and what it shows is its `element`.
          const route = (child) =>
            find('Routes') ? h(find('Routes'), null, h(value, { path: '/', element: child })) : h(value, null, child);
          const place =
            name === 'Route' ? (child) => h(find('MemoryRouter') ?? find('Router'), null, route(child)) : part;
          assert.ok(await rendersChild(place), request);
        }
      });
});

describe('a client makes no request until it is used', () => {
  const settled = () => new Promise((done) => setTimeout(done, 50));
  for (const client of CLIENTS)
    test(client.packages[0], async () => {
      sent.length = 0;
      for (const factory of client.factories) {
        const object = await made(client, factory);
        for (const method of client.setUp ?? []) {
          const owner = method
            .split('.')
            .slice(0, -1)
            .reduce((value, key) => value[key], object);
          owner[method.split('.').at(-1)]((value) => value);
        }
      }
      await settled();
      assert.deepEqual(sent, []);
    });

  test('and the page sees the request of one that is', async () => {
    (await load('axios')).create().get(URL);
    await settled();
    assert.equal(sent.splice(0).length, 1);
  });
});

describe('a pure package', () => {
  for (const entry of PURE) {
    const call = async (name) => {
      const holders = await holdersOf(entry, name);
      const owners = holders.length ? [] : await holdersOf(entry, 'DateTime');
      return [...holders.map(({ value }) => value()), ...owners.map(({ value }) => value[name]())].map(Number).join();
    };
    for (const name of entry.unsteady ?? [])
      test(`${entry.packages[0]}: ${name} depends on the clock`, async ({ mock }) => {
        const before = await call(name);
        mock.timers.enable({ apis: ['Date'], now: 0 });
        assert.notEqual(await call(name), before);
      });
    for (const name of entry.counts ?? [])
      test(`${entry.packages[0]}: ${name} counts`, async () => assert.notEqual(await call(name), await call(name)));
  }

  test('makes no request and writes no storage as it loads', async () => {
    const stored = { ...localStorage };
    for (const request of PURE.flatMap(requestsOf)) await load(request);
    assert.deepEqual([sent, { ...localStorage }], [[], stored]);
  });
});

describe('a toaster shows nothing until its package is called', () => {
  for (const entry of TOASTERS)
    for (const request of entry.packages)
      test(request, async () => {
        const { toast, [entry.outlets[0]]: Outlet } = await load(request);
        assert.deepEqual(await textsAround(h(Outlet), () => toast('Saved')), ['', 'Saved']);
      });
});

describe('a renderer', () => {
  for (const entry of RENDERERS)
    for (const request of requestsOf(entry))
      if (entry.renders === 'once')
        test(`${request} renders to a value`, async () => {
          assert.ok(Object.keys(await load(request)).some((name) => /^(pre)?render(To\w+)?$/.test(name)));
        });
      else
        test(`${request} does not render with React DOM`, () => {
          const manifest = require(path.join(folderOf(request), 'package.json'));
          assert.match(Object.keys(manifest.dependencies).join(), /react-reconciler|its-fine/);
        });
});
