// What a run has really checked. Two builds that fail alike, or show only a sign-in form, prove nothing.
import type { Split } from '../observed/trial';
import { CannotRun } from './cannot-run';
import type { Pair } from './compare/comparison';
import { hasSeen } from './compare/recordings';
import type { Observation } from './journeys/observe';
import { matches, pageOf } from './journeys/places';

const SIGN_IN_URL = /(\b|_)(sign[-_]?in|log[-_]?in|auth|authorize|oauth2?|sso)(\b|_)/i;

/** A URL as it opens without Phantom. */
interface Opening {
  url: string;
  seen: Observation;
}

const openingsIn = (pairs: Pair[]): Opening[] =>
  pairs.flatMap(({ journey: { url }, unsplit: [first] }) =>
    first && hasSeen(first, 0) ? { url, seen: first.observations[0] } : [],
  );

const pathOf = (url: string): string => pageOf(url).split('?')[0].replace(/\/$/, '');

/** The page tried to go to another site's sign-in page, which the browser is kept from. */
const leavesToSignIn = ({ seen }: Opening): boolean => !!seen.leftFor && SIGN_IN_URL.test(seen.leftFor);

/** Throws unless the app, and each URL that was asked for, shows without Phantom. Gives a line for each other that does not. */
export function requireShownApp(pairs: Pair[], asked: string[]): string[] {
  const openings = openingsIn(pairs);
  const works = (url: string): boolean =>
    openings.some((one) => one.url === url && (!one.seen.fault || leavesToSignIn(one)));
  const broken = openings.filter(({ url }) => !works(url));
  const lineOf = ({ url, seen }: Opening): string => `${url} ${seen.fault}`;
  const fatal = broken.length === openings.length ? broken[0] : broken.find(({ url }) => asked.includes(url));
  if (fatal)
    throw new CannotRun(
      `Without Phantom, ${lineOf(fatal)}, so there is nothing to compare. ` +
        'Give the build its environment, and the page its data with --script or --allow-host.',
    );
  return [...new Map(broken.map((one) => [one.url, `even without Phantom, ${lineOf(one)}`])).values()];
}

/** The splits that ran in a step which was compared, showed the app, and had no difference before or after it. */
export function ranAlike(pairs: Pair[], splits: Split[]): Split[] {
  const marks = pairs.flatMap(({ unsplit: [before], split: [after], mismatch }) =>
    after.testimonies.slice(0, mismatch?.at).flatMap(({ ran }, at) => {
      const isSound = (seen: Observation | undefined): boolean => !!seen?.lines.outcome && !seen.failure && !seen.fault;
      return isSound(before?.observations[at]) && isSound(after.observations[at]) ? ran : [];
    }),
  );
  const ran = new Set(marks);
  return splits.filter(({ mark }) => ran.has(mark));
}

/** A URL at which a sign-in form stands before splits that were not reached. `share` is that of the verified bytes. */
export function findWall(pairs: Pair[], unreached: Split[], share: number): string | undefined {
  const openings = openingsIn(pairs);
  const isWall = (opening: Opening): boolean => {
    const { url, seen } = opening;
    const [shown = url] = seen.lines.URL ?? [];
    if (leavesToSignIn(opening)) return true;
    if (pathOf(shown) !== pathOf(url))
      return !SIGN_IN_URL.test(url) && (!!seen.asksToSignIn || SIGN_IN_URL.test(shown));
    return !!seen.asksToSignIn && !SIGN_IN_URL.test(url) && unreached.some((split) => matches(split, url));
  };
  // With no route to go by, a form is a wall if it is all that shows, and most of the app lies behind it.
  const isAllOfIt = share < 0.5 && openings.every(({ seen }) => seen.asksToSignIn || seen.fault);
  if (!unreached.length) return undefined;
  return (openings.find(isWall) ?? (isAllOfIt ? openings.find(({ seen }) => seen.asksToSignIn) : undefined))?.url;
}
