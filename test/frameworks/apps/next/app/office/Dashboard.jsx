import Chart from 'chart.js';
import { corners } from './rounded';

export default function Dashboard() {
  return <section id="Dashboard">Dashboard body {Chart.defaults.global.corners} {corners()}</section>;
}
