import { entryFiles } from '../hosts/entries';
import { toPages } from '../output/pages';
import type { Framework } from './framework';

export interface Route {
  file: string;
  /** The whole path. A layout has none. */
  path?: string;
  parent?: Route;
}

interface RouteModules {
  /** Requests for the app's files that start the client. */
  starts: string[];
  base: string;
  /** A parent comes before its children. */
  routes(): Route[];
}

export interface RouteChunk {
  /** The files that it holds, or stands for. */
  modules: string[];
  /** For an entry's chunk: that entry's file. */
  entry?: string;
  /** Its own script, and those that it imports. */
  scripts: string[];
}

const lineOf = (route: Route): Route[] => [...(route.parent ? lineOf(route.parent) : []), route];

/** A framework whose routes are each a module, which it loads as an entry. */
export function withRouteModules({ starts, base, routes }: RouteModules): Framework<RouteChunk[]> {
  return {
    async entries(host) {
      const all = routes();
      const filesOf = (requests: string[]): Promise<string[]> => entryFiles(host, requests, all[0]?.file);
      // Each page has these whatever it imports, so no split can claim their weight.
      const always = await filesOf(['react', 'react-dom/client']);
      return [
        // Only the root is sure to have run before a route.
        ...all.map((route) => [...new Set([...always, lineOf(route)[0].file, route.file])]),
        ...(await filesOf(starts)).map((file) => [file]),
      ];
    },

    pages(chunks) {
      const all = routes();
      const holders = new Map(all.map(({ file }): [string, RouteChunk[]] => [file, []]));
      for (const chunk of chunks) for (const file of chunk.modules) holders.get(file)?.push(chunk);
      const first = chunks.filter(({ entry }) => entry !== undefined && !holders.has(entry));
      // An index route comes after the layout whose path it shares, and takes its place.
      const byPath = new Map(all.flatMap((route) => (route.path ? [[route.path, route] as const] : [])));
      const pages = [...byPath].map(([path, route]) => {
        const loaded = [...first, ...lineOf(route).flatMap(({ file }) => holders.get(file) ?? [])];
        return { path, files: loaded.flatMap(({ scripts }) => scripts) };
      });
      return toPages(pages, base);
    },
  };
}
