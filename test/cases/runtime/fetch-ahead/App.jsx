import { useState } from 'react';
import Hero from './Hero';
import Intro from './Intro';
import Promo from './Promo';
import Reviews from './Reviews';

export default function App() {
  const [show, setShow] = useState(false);
  const handleSave = () => {
    localStorage.setItem('page', 'bookmarked');
  };
  return (
    <main>
      <button id="promo" onClick={() => setShow(true)}>Promo</button>
      <button id="save" onClick={handleSave}>Save</button>
      <Hero />
      <Intro />
      <Reviews />
      {show && <Promo />}
    </main>
  );
}
