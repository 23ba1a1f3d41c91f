import { useEffect, useRef, useState } from 'react';

function useTicks(every) {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((count) => count + 1), every);
    return () => clearInterval(timer);
  }, [every]);
  return ticks;
}

export function Clocks() {
  const [id] = useState(() => crypto.randomUUID());
  const [visitors, setVisitors] = useState();
  const slide = useTicks(700) % 3;
  useEffect(() => {
    localStorage.setItem('seen', Date.now());
    navigator.sendBeacon('/seen', JSON.stringify({ id, at: Date.now() }));
    fetch(`${window.API}/visitors?at=${Date.now()}`).then(async (response) => setVisitors(await response.text()));
  }, [id]);
  return (
    <ul style={{ height: 200 }}>
      <li>{new Date().toISOString()}</li>
      <li>Lucky number {Math.random()}</li>
      <li>Session {id}</li>
      <li>Slide {slide}</li>
      <li>{visitors} visitors</li>
    </ul>
  );
}

export function Spinner() {
  const node = useRef();
  useEffect(() => {
    node.current.animate({ rotate: ['0deg', '360deg'] }, { duration: 900, iterations: Infinity });
  }, []);
  return (
    <div style={{ height: 600 }}>
      <div ref={node} style={{ width: 90, height: 90, background: 'teal' }} />
    </div>
  );
}
