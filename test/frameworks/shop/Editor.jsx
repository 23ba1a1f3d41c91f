import { useState } from 'react';

export default function Editor({ restock }) {
  const [title, setTitle] = useState('');
  const [answer, setAnswer] = useState('');
  return (
    <section id="editor" data-weight="editor code __FILLER_60KB__">
      <input id="title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <button id="restock" onClick={async () => setAnswer(restock ? await restock(title) : title)}>Restock</button>
      {answer && <output>{answer}</output>}
    </section>
  );
}
