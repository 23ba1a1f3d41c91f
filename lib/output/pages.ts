import { isMoreSpecific, joinPath, toPattern, urlPattern } from '../analysis/app/url-patterns';

/** A route of a framework, which loads its own routes' code. */
export interface ManifestPage {
  /** Such as `/tea/:id` or `/docs/*`. */
  path: string;
  /** As for an entry. The first page that matches a URL shows it. */
  urlPattern: string;
  /** The scripts of its first view, the framework's own included, relative to the output folder. */
  files: string[];
}

/** Puts a framework's routes in the order in which they claim a URL. `base` is what the app is served under. */
export function toPages(routes: { path: string; files: string[] }[], base = ''): ManifestPage[] {
  const bases = [joinPath('', base)].filter((path) => path !== '/');
  return routes
    .map(({ path, files }) => ({ path, files, pattern: toPattern(path, false) }))
    .sort(
      (a, b) =>
        Number(isMoreSpecific(b.pattern, a.pattern)) - Number(isMoreSpecific(a.pattern, b.pattern)) ||
        (a.path < b.path ? -1 : 1),
    )
    .map(({ path, files, pattern }) => ({
      path,
      urlPattern: urlPattern([pattern.source], bases, false),
      files: [...new Set(files)].sort(),
    }));
}
