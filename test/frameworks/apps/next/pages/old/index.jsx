import Head from 'next/head';
import Link from 'next/link';
import Counter from '@/shop/Counter';
import { readStock } from '@/shop/stock.server';

export const getServerSideProps = () => ({ props: { stock: readStock() } });

export default function Page({ stock }) {
  const handleKeep = () => {
    localStorage.setItem('kept', stock);
  };
  return (
    <main>
      <Head><link rel="icon" href="data:," /></Head>
      <Link id="to-help" href="/old/help" prefetch={false}>Help</Link>
      <button id="keep" onClick={handleKeep}>Keep</button>
      <Counter stock={stock} />
    </main>
  );
}
