import { useEffect, useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Offer() {
  const [count, setCount] = useState(0);
  useEffect(() => void (document.title = 'Half price'), []);
  return (
    <section className="offer" onClick={() => setCount(count + 1)}>
      Offer {DATA.slice(count).length}
    </section>
  );
}
