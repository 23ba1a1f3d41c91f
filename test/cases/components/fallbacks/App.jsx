import { Suspense, useState } from 'react';
import Apology from './Apology';
import Boundary from './Boundary';
import Promo from './Promo';
import Skeleton from './Skeleton';

const never = { then() {} };

function Fails({ by }) {
  throw by === 'waiting' ? never : new Error('The widget broke');
}

export default function App() {
  const [started, setStarted] = useState(false);
  const [isOffered, setOffered] = useState(false);
  return (
    <main>
      <button id="start" onClick={() => setStarted(true)}>Start</button>
      {started && <Suspense fallback={<Skeleton />}><Fails by="waiting" /></Suspense>}
      {started && <Boundary fallback={<Apology />}><Fails by="throwing" /></Boundary>}
      <button id="promo" onClick={() => setOffered(true)}>Promo</button>
      {isOffered && <Promo />}
    </main>
  );
}
