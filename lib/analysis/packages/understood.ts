// What the proofs take as known of packages whose text is too rich to judge. Anything else is judged by its text.
import { PURE_PACKAGE } from './pure-calls';

/** Kits whose components keep to their own nodes while they are closed and have no `autoFocus`. */
const UI_KIT =
  /^(@(mui|material-ui|radix-ui|chakra-ui|mantine|headlessui|emotion|ant-design|fortawesome|heroicons)\/|(radix-ui|antd|react-bootstrap|reactstrap|styled-components|framer-motion|motion|recharts|lucide-react|react-icons|next\/(link|image))($|\/))/;

const ROUTER = /^(react-router(-dom)?|wouter|@tanstack\/react-router|next\/(navigation|router))($|\/)/;
/** What of a router only shows a link or reads the URL. */
const ROUTER_READER =
  /^((Nav)?Link|use(Location|Params|Search(Params)?|Navigate|History|Match|Route\w*|Pathname|Href))$/;

const HEAD_MANAGER = /^(react-helmet(-async)?|next\/head)$/;

/** Hooks that read shared data, or fetch their own. */
const DATA_HOOK = /^use((Suspense|Infinite)?Query|Mutation|SWR|Selector|Dispatch|Translation|Intl)$/;

export const isReact = (request: string): boolean => /^react(-dom)?($|\/)/.test(request);
export const isPurePackage = (request: string): boolean => PURE_PACKAGE.test(request) && !UI_KIT.test(request);

/** Mounting or calling it in a render cannot be seen from outside. */
export function keepsToItself(request: string, name: string): boolean {
  if (ROUTER.test(request)) return ROUTER_READER.test(name);
  return UI_KIT.test(request) || isPurePackage(request) || DATA_HOOK.test(name);
}

/** It looks for nothing in the page but its own parts. A router's scrolling waits for whole pages. */
export function looksForNothing(request: string, name: string): boolean {
  if (/Anchor|Scroll(Spy|spy|To)|useScroll$/.test(name)) return false;
  return isReact(request) || HEAD_MANAGER.test(request) || ROUTER.test(request) || keepsToItself(request, name);
}
