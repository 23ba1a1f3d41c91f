import { useState } from 'react';
import './offer';

const DATA = '__FILLER_30KB__';

export default function Terms() {
  const [count, setCount] = useState(0);
  return (
    <section style={{ height: 300 }}>
      <h2>Terms</h2>
      <button onClick={() => setCount(count + 1)}>Terms {DATA.slice(count, count + 4).length + count}</button>
    </section>
  );
}
