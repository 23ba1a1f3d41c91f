import { useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Badge() {
  const [count, setCount] = useState(0);
  return (
    <section className="badge" onClick={() => setCount(count + 1)}>
      Badge {DATA.slice(count).length}
    </section>
  );
}
