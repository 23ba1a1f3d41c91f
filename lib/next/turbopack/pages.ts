import path from 'node:path';
import vm from 'node:vm';
import { readText } from '../../hosts/files';
import { toPages, type ManifestPage } from '../../output/pages';
import { parseJson } from '../../refine/answer';
import { pathOfPage } from '../routes';

interface BuildManifest {
  pages: Record<string, string[]>;
  rootMainFiles: string[];
}

interface ClientManifest {
  entryJSFiles?: Record<string, string[]>;
  clientModules?: Record<string, unknown>;
}

/** What a page of the app router loads, with its layouts. Next writes this manifest as a script. */
function clientManifestOf(distDir: string, page: string): ClientManifest {
  const context: { __RSC_MANIFEST?: Record<string, ClientManifest> } = {};
  vm.runInNewContext(
    readText(path.join(distDir, 'server', 'app', `${page}_client-reference-manifest.js`)) ?? '',
    Object.assign(context, { process: { env: {} } }),
  );
  return context.__RSC_MANIFEST?.[page] ?? {};
}

const appPagesIn = (distDir: string): string[] =>
  Object.keys(parseJson<object>(readText(path.join(distDir, 'server/app-paths-manifest.json')) ?? '') ?? {});

/** Whether the page with this path starts with a file, which is given by its path from the project's root. */
export function startsOfPage(distDir: string, pagePath: string): (file: string) => boolean {
  const page = appPagesIn(distDir).find((name) => pathOfPage(`app${name}`) === pagePath);
  if (!page) return (file) => pathOfPage(file.replace(/^\/(src\/)?|\.[^/]*$/g, '')) === pagePath;
  const modules = Object.keys(clientManifestOf(distDir, page).clientModules ?? {});
  return (file) => modules.some((id) => id.endsWith(file));
}

/** Each page's scripts, from Next's own manifests. */
export function pagesIn(distDir: string, basePath?: string): ManifestPage[] {
  const read = <Shape>(name: string): Partial<Shape> =>
    parseJson<Shape>(readText(path.join(distDir, name)) ?? '') ?? {};
  const { pages = {}, rootMainFiles = [] } = read<BuildManifest>('build-manifest.json');
  const route = (name: string, files: () => string[]): Pick<ManifestPage, 'path' | 'files'>[] => {
    const path = pathOfPage(name);
    return path ? [{ path, files: files().filter((file) => file.endsWith('.js')) }] : [];
  };
  const inPages = Object.keys(pages).flatMap((page) =>
    route(`pages${page}`, () => [...(pages['/_app'] ?? []), ...pages[page]]),
  );
  const inApp = appPagesIn(distDir).flatMap((page) =>
    route(`app${page}`, () => [
      ...rootMainFiles,
      ...Object.values(clientManifestOf(distDir, page).entryJSFiles ?? {}).flat(),
    ]),
  );
  return toPages([...inPages, ...inApp], basePath);
}
