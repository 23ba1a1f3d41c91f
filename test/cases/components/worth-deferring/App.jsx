import Badge from './Badge';
import Chart from './Chart';
import Locale from './Locale';
import Search from './Search';
import Sidebar from './Sidebar';
import Slogan from './Slogan';
import Terms from './Terms';

export default function App() {
  return (
    <Locale>
      <Search />
      <Sidebar />
      <Chart />
      <hr style={{ height: 700 }} />
      <Slogan />
      <Badge />
      <Terms />
    </Locale>
  );
}
