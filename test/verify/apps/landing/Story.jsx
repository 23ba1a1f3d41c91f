import { useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Story() {
  const [count, setCount] = useState(0);
  return (
    <section className="story" onClick={() => setCount(count + 1)}>
      Story {DATA.slice(count).length}
    </section>
  );
}
