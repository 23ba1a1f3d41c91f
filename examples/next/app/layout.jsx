export const metadata = { title: 'Tea tasting', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ font: '18px/1.5 system-ui', maxWidth: '32rem', margin: '3rem auto' }}>{children}</body>
    </html>
  );
}
