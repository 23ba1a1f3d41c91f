export default function Home() {
  function handleSave() {
    localStorage.setItem('saved', 'yes');
  }
  return (
    <main title="__FILLER_30KB__">
      <button onClick={handleSave}>Save</button>
    </main>
  );
}
