import type { Scope } from '../advice/scope';
import type { Analysed } from '../analysis/graph/vertex';
import type { Decision } from '../analysis/decisions';
import { joinPath, toPattern, urlPattern } from '../analysis/app/url-patterns';
import { pathOf } from '../frameworks/tanstack-start';
import { toPages } from '../output/pages';

/** A URL of the app, or a kind of URL. */
export interface Place {
  /** As the app writes it: `/tea/:id`. */
  url: string;
  /** A `pathname + hash` that shows it. */
  sample: string;
  urlPattern?: string;
  isFallback?: boolean;
  /** Where routes are files: those that it shows, from the outside in. */
  fileRoutes?: FileRoute[];
  /** A split route whose path only run time knows. */
  route?: Decision;
}

interface FileRoute {
  id: string;
  module: Analysed;
}

const FILE_ROUTE = /\bcreate(?:Lazy)?FileRoute\(\s*['"`]([^'"`]+)['"`]/;

/** For `/docs/*`, a URL that no sibling takes. */
export function sampleOf(path: string): string {
  const { sample, isPrefix } = toPattern(path, false);
  return isPrefix ? `${sample.replace(/\/$/, '')}/~/~` : sample;
}

function fileRoutesOf({ loading }: Scope): FileRoute[] {
  return loading.app.analysed.flatMap((module) => {
    const id = FILE_ROUTE.exec(module.text)?.[1];
    return id ? { id, module } : [];
  });
}

/** An index takes the place of the layout whose path it shares. */
function shownAt(path: string, routes: FileRoute[]): FileRoute[] {
  const [leaf] = routes.filter(({ id }) => pathOf(id) === path).sort((a, b) => b.id.length - a.id.length);
  return routes.filter(({ id }) => id === leaf?.id || (!id.endsWith('/') && leaf?.id.startsWith(`${id}/`)));
}

/** The paths of the app's own routes, in the order in which they claim a URL, and last a place for every other URL. */
export function placesOf(scope: Scope | undefined, publicPath: string): Place[] {
  const modules = scope?.loading.app.analysed ?? [];
  const fileRoutes = scope ? fileRoutesOf(scope) : [];
  const declared = fileRoutes.length
    ? fileRoutes.flatMap(({ id }) => pathOf(id) ?? [])
    : modules.flatMap((module) => {
        const named = module.facts.routes.flatMap(({ paths, index }, at) => (paths.length || index ? at : []));
        return scope?.routes.pathsAt(module, named) ?? [];
      });
  const basename = modules.flatMap(({ facts }) => facts.basenames).find((text) => typeof text[0] === 'string');
  const base = joinPath('', (basename?.[0] as string | undefined) ?? publicPath);
  const isHash = !!scope?.routes.hash;
  const paths = new Set(['/', '/*', ...declared.map((path) => joinPath('', path))]);
  const places = toPages([...paths].map((path) => ({ path, files: [] }))).map(({ path }): Place => {
    const start = isHash ? '/#' : '';
    return {
      url: path === '/' ? path : start + path,
      sample: start + sampleOf(path),
      urlPattern: urlPattern([toPattern(path, false).source], base === '/' ? [] : [base], isHash),
      isFallback: path === '/*' || undefined,
      fileRoutes: fileRoutes.length ? shownAt(path, fileRoutes) : undefined,
    };
  });
  const unknown = modules
    .flatMap((module) => scope?.loading.decisionsOf(module) ?? [])
    .filter((one) => one.kind === 'component' && one.strategy === 'route' && !one.urlPattern && !one.paths?.length);
  return [...unknown.map((route) => ({ url: `<${route.name}>`, sample: '', route })), ...places];
}
