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

/** The scripts of a page of the app router, with its layouts'. Next writes this manifest as a script. */
function clientFilesOf(distDir: string, page: string): string[] {
  const context: { __RSC_MANIFEST?: Record<string, { entryJSFiles?: Record<string, string[]> }> } = {};
  vm.runInNewContext(
    readText(path.join(distDir, 'server', 'app', `${page}_client-reference-manifest.js`)) ?? '',
    Object.assign(context, { process: { env: {} } }),
  );
  return Object.values(context.__RSC_MANIFEST?.[page]?.entryJSFiles ?? {}).flat();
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
  const inApp = Object.keys(read('server/app-paths-manifest.json')).flatMap((page) =>
    route(`app${page}`, () => [...rootMainFiles, ...clientFilesOf(distDir, page)]),
  );
  return toPages([...inPages, ...inApp], basePath);
}
