const fs = require('node:fs');
const esbuild = require('esbuild');
const { virtualIdOf } = require('../../../dist/lib/common/ids');
const { transform } = require('../../../dist/lib/pipeline/transform');
const { planOf } = require('./memory-project');

const RUNTIME = fs.readFileSync(require.resolve('../../../dist/runtime/index.cjs'), 'utf8');
const LIBRARY = `
  export function note(text) { localStorage.setItem('note', text); }
  export const twice = (text) => text + text;
  export const decorate = (target) => { localStorage.setItem('decorated', typeof target); };`;

const toCommonJs = (code, loader) =>
  esbuild.transformSync(code, {
    loader,
    format: 'cjs',
    jsx: 'automatic',
    target: 'es2022',
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  }).code;
const library = toCommonJs(LIBRARY, 'js');

function evaluate(code, scope) {
  const module = { exports: {} };
  new Function('module', ...Object.keys(scope), `'use strict';${code}`)(module, ...Object.values(scope));
  return module.exports;
}

/** Loads the module that `codeOf()` gives, with the real runtime, in a page that records each call. */
function load(codeOf, calls, onWait) {
  const page = { localStorage: { setItem: (key, value) => calls.push(`${key}=${value}`) }, scrollY: 7 };
  const runtime = evaluate(RUNTIME, {});
  function __phantom_lazy(...args) {
    return onWait(runtime.__phantom_lazy.apply(this, args));
  }
  const modules = new Map([
    ['phantom-loader/runtime', { ...runtime, __phantom_lazy }],
    ['react/jsx-runtime', require('react/jsx-runtime')],
    ['./library', evaluate(library, page)],
  ]);
  function requireModule(request) {
    if (!modules.has(request))
      modules.set(request, evaluate(codeOf(virtualIdOf(request)), { ...page, require: requireModule }));
    return modules.get(request);
  }
  return requireModule('./App');
}

/** The storage key, the callback or the event's method that a call concerns. */
const subjectOf = (call) => call.split(/[= ]/)[0];

/** Renders `App` and clicks its root, cold and then warm. Whatever can change after an event does. */
async function clickThrough(codeOf) {
  const calls = [];
  const fail = (error) => void calls.push(error.name === 'Error' ? `threw ${error.message}` : `threw a ${error.name}`);
  let isAsync;
  // Nothing awaits the tail of a handler that is not async, so its error would reach the page as a rejection.
  const app = load(codeOf, calls, (result) => (!isAsync && result instanceof Promise ? result.catch(fail) : result));
  const fieldRef = { current: { value: 'field' } };
  const { props } = app.App({ label: 'label', fieldRef, onDone: (value) => calls.push(`done ${value}`) });
  const onClick = props.onClick ?? props.onKeyDown;
  isAsync = onClick.constructor.name === 'AsyncFunction';

  async function click(key) {
    const target = { value: `typed ${key}` };
    const control = (name) => () => calls.push(`${name} ${event.currentTarget ? 'in time' : 'too late'}`);
    const event = { key, target, currentTarget: target, preventDefault: control('preventDefault') };
    event.stopPropagation = control('stopPropagation');
    try {
      onClick(event)?.catch?.(fail);
    } catch (error) {
      fail(error);
    }
    calls.push('(event over)');
    event.currentTarget = null;
    target.value += ' and more';
    fieldRef.current.value += '!';
    app.afterEvent?.();
    await new Promise(setImmediate);
    return calls.splice(0);
  }

  const bothKeys = async () => [...(await click('Enter')), ...(await click('Escape'))];
  // A cold tail runs after its event, in order with what it shares something with. A warm one runs just when the source would.
  const cold = (await bothKeys()).filter((call) => call !== '(event over)');
  return { cold: cold.sort((a, b) => subjectOf(a).localeCompare(subjectOf(b))), warm: await bothKeys() };
}

/** Runs a module that exports `App`, split and unsplit. It may import `./library`. */
async function runBothWays(text, extension = 'jsx') {
  const { entry } = await planOf({ [`App.${extension}`]: text, 'library.js': LIBRARY });
  if (entry.failure) throw new Error(entry.failure.message);
  const { file, edits } = entry;
  const unsplit = await clickThrough(() => toCommonJs(text, extension));
  const outputs = [];
  const split = await clickThrough((virtualId) => {
    outputs.push(transform({ file, text, edits, virtualId })?.code ?? text);
    return toCommonJs(outputs.at(-1), extension);
  });
  return { unsplit, split, outputs, decisions: entry.decisions, ranSegment: outputs.length > 1 };
}

module.exports = { runBothWays };
