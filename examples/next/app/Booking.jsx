'use client';
import { useState } from 'react';
import { drawTicket } from './ticket';

export default function Booking({ event }) {
  const [guests, setGuests] = useState(1);

  async function handleDownload() {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(await drawTicket(event, guests));
    link.download = 'ticket.pdf';
    link.click();
  }

  return (
    <p>
      <output>Guests: {guests}</output> <button onClick={() => setGuests(guests + 1)}>Add a guest</button>{' '}
      <button onClick={handleDownload}>Download the ticket</button>
    </p>
  );
}
