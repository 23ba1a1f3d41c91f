import type { Compilation, Compiler } from 'webpack';
import { toPages, type ManifestPage } from '../output/pages';
import type { Framework } from '../frameworks/framework';
import { isNextClient } from '../webpack/host';
import { nextEntries } from './entries';
import { pathOfPage, type RouteSettings } from './routes';

/** Carries Next's configuration to the plugin, in a compiler's list of plugins. */
export class NextSettings {
  constructor(readonly settings: RouteSettings) {}

  apply(): void {}
}

function pagesOf({ entrypoints }: Compilation, { basePath }: RouteSettings): ManifestPage[] {
  const names = [...entrypoints.keys()];
  const isAround = (page: string, other: string): boolean =>
    page.startsWith('pages/')
      ? /^(main|pages\/_app)$/.test(other)
      : other === 'main-app' ||
        (/\/(layout|template|loading|error|not-found)$/.test(other) && page.startsWith(other.replace(/[^/]*$/, '')));
  const routes = names.flatMap((name) => {
    const path = pathOfPage(name);
    const files = [name, ...names.filter((other) => isAround(name, other))]
      .flatMap((entry) => entrypoints.get(entry)?.getFiles() ?? [])
      .filter((file) => /(?<!\.hot-update)\.js$/.test(file));
    return path ? { path, files } : [];
  });
  return toPages(routes, basePath);
}

/** Next's entries are loaders with no file, and in development there is one only for a page that has been opened. */
export function nextFramework(compiler: Compiler): Framework<Compilation> | undefined {
  if (!isNextClient(compiler)) return undefined;
  const settings = compiler.options.plugins.find((plugin) => plugin instanceof NextSettings)?.settings ?? {};
  return { entries: (host) => nextEntries(host, settings), pages: (compilation) => pagesOf(compilation, settings) };
}
