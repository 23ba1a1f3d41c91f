export default function Help() {
  return <h1 id="help" data-weight="help code __FILLER_30KB__">Help</h1>;
}
