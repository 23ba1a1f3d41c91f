import { useState } from 'react';

export default function Reviews() {
  const [likes, setLikes] = useState(0);
  return (
    <section id="reviews" data-weight="__FILLER_12KB__">
      <button id="like" onClick={() => setLikes(likes + 1)}>Likes {likes}</button>
    </section>
  );
}
