require('./real');
const { act, createElement: h } = require('react');
const { createRoot } = require('react-dom/client');

/** Whether a child is rendered when `place(child)` is, and its `data-press` control, if it has one, is pressed. */
async function rendersChild(place, accepts = () => true) {
  let isRendered = false;
  function Child(props) {
    isRendered = accepts(props);
    return h('div', { ref: props.ref, tabIndex: -1 }, 'child');
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  // Kits warn of props and labels that a bare part lacks.
  const { error, warn } = console;
  Object.assign(console, { error() {}, warn() {} });
  try {
    await act(async () => root.render(place(h(Child))));
    const press = new window.KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
    await act(async () => document.querySelector('[data-press]')?.dispatchEvent(press));
    return isRendered;
  } finally {
    await act(async () => root.unmount());
    Object.assign(console, { error, warn });
    document.body.replaceChildren();
  }
}

/** The text of an element, before and after something is done. */
async function textsAround(element, run) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  await act(async () => root.render(element));
  const before = container.textContent;
  await act(() => new Promise((done) => (run(), setTimeout(done, 50))));
  const after = container.textContent;
  await act(async () => root.unmount());
  container.remove();
  return [before, after];
}

module.exports = { h, rendersChild, textsAround };
