import { useEffect, useState } from 'react';
import Chart from './Chart';
import Empty from './Empty';

export default function App() {
  const [feed, setFeed] = useState(null);
  useEffect(() => {
    fetch('data:application/json,{"hasSales":false,"isEmpty":true}').then((answer) => answer.json()).then(setFeed);
  }, []);
  return (
    <main>
      <h1>Sales</h1>
      {feed?.hasSales && <Chart />}
      {feed?.isEmpty && <Empty />}
    </main>
  );
}
