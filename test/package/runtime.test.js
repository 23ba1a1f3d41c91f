const { gzipSync } = require('node:zlib');
const esbuild = require('esbuild');
const { REPO } = require('../support');

describe('size', () => {
  const bundle = (contents) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: REPO },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;

  test.each(['index', 'webpack'])('all of %s.mjs is at most 4,096 bytes gzipped', (name) => {
    const all = Object.keys(require('phantom-loader/runtime')).join();
    const code = bundle(`import { ${all} } from './dist/runtime/${name}.mjs'; use(${all});`);
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(4096);
  });

  const MARKS = { components: 'IntersectionObserver', routers: 'popstate', intent: 'pointerover' };

  test.each([
    ['__phantom_lazy', []],
    ['__phantom_lazy, __phantom_intent', ['intent']],
    ['__phantom_component', ['components']],
    ['__phantom_history', ['routers']],
  ])('an app that uses only %s ships no other part', (names, parts) => {
    const code = bundle(`export { ${names} } from 'phantom-loader/runtime'`);
    expect(Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))).toEqual(parts);
  });

  test('an app that uses none of it ships none', () => {
    expect(bundle("import 'phantom-loader/runtime'")).toBe('');
  });
});

test('each export of 0.1 is still a function', () => {
  const released = 'await call chunk component history hold keep lazy now root route router start transition wait';
  const runtime = require('phantom-loader/runtime');
  expect(released.split(' ').filter((name) => typeof runtime[`__phantom_${name}`] !== 'function')).toEqual([]);
});

describe('__phantom_lazy', () => {
  let lazy, calls;
  const tail = (...args) => calls.push(args);
  const arriving = () => {
    let arrive;
    const promise = new Promise((resolve) => (arrive = resolve));
    return { arrive, load: jest.fn(() => promise) };
  };

  beforeEach(() => {
    jest.resetModules();
    jest.useFakeTimers();
    lazy = require('phantom-loader/runtime').__phantom_lazy;
    calls = [];
  });
  afterEach(() => jest.useRealTimers());

  test('shares one import among concurrent calls, and runs them in order', async () => {
    const { arrive, load } = arriving();
    const results = [lazy(load, 'seg_a', 1, 'x'), lazy(load, 'seg_a', 2)];
    await jest.runAllTimersAsync();
    expect(calls).toEqual([]);
    arrive({ seg_a: tail });
    expect(await Promise.all(results)).toEqual([1, 2]);
    expect(calls).toEqual([[1, 'x'], [2]]);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('calls a tail that has arrived at once, and gives its value or its error', async () => {
    const load = jest.fn(async () => ({ seg_a: (value) => value.length }));
    await lazy(load, 'seg_a', '');
    expect(lazy(load, 'seg_a', 'four')).toBe(4);
    expect(() => lazy(load, 'seg_a', null)).toThrow(/null/);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('keeps the order of calls when their chunks arrive in another', async () => {
    const [slow, quick] = [arriving(), arriving()];
    const results = [lazy(slow.load, 'seg_a', 'first'), lazy(quick.load, 'seg_b', 'second')];
    quick.arrive({ seg_b: tail });
    await jest.runAllTimersAsync();
    slow.arrive({ seg_a: tail });
    await Promise.all(results);
    expect(calls).toEqual([['first'], ['second']]);
  });

  test('runs later calls after a tail that throws', async () => {
    const load = async () => ({ seg_a: (value) => value.length });
    const results = await Promise.allSettled([lazy(load, 'seg_a', null), lazy(load, 'seg_a', 'ok')]);
    expect(results).toMatchObject([{ status: 'rejected' }, { value: 2 }]);
  });

  test('tries a failed import three more times, then forgets it', async () => {
    const load = jest.fn().mockRejectedValue(new Error('offline'));
    const failure = expect(lazy(load, 'seg_a', 'lost')).rejects.toThrow('offline');
    await jest.runAllTimersAsync();
    await failure;
    expect(load).toHaveBeenCalledTimes(4);
    load.mockResolvedValue({ seg_a: tail });
    await lazy(load, 'seg_a', 'kept');
    expect(calls).toEqual([['kept']]);
  });

  test('runs the call once when a retry succeeds', async () => {
    const load = jest.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ seg_a: tail });
    lazy(load, 'seg_a', 1);
    await jest.runAllTimersAsync();
    expect(calls).toEqual([[1]]);
  });
});
