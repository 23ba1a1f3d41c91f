import Link from 'next/link';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head><link rel="icon" href="data:," /></head>
      <body>
        <Link id="to-help" href="/help/orders" prefetch={false}>Help</Link>
        {children}
      </body>
    </html>
  );
}
