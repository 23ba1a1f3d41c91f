export default function Hero() {
  return <h1 style={{ height: 1400, margin: 0 }}>Tea</h1>;
}
