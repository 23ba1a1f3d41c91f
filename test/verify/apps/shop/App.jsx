import { BrowserRouter, Link, Route, Routes } from 'react-router';
import Account from './Account';
import Home from './Home';
import Tea from './Tea';

export default function App() {
  return (
    <BrowserRouter>
      <Link to="/tea/green">Green tea</Link>
      <Routes>
        <Route path="/" element={<Home />} />
        <Route path="/tea/:id" element={<Tea />} />
        <Route path="/account" element={<Account />} />
      </Routes>
    </BrowserRouter>
  );
}
