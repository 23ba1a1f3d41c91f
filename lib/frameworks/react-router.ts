import fs from 'node:fs';
import path from 'node:path';
import { joinPath } from '../analysis/app/url-patterns';
import { readText } from '../hosts/files';
import type { Framework } from './framework';
import { withRouteModules, type Route, type RouteChunk } from './route-modules';

interface Context {
  entryClientFilePath: string;
  reactRouterConfig: {
    appDirectory: string;
    basename: string;
    routes: Record<string, { id: string; file: string; path?: string; index?: boolean; parentId?: string }>;
    splitRouteModules?: unknown;
    future?: { v8_splitRouteModules?: unknown; unstable_splitRouteModules?: unknown };
  };
}

const OWN_CHUNK = /\b(client(Action|Loader|Middleware)|HydrateFallback)\b/;

function routesOf({ appDirectory, routes }: Context['reactRouterConfig']): Route[] {
  const below = (parentId: string | undefined, parent: Route | undefined, start: string): Route[] =>
    Object.values(routes)
      .filter((route) => (route.parentId || undefined) === parentId)
      .flatMap(({ id, file, path: own = '', index }) => {
        const whole = joinPath(own.startsWith('/') ? '' : start, own);
        const place = path.resolve(appDirectory, file);
        const route = {
          file: fs.existsSync(place) ? fs.realpathSync(place) : place,
          path: own || index ? whole : undefined,
          parent,
        };
        return [route, ...below(id, route, whole)];
      });
  return below(undefined, undefined, '');
}

/** React Router's framework mode, whose plugin leaves its context on Vite's configuration. */
export function reactRouter(config: object): Framework<RouteChunk[]> | undefined {
  const context = (config as { __reactRouterPluginContext?: Context }).__reactRouterPluginContext;
  if (!context?.reactRouterConfig?.routes) return undefined;
  const { basename, splitRouteModules, future } = context.reactRouterConfig;
  const routes = routesOf(context.reactRouterConfig);
  const cutsRoutes = splitRouteModules ?? future?.v8_splitRouteModules ?? future?.unstable_splitRouteModules;
  return {
    ...withRouteModules({ starts: [context.entryClientFilePath], base: basename, routes: () => routes }),
    // It decides from the saved text which exports get a chunk of their own, and then cuts them from ours.
    needsSource: cutsRoutes
      ? (file) => routes.some((route) => route.file === file) && OWN_CHUNK.test(readText(file) ?? '')
      : undefined,
  };
}
