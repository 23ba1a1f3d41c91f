'use client';
import * as Dialog from '@radix-ui/react-dialog';
import * as Tabs from '@radix-ui/react-tabs';
import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import Billing from './Billing';
import Board from './Board';
import Books from './Books';
import Checkout from './Checkout';
import Dashboard from './Dashboard';
import Door from './Door';
import Edit from './Edit';
import List from './List';
import Overview from './Overview';
import { pack } from './pack';
import { stamp } from './stamp';

const useEditing = create((set) => ({ isOpen: false, open: () => set({ isOpen: true }) }));
const VIEWS = { list: List, board: Board };

function Gate() {
  const [who, setWho] = useState(null);
  useEffect(() => setWho(localStorage.getItem('token')), []);
  const enter = () => {
    localStorage.setItem('token', 'secret');
    setWho('secret');
  };
  return who ? <Books /> : <div><button onClick={enter}>Open Books</button><Door /></div>;
}

function Views() {
  const [view, setView] = useState('list');
  const View = VIEWS[view];
  return <div><button onClick={() => setView('board')}>Open Board</button><View /></div>;
}

function Archive() {
  const { data, mutate } = useMutation({ mutationFn: async () => stamp(pack('orders')) });
  return <div title={stamp('archive')}><button onClick={() => mutate()}>Open Archive</button>{data && <p id="Archive">{data}</p>}</div>;
}

export default function Office() {
  const [queries] = useState(() => new QueryClient());
  const [isPaying, setPaying] = useState(false);
  const [isCharting, setCharting] = useState(false);
  const { isOpen, open } = useEditing();
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <main data-ready={isReady}>
      <Gate />
      <Views />
      <QueryClientProvider client={queries}><Archive /></QueryClientProvider>
      <button onClick={() => setPaying(true)}>Open Checkout</button>
      {isPaying && <Checkout />}
      <button onClick={() => setCharting(true)}>Open Dashboard</button>
      {isCharting && <Dashboard />}
      <Tabs.Root defaultValue="overview">
        <Tabs.List><Tabs.Trigger value="billing">Open Billing</Tabs.Trigger></Tabs.List>
        <Tabs.Content value="billing"><Billing /></Tabs.Content>
        <Tabs.Content value="overview"><Overview /></Tabs.Content>
      </Tabs.Root>
      <button onClick={open}>Open Edit</button>
      <Dialog.Root open={isOpen}>
        <Dialog.Content aria-describedby={undefined}><Dialog.Title>Title</Dialog.Title><Edit /></Dialog.Content>
      </Dialog.Root>
    </main>
  );
}
