import { useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Tea() {
  const [count, setCount] = useState(0);
  return (
    <section style={{ height: 300 }}>
      <h2>Tea</h2>
      <button onClick={() => setCount(count + 1)}>Tea {DATA.slice(count, count + 4).length + count}</button>
    </section>
  );
}
