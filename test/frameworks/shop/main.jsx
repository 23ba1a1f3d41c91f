// The shop with no server.
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Link, Route, Routes } from 'react-router-dom';
import Counter from './Counter';
import Help from './Help';

createRoot(document.getElementById('root')).render(
  <BrowserRouter>
    <Link id="to-help" to="/help/orders">Help</Link>
    <Routes>
      <Route path="/" element={<Counter stock="13 of tea" />} />
      <Route path="/help/:topic" element={<Help />} />
    </Routes>
  </BrowserRouter>,
);
