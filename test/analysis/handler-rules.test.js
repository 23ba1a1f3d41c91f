// Which handlers are cut in two, where a plan alone shows it.
const { planOf } = require('./support/memory-project');

const HEADER = "import { useRef } from 'react';";

async function decide(body, use = '<p onClick={subject} />') {
  const modifier = /await|try/.test(body) ? 'async' : '';
  const app = `${HEADER} import { useCart } from './cart'; import { Modal, Route } from 'kit';
    export function App({ onDone }) { const field = useRef(); const subject = ${modifier} (e) => { ${body} }; return ${use}; }`;
  const { entry } = await planOf({
    'App.jsx': app,
    'cart.js': "import { create } from 'kit'; export const useCart = create();",
    'node_modules/kit/index.js': 'export const create = 0, Modal = 0, Route = 0;',
  });
  return entry.decisions.find(({ name }) => name === 'subject');
}
const KEY = '<p onKeyDown={subject} />';
const SAVE = "localStorage.setItem('a', 1);";

test.each([
  ['a method of a field’s text', "localStorage.setItem('a', e.target.value.trim());"],
  ['an attribute', "location.href = e.currentTarget.getAttribute('data-to');"],
  ['work after a callback', `onDone(); ${SAVE}`],
  ['a button in a dialog in a form', SAVE, '<form><Modal><button type="button" onClick={subject} /></Modal></form>'],
  ['a plain button in a form', SAVE, '<form><button type="button" onClick={subject} /></form>'],
  ['a store’s action', `${SAVE} useCart.getState().add();`],
  ['a key that writes what nothing reads', "localStorage.setItem('a', e.key);", KEY],
  ['a key that reads a field', "localStorage.setItem('a', e.target.value);", KEY],
  ['a key that reads a ref', "localStorage.setItem('a', field.current.value);", KEY],
  ['work before a callback', `${SAVE} onDone();`, KEY],
  ['a key that sets the fragment', "location.hash = 'a';", KEY],
])('splits %s', async (_, ...given) => {
  expect(await decide(...given)).toMatchObject({ extracted: true });
});

test.each([
  ['a reload', 'location.reload();', undefined, /chunks are gone/],
  ['a `using` in the head', `using lock = onDone(); e.preventDefault(); ${SAVE}`, undefined, /cannot be cut/],
  ['a form that a key submits', "localStorage.setItem('a', e.target.q.value);", '<form onSubmit={subject}><input onKeyDown={(e) => e.target.form.requestSubmit()} /></form>', /sends a form/],
  ['a button that sends its form', SAVE, '<form><button onClick={subject} /></form>', /sends a form/],
  ['blur', SAVE, '<input onBlur={subject} />', /not a discrete event/],
  ['a `finally` that controls the event', `try { ${SAVE} } finally { e.preventDefault(); }`, undefined, /cannot be cut/],
  ['a key that writes what a render reads', SAVE, '<p onKeyDown={subject}>{localStorage.a}</p>', /uses too/],
  ['a callback that is given what was stored', `onDone(localStorage.setItem('a', 1));`, KEY, /may change something/],
  ['a key that sets the fragment beside a router', "location.hash = 'a';", `<Route path="/a">${KEY}</Route>`, /may change something/],
])('keeps %s', async (_, body, use, reason) => {
  const { extracted, reasons } = await decide(body, use);
  expect({ extracted, reason: reasons.at(-1) }).toEqual({ extracted: false, reason: expect.stringMatching(reason) });
});
