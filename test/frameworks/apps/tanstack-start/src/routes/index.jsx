import { createFileRoute } from '@tanstack/react-router';
import { createServerFn } from '@tanstack/react-start';
import Counter from '../shop/Counter';
import { readStock } from '../shop/stock.server';

const getStock = createServerFn().handler(() => readStock());

export const Route = createFileRoute('/')({ loader: () => getStock(), component: Home });

function Home() {
  const stock = Route.useLoaderData();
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
