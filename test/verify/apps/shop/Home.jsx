export default function Home() {
  function handleSave(event) {
    event.preventDefault();
    localStorage.setItem('saved', 'yes');
  }
  return (
    <main title="__FILLER_30KB__">
      <form onSubmit={handleSave}>
        <input name="day" type="date" required />
        <input name="terms" type="checkbox" required />
        <button>Save</button>
      </form>
    </main>
  );
}
