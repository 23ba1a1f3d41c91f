// Each router gives the app's routes (`Shell` around `Home` and `Page`), and a `navigation.js` with one interface.
const PAGES = "import Home from './Home';\nimport Page from './Page';\nimport Shell from './Shell';";

const navigationOf = (from) => `import { useLocation } from '${from}';

export { Link, useNavigate } from '${from}';
export const usePath = () => useLocation().pathname;
`;

const declarative = (from) => ({
  navigation: navigationOf(from),
  app: `import { BrowserRouter, Outlet, Route, Routes } from '${from}';
${PAGES}

export default function App() {
  return (
    <BrowserRouter>
      <Routes>
        <Route element={<Shell><Outlet /></Shell>}>
          <Route path="/" element={<Home />} />
          <Route path="/page" element={<Page />} />
        </Route>
      </Routes>
    </BrowserRouter>
  );
}
`,
});

const data = (from) => ({
  navigation: navigationOf(from),
  app: `import { createBrowserRouter, Outlet, RouterProvider } from '${from}';
${PAGES}

const router = createBrowserRouter([
  {
    element: <Shell><Outlet /></Shell>,
    children: [{ path: '/', element: <Home /> }, { path: '/page', Component: Page }],
  },
]);

export default function App() {
  return <RouterProvider router={router} />;
}
`,
});

const ROUTERS = {
  none: {
    reacts: [17, 18, 19],
    app: `import Page from './Page';
import Shell from './Shell';

export default function App() {
  return <Shell><Page /></Shell>;
}
`,
  },

  'React Router 5': {
    vendor: 5,
    reacts: [17, 18, 19],
    navigation: `import { useHistory, useLocation } from 'react-router-dom';

export { Link } from 'react-router-dom';
export const useNavigate = () => useHistory().push;
export const usePath = () => useLocation().pathname;
`,
    app: `import { BrowserRouter, Route, Switch } from 'react-router-dom';
${PAGES}

export default function App() {
  return (
    <BrowserRouter>
      <Shell>
        <Switch>
          <Route exact path="/" component={Home} />
          <Route path="/page" render={() => <Page />} />
        </Switch>
      </Shell>
    </BrowserRouter>
  );
}
`,
  },

  'React Router 6': { vendor: 6, reacts: [17, 18, 19], ...declarative('react-router-dom') },
  'React Router 7': { vendor: 7, reacts: [18, 19], ...declarative('react-router') },
  'data router 6': { vendor: 6, reacts: [17, 18, 19], ...data('react-router-dom') },
  'data router 7': { vendor: 7, reacts: [18, 19], ...data('react-router') },

  wouter: {
    vendor: 'wouter',
    reacts: [18, 19],
    navigation: `import { useLocation } from 'wouter';

export { Link } from 'wouter';
export const useNavigate = () => useLocation()[1];
export const usePath = () => useLocation()[0];
`,
    app: `import { Route, Switch } from 'wouter';
${PAGES}

export default function App() {
  return (
    <Shell>
      <Switch>
        <Route path="/" component={Home} />
        <Route path="/page"><Page /></Route>
      </Switch>
    </Shell>
  );
}
`,
  },

  TanStack: {
    vendor: 'tanstack',
    reacts: [18, 19],
    // Its location changes before its pages do, so a shell that waits for the page watches the matches.
    navigation: `import { useMatches, useRouter } from '@tanstack/react-router';

export { Link } from '@tanstack/react-router';
export const usePath = () => useMatches({ select: (matches) => matches.at(-1).pathname });

export function useNavigate() {
  const router = useRouter();
  return (to) => router.navigate({ to });
}
`,
    app: `import { createRootRoute, createRoute, createRouter, Outlet, RouterProvider } from '@tanstack/react-router';
${PAGES}

const root = createRootRoute({ component: () => <Shell><Outlet /></Shell> });
const home = createRoute({ getParentRoute: () => root, path: '/', component: Home });
const page = createRoute({ getParentRoute: () => root, path: '/page', component: Page });
const router = createRouter({ routeTree: root.addChildren([home, page]) });

export default function App() {
  return <RouterProvider router={router} />;
}
`,
  },
};

module.exports = { ROUTERS };
