import { createRootRoute, HeadContent, Link, Outlet, Scripts } from '@tanstack/react-router';

export const Route = createRootRoute({ component: Root });

function Root() {
  return (
    <html lang="en">
      <head><link rel="icon" href="data:," /><HeadContent /></head>
      <body>
        <Link id="to-help" to="/help/orders">Help</Link>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
