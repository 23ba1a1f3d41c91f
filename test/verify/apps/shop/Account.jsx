import { useEffect, useState } from 'react';

export default function Account() {
  const [user, setUser] = useState('');
  useEffect(() => {
    fetch('/api/me').then(async (response) => setUser(response.ok ? await response.text() : ''));
  }, []);
  function handleRemember() {
    localStorage.setItem('remember', 'yes');
  }
  return <main title="__FILLER_30KB__">{user ? <button onClick={handleRemember}>Remember me</button> : 'Sign in'}</main>;
}
