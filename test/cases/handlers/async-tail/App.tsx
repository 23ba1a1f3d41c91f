import { useState } from 'react';

export default function App() {
  const [busy, setBusy] = useState(false);
  const [status, setStatus] = useState('Ready');

  async function order(path: string) {
    const response = await fetch(path);
    return response.json();
  }

  const handleOrder = async () => {
    setBusy(true);
    setStatus('Ordering');
    try {
      const response = await fetch('/order.json');
      const { id } = await response.json();
      setStatus(`ordered-as ${id}`);
    } finally {
      setBusy(false);
    }
  };

  const handleRefund = async () => {
    try {
      setStatus('Refunding');
      await order('/broken.json');
      localStorage.setItem('refund', 'done');
    } catch (error) {
      setStatus(`Failed with ${(error as Error).name}`);
    }
  };

  return (
    <main>
      <button id="order" disabled={busy} onClick={handleOrder}>Order</button>
      <button id="refund" onClick={handleRefund}>Refund</button>
      <output>{status}</output>
    </main>
  );
}
