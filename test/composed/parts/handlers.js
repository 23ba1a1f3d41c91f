// What a handler does, and what calls it. The page has `change`, which `advance` counts up, and a field with the id `note`.

/** Bodies of a small handler. Only the first can be seen by nothing else in the app. */
const WRITES = {
  'plain write': "localStorage.setItem('saved', 'yes');",
  'guarded read': "const none = document.getElementById('absent');\nif (none) localStorage.setItem('saved', none.value);",
  'write, then read': "document.title = 'Saved';\nlocalStorage.setItem('title', document.title);",
  counter: "localStorage.setItem('count', Number(localStorage.getItem('count')) + 1);",
  'reads a field': "localStorage.setItem('note', document.getElementById('note').value);",
  'state, then write': "report('saving');\nlocalStorage.setItem('token', 'secret');",
};

/** Bodies that alone need the heavy package. */
const HEAVY_USES = {
  'at once': "report(crunch(document.getElementById('note').value));",
  'in a then': "Promise.resolve('later').then((text) => report(crunch(text)));",
  'after a request': "fetch('/data.json').then(async (response) => report(crunch(await response.json())));",
};

const HEAVY_PACKAGE = `const TABLE = 'subject-code __FILLER_30KB__';

export const crunch = (text) => text + TABLE.charAt(20 + text.length);
`;

/** `jsx` holds an element with the id `go`. `isUsers`: only the user's own event calls `handle`. */
const TRIGGERS = {
  button: { isUsers: true, jsx: '<button id="go" onClick={handle}>Go</button>' },

  form: {
    isUsers: true,
    jsx: '<form onSubmit={(event) => { event.preventDefault(); handle(); }}><button id="go">Go</button></form>',
  },

  'bubbling parent': {
    isUsers: true,
    jsx: '<div onClick={advance}><button id="go" onClick={handle}>Go</button></div>',
  },

  checkbox: { jsx: '<input id="go" type="checkbox" onChange={handle} />' },

  'own prop': {
    isUsers: true,
    jsx: '<Action onRun={handle} />',
    action: 'export default function Action({ onRun }) {\n  return <button id="go" onClick={() => onRun()}>Go</button>;\n}\n',
  },

  'prop that an effect calls too': {
    jsx: '<Action onClick={handle} />',
    action: `import { useEffect, useState } from 'react';

export default function Action({ onClick }) {
  const [stored, setStored] = useState();
  useEffect(() => {
    onClick();
    setStored(localStorage.length);
  }, []);
  return <button id="go" onClick={onClick}>Go {stored}</button>;
}
`,
  },

  'click from code': {
    jsx: `<button id="hidden" hidden onClick={handle} />
<button id="go" onClick={() => { document.getElementById('hidden').click(); report(localStorage.length); }}>Go</button>`,
  },
};

module.exports = { HEAVY_PACKAGE, HEAVY_USES, TRIGGERS, WRITES };
