const { Budget } = require('../../dist/lib/verify/budget');
const { findWall, ranAlike, requireShownApp } = require('../../dist/lib/verify/coverage');
const { Places } = require('../../dist/lib/verify/journeys/places');
const { resultOf } = require('../../dist/lib/verify/result');

const ORDERS = { kind: 'route', name: 'Orders', file: 'src/App.jsx', mark: 'orders', paths: ['/orders'], urlPattern: '^/orders$', size: 900 };
const HELP = { ...ORDERS, name: 'Help', mark: 'help', paths: ['/help'], urlPattern: '^/help$', size: 100 };
const weigh = (splits) => splits.reduce((sum, { size }) => sum + size, 0);

function opened(url, { shown = url, ran = [], ...seen } = {}) {
  const recording = { observations: [{ lines: { outcome: ['done'], URL: [shown] }, ...seen }], testimonies: [{ ran }] };
  return { journey: { url, steps: [{ action: 'open', url }] }, unsplit: [recording], split: [recording] };
}

test.each([
  ['ran in a step that was compared', {}, [ORDERS]],
  ['ran in a journey that was not taken unsplit', { unsplit: [] }, []],
  ['ran in a step that differed', { mismatch: { at: 0 } }, []],
  ['ran on a page that crashes in both builds', opened('/orders', { ran: ['orders'], fault: 'crashes' }), []],
])('what is verified when a split %s', (_, changes, expected) => {
  expect(ranAlike([{ ...opened('/orders', { ran: ['orders'] }), ...changes }], [ORDERS, HELP])).toEqual(expected);
});

test('one blank page is noted, unless it was asked for or is all that there is', () => {
  const pairs = [opened('/orders', { fault: 'is blank' }), opened('/')];
  expect(requireShownApp(pairs, [])).toEqual(['even without Phantom, /orders is blank']);
  expect(() => requireShownApp(pairs, ['/orders'])).toThrow('Without Phantom, /orders is blank');
  expect(() => requireShownApp(pairs.slice(0, 1), [])).toThrow('Without Phantom, /orders is blank');
});

test.each([
  ['a redirect to a sign-in page', [opened('/'), opened('/orders', { shown: '/login?next=/orders' })], '/orders'],
  ["a form in the route's place", [opened('/'), opened('/orders', { asksToSignIn: true })], '/orders'],
  ["another site's sign-in page", [opened('/', { leftFor: 'https://id.example.com/authorize' })], '/'],
  ['a form that is all the app shows', [opened('/', { asksToSignIn: true })], '/'],
  ['a sign-in page that nothing is behind', [opened('/'), opened('/login', { asksToSignIn: true })], undefined],
  ['a redirect to another page', [opened('/', { shown: '/authors' })], undefined],
])('the wall, for %s', (_, pairs, url) => {
  expect(findWall(pairs, [ORDERS], 0.1)).toBe(url);
});

test.each([
  ['some splits', {}, undefined, 'same', undefined],
  ['no split', { verified: [], share: 0 }, 0, 'unchecked', /no split was verified.*--url/],
  ['too small a share', {}, 0.11, 'unchecked', /--require asks for 11%/],
  ['the share that is required', {}, 0.1, 'same', undefined],
  ['a wall', { wall: '/orders' }, undefined, 'unchecked', /\/orders asks to sign in.*--script/],
  ['a wall, and the share that is required', { wall: '/orders' }, 0.1, 'same', undefined],
  ['a difference that time ran out on', { unconfirmed: '/' }, 0, 'unchecked', /Raise --budget/],
])('the outcome of a run with %s', (_, changes, required, outcome, shortfall) => {
  const checked = { splits: [ORDERS, HELP], verified: [HELP], share: 0.1, pairs: [], differences: [], omissions: [], gains: [], weigh };
  const result = resultOf({ ...checked, ...changes }, new Set(), { required });
  expect([result.outcome, result.shortfall]).toEqual([outcome, shortfall && expect.stringMatching(shortfall)]);
});

test('a URL weighs what it has yet to verify', () => {
  const places = new Places([], { splits: [HELP, ORDERS], paths: ['/help', '/orders'], base: '/', weigh });
  expect(places.urls.map((url) => places.weigh(url, () => true))).toEqual([0, 100, 900]);
  expect(places.weigh('/orders', (split) => split !== ORDERS)).toBe(0);
});

test('a stage gets its share of the budget, hands on the rest, and is not charged for a needed build', async () => {
  jest.useFakeTimers();
  try {
    const budget = new Budget(100_000);
    await budget.excuse(async () => jest.advanceTimersByTime(500_000));
    await budget.within(0.5, async () => {
      expect(budget.left()).toBe(49_000);
      jest.advanceTimersByTime(9000);
    });
    expect(budget.left()).toBe(89_000);
  } finally {
    jest.useRealTimers();
  }
});
