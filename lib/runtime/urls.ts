// Which chunks a URL needs.
import { chunksNamed, chunksWhere, load, urlOf, type Chunk } from './chunks';
import { hasPage } from './page';

/** A URL, or a link to one. */
export type Place = Pick<URL, 'pathname' | 'search' | 'hash'>;

/** `#/cart` and `#!cart` are a router's. */
export const hasFragment = (place: Place): boolean => /^#[^/!]/.test(place.hash);

/** Scrolls to the URL's fragment, whose target was not there when the browser looked. */
export function seekFragment(): void {
  // Unlike `decodeURIComponent`, this never throws.
  document.getElementById(new URLSearchParams(`_=${location.hash.slice(1)}`).get('_') as string)?.scrollIntoView();
}

/** A page that the browser or a router will scroll is needed whole. */
export const chunksAt = (place: Place, isWhole?: unknown): Chunk[] =>
  chunksWhere((chunk) => chunk.showsAt?.(urlOf(place)) || (chunk.hasSections && (isWhole || hasFragment(place))));

/**
 * A browser that keeps nothing for the site is taken to be signed out. The preloader looks before the app has stored
 * anything of its own, so its word holds until the user has acted.
 */
function isNewVisitor(): unknown {
  try {
    return (
      ((self as { __phantomNew?: boolean }).__phantomNew && !navigator.userActivation?.hasBeenActive) ||
      !(localStorage.length || sessionStorage.length || document.cookie)
    );
  } catch {
    return true;
  }
}

/** The URLs that need a chunk: those of one pattern for a visitor who is signed in, and of another for a new one. */
export function showAt(chunk: Chunk, pattern?: string, patternWhenNew = pattern): void {
  // Several files may route to one component.
  const { showsAt } = chunk;
  chunk.showsAt = (url) => {
    const source = isNewVisitor() ? patternWhenNew : pattern;
    return (source && RegExp(source, 'i').test(url)) || showsAt?.(url);
  };
  // The entry's own body may still set the public path or the nonce.
  if (hasPage()) queueMicrotask(() => chunk.showsAt?.(urlOf(location)) && load(chunk, true));
}

/** These chunks are part of the first view of the URLs that match: by default, of all. */
export function __phantom_now(labels: string, pattern = '^', patternWhenNew?: string): void {
  for (const chunk of chunksNamed(labels.split(' '))) showAt(chunk, pattern, patternWhenNew);
}
