import { Suspense, useState } from 'react';
import Prices from './Prices';

export default function App() {
  const [open, setOpen] = useState(false);
  return (
    <main>
      <button onClick={() => setOpen(true)}>Prices</button>
      <Suspense fallback={<section id="Spinner">Loading prices</section>}>{open && <Prices />}</Suspense>
    </main>
  );
}
