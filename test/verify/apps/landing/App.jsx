import Badge from './Badge';
import Gallery from './Gallery';
import Hero from './Hero';
import Offer from './Offer';
import Story from './Story';
import './page.css';

export default function App() {
  return (
    <main>
      <Hero />
      <Story />
      <Gallery />
      <Offer />
      <aside>
        <Badge />
      </aside>
    </main>
  );
}
