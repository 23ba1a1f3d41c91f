import { virtualIdOf } from '../../lib/common/ids';
import { toPages, type ManifestPage } from '../../lib/output/pages';
import { parseId, type ViteHost } from '../host';
import { closureOf } from '../render';
import type { Rollup } from '../vite-types';

export interface Route {
  file: string;
  /** The whole path. A layout has none. */
  path?: string;
  parent?: Route;
}

/** A framework that loads route modules itself, and makes the `hydrateRoot` call. */
export interface Framework {
  /** Requests for the app's files that start the client. */
  starts: string[];
  base: string;
  /** A parent comes before its children. */
  routes(): Route[];
  /** The framework must see this file as it was saved. */
  needsSource?(file: string): boolean;
}

const lineOf = (route: Route): Route[] => [...(route.parent ? lineOf(route.parent) : []), route];

/** Each route is an entry, of which only the root is sure to have run before it. */
export async function entriesIn({ routes, starts }: Framework, host: ViteHost): Promise<string[][]> {
  const all = routes();
  const filesOf = async (requests: string[]): Promise<string[]> =>
    (await Promise.all(requests.map((request) => host.resolve(request, all[0]?.file ?? host.root)))).flatMap(
      (resolved) => (resolved && !resolved.query ? resolved.file : []),
    );
  // Each page has these whatever it imports, so no split can claim their weight.
  const always = await filesOf(['react', 'react-dom/client']);
  return [
    ...all.map((route) => [...new Set([...always, lineOf(route)[0].file, route.file])]),
    ...(await filesOf(starts)).map((file) => [file]),
  ];
}

export function pagesIn({ routes, base }: Framework, bundle: Rollup.OutputBundle): ManifestPage[] {
  const list = Object.values(bundle).filter((file) => file.type === 'chunk');
  const chunks = Object.fromEntries(list.map((chunk) => [chunk.fileName, chunk]));
  const holders = new Map(routes().map(({ file }): [string, string[]] => [file, []]));
  for (const { fileName, moduleIds, facadeModuleId } of list)
    for (const id of [...moduleIds, facadeModuleId ?? ''])
      if (!virtualIdOf(id)) holders.get(parseId(id).file)?.push(fileName);
  const starts = list
    .filter(({ isEntry, facadeModuleId }) => isEntry && !holders.has(parseId(facadeModuleId ?? '').file))
    .map(({ fileName }) => fileName);
  // An index route comes after the layout whose path it shares, and takes its place.
  const byPath = new Map(routes().flatMap((route) => (route.path ? [[route.path, route] as const] : [])));
  const pages = [...byPath].map(([path, route]) => {
    const names = [...starts, ...lineOf(route).flatMap(({ file }) => holders.get(file) ?? [])];
    return { path, files: names.flatMap((name) => closureOf(name, chunks)) };
  });
  return toPages(pages, base);
}
