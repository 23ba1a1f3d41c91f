export default function Empty() {
  return <p data-weight="__FILLER_12KB__">Nothing sold yet</p>;
}
