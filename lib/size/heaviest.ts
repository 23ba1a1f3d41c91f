import type { Heavy } from '../advice';
import { some } from '../reasons/explain-cause';
import type { UrlSize } from './measure';

type View = Pick<UrlSize, 'url' | 'state'>;

/** Something heavy, over all the URLs that load it. Its facts are those of the first. */
export type Spread<Thing extends Heavy = Heavy> = Thing & {
  /** `every URL`, or `/editor and 2 more`. */
  where: string;
  isEverywhere: boolean;
  /** Its bytes, summed over those URLs. */
  total: number;
};

export const labelOf = ({ url, state }: View): string =>
  state ? `${url} (${state === 'signedIn' ? 'signed in' : 'signed out'})` : url;

export function otherImporters({ alsoImportedBy: files }: Heavy): string | undefined {
  return files.length ? `Also imported by ${some(files, 3)}` : undefined;
}

/** The import in the app's own source that brings it in. */
export const importOf = ({ chain }: Heavy): string | undefined =>
  chain.slice(0, -1).findLast((step) => /:\d+$|\/.*\.[cm]?[jt]sx?$/.test(step));

/** What could leave, and then what first views need; each largest first. `limits` keep those that matter most. */
export function heaviest<Thing extends Heavy>(
  views: (View & { heavy: Thing[] })[],
  limits = [Infinity, Infinity],
  urlCount = views.length,
): Spread<Thing>[] {
  const found = new Map<string, { thing: Thing; at: View[]; total: number }>();
  for (const view of views) {
    for (const thing of view.heavy) {
      const key = thing.code === 'needed-later' ? thing.reason : `${thing.name}\n${thing.code}`;
      const known = found.get(key) ?? { thing, at: [], total: 0 };
      found.set(key, { thing: known.thing, at: [...new Set([...known.at, view])], total: known.total + thing.js });
    }
  }
  const all = [...found.values()].map(({ thing, at, total }) => {
    const isEverywhere = at.length >= urlCount;
    const more = at.length > 1 ? ` and ${at.length - 1} more` : '';
    return { ...thing, where: isEverywhere && urlCount > 1 ? 'every URL' : labelOf(at[0]) + more, isEverywhere, total };
  });
  return topOf(all, limits);
}

export function topOf<Thing extends Spread>(all: Thing[], limits: number[]): Thing[] {
  return [false, true].flatMap((needed, index) =>
    all
      .filter((thing) => thing.needed === needed)
      // Between what weighs most on one URL, and what weighs most over all of them.
      .sort((a, b) => b.total * b.js - a.total * a.js)
      .slice(0, limits[index])
      .sort((a, b) => b.js - a.js),
  );
}
