import Counter from '../shop/Counter';
import { readStock } from '../shop/stock.server';

export const loader = () => ({ stock: readStock() });
export const clientLoader = ({ serverLoader }) => serverLoader();

export default function Home({ loaderData: { stock } }) {
  const handleKeep = () => {
    localStorage.setItem('kept', stock);
  };
  return (
    <main>
      <button id="keep" onClick={handleKeep}>Keep</button>
      <Counter stock={stock} />
    </main>
  );
}
