import { Link, Outlet, Scripts, ScrollRestoration } from 'react-router';

export default function Root() {
  return (
    <html lang="en">
      <head><link rel="icon" href="data:," /></head>
      <body>
        <Link id="to-help" to="/help/orders">Help</Link>
        <Outlet />
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}
