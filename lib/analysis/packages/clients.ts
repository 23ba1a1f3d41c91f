import { names, type Client, type Session } from './entry';

export const CLIENTS: Client[] = [
  {
    packages: ['@supabase/supabase-js', '@supabase/ssr'],
    factories: names('createClient createBrowserClient'),
    readsUrl: true,
    reads: names('select getUser getSession'),
  },
  {
    packages: ['firebase'],
    factories: names(
      'initializeApp getApp getApps getAuth getFirestore getStorage getDatabase getFunctions GoogleAuthProvider',
    ),
    isShared: true,
  },
  {
    packages: ['axios'],
    factories: names('create'),
    setUp: names('interceptors.request.use interceptors.response.use'),
    reads: names('get head'),
  },
  { packages: ['ky'], factories: names('create extend'), reads: names('get head') },
];

export const SESSIONS: Session[] = [
  { packages: ['@supabase/*'], sources: names('getSession getUser onAuthStateChange') },
  {
    packages: ['firebase', 'react-firebase-hooks'],
    sources: names('onAuthStateChanged onIdTokenChanged useAuthState'),
  },
  { packages: ['@clerk/*'], sources: names('useAuth useUser useSession'), gates: names('SignedIn') },
  { packages: ['@auth0/auth0-react'], sources: names('useAuth0') },
  { packages: ['js-cookie'], sources: names('get') },
];
