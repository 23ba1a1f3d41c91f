import { useState } from 'react';

export default function App() {
  const [text, setText] = useState('');

  const save = () => {
    localStorage.setItem('save', text);
  };

  const publish = () => {
    if (text === 'bad') throw new Error(`Cannot publish from ${location.pathname}`);
    localStorage.setItem('publish', text);
  };

  return (
    <main onClick={() => { window.bubbled?.(); }}>
      <input value={text} onChange={(e) => setText(e.target.value)} />
      <button id="save" onClick={save}>Save</button>
      <button id="publish" onClick={publish}>Publish</button>
    </main>
  );
}
