'use client';
import { useEffect, useId, useState } from 'react';
import Editor from './Editor';
import Reviews from './Reviews';
import { toSheet } from './sheet';

export default function Counter({ stock, restock }) {
  const id = useId();
  const [count, setCount] = useState(0);
  const [isEditing, setEditing] = useState(false);
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);

  const handleExport = () => {
    localStorage.setItem('sheet', toSheet(count));
  };

  return (
    <div id="counter" data-ready={isReady}>
      <label htmlFor={id}>Note</label>
      <input id={id} name="note" />
      <p id="stock">{stock}</p>
      <button id="add" onClick={() => setCount(count + 1)}>Added {count}</button>
      <button id="export" onClick={handleExport}>Export</button>
      <button id="edit" onClick={() => setEditing(true)}>Edit</button>
      {isEditing && <Editor restock={restock} />}
      <div style={{ height: 2000 }} />
      <Reviews />
    </div>
  );
}
