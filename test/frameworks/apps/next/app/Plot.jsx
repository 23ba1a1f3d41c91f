export default function Plot({ isLedger }) {
  return <p id="plot" title="__FILLER_20KB__">{String(isLedger)}</p>;
}
