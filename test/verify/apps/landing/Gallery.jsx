import { useEffect, useState } from 'react';

const DATA = '__FILLER_30KB__';

export default function Gallery() {
  const [count, setCount] = useState(0);
  useEffect(() => void (window.galleries = 1), []);
  return (
    <section className="gallery" onClick={() => setCount(count + 1)}>
      Gallery {DATA.slice(count).length}
    </section>
  );
}
