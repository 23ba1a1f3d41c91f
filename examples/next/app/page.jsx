import Booking from './Booking';

export default function Page() {
  return (
    <main>
      <h1>Tea tasting</h1>
      <p>Six teas, on Saturday at three.</p>
      <Booking event="Tea tasting" />
    </main>
  );
}
