import { Hero, Price } from './Hero';
import Reviews from './Reviews';
import Terms from './Terms';

export default function App() {
  return (
    <main>
      <Price />
      <Hero />
      <Reviews />
      <Terms />
    </main>
  );
}
