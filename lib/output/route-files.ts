import type { Manifest } from './manifest';

/**
 * The chunks that a URL needs for its first render, relative to the output folder: for a server that writes the HTML.
 * `url` is a whole URL or a path, such as a request's.
 */
export function routeFiles(manifest: Pick<Manifest, 'entries' | 'pages'>, url: string | URL): string[] {
  if (!Array.isArray(manifest?.entries))
    throw new TypeError('routeFiles takes the parsed contents of phantom.manifest.json, and then a URL.');
  // A path is appended and not resolved, since `//x` would name a host. The origin plays no part.
  const whole = String(url).startsWith('/') ? `http://localhost${url}` : url;
  if (!URL.canParse(String(whole), 'http://localhost')) return [];
  const { pathname, hash } = new URL(whole, 'http://localhost');
  const shows = ({ urlPattern }: { urlPattern?: string }): unknown =>
    urlPattern && new RegExp(urlPattern, 'i').test(pathname + hash);
  const { pages, entries } = manifest;
  // The plan does not know a framework's routes, so there a gate's pattern matches pages that never show it.
  const splits = entries.filter(({ gated }) => !(gated && pages?.length));
  const shown = [...(pages?.filter(shows).slice(0, 1) ?? []), ...splits.filter(shows)];
  return [...new Set(shown.flatMap(({ files }) => files))];
}
