export default function Chart() {
  return <p data-weight="__FILLER_12KB__">Sales by month</p>;
}
