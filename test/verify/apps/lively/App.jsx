import { Clocks, Spinner } from './Live';
import Reviews from './Reviews';

export default function App() {
  return (
    <main>
      <Clocks />
      <Spinner />
      <Reviews />
    </main>
  );
}
