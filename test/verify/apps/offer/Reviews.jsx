import { useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Reviews() {
  const [count, setCount] = useState(0);
  return (
    <section style={{ height: 300 }}>
      <h2>Reviews</h2>
      <button onClick={() => setCount(count + 1)}>Reviews {DATA.slice(count, count + 4).length + count}</button>
    </section>
  );
}
