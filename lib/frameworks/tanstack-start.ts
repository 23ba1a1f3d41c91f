import path from 'node:path';
import { joinPath } from '../analysis/app/url-patterns';
import { localPath } from '../common/paths';
import type { Framework } from './framework';
import { withRouteModules, type Route, type RouteChunk } from './route-modules';

type RouteTree = Record<string, { filePath: string; children?: string[] } | undefined>;

/** TanStack Router compiles a route's file once for each of its parts, under queries such as `?tsr-split=component`. */
export const TANSTACK_PART = /^\?ts[rs]-/;

const isPathless = (segment: string): boolean => /^_|^\(.*\)$/.test(segment);

export function pathOf(id: string): string | undefined {
  const segments = id.split('/');
  if (isPathless(segments[segments.length - 1])) return undefined;
  const kept = segments.filter((segment) => !isPathless(segment));
  return joinPath('', kept.map((segment) => segment.replace(/_$/, '')).join('/'));
}

/** Its generator keeps the routes in a global, which changes as their files come and go. */
function routes(): Route[] {
  const tree = (globalThis as { TSS_ROUTES_MANIFEST?: RouteTree }).TSS_ROUTES_MANIFEST ?? {};
  const from = (id: string, parent?: Route): Route[] => {
    const { filePath, children = [] } = tree[id] ?? {};
    const route = filePath ? { file: path.normalize(filePath), path: pathOf(id), parent } : undefined;
    return [...(route ? [route] : []), ...children.flatMap((child) => from(child, route ?? parent))];
  };
  return from('__root__');
}

export function tanstackStart(plugins: readonly { name: string }[], base: string): Framework<RouteChunk[]> | undefined {
  if (!plugins.some(({ name }) => name.startsWith('tanstack-start'))) return undefined;
  const starts = ['#tanstack-router-entry', '#tanstack-start-entry', 'virtual:tanstack-start-client-entry'];
  return withRouteModules({ starts, base: localPath(base) ?? '', routes });
}
