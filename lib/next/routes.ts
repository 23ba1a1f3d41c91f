import fs from 'node:fs';
import path from 'node:path';
import { joinPath } from '../analysis/app/url-patterns';
import { toPosix } from '../common/paths';
import { listFiles } from '../hosts/files';

/** The fields of Next's configuration that say where its routes are. */
export interface RouteSettings {
  pageExtensions?: string[];
  basePath?: string;
}

/** A file that Next loads by its place. */
export interface RouteFile {
  file: string;
  /** Next's name for it, such as `app/shop/[id]/page` or `pages/about`. */
  name: string;
}

const APP_FILE = /\/(page|layout|template|loading|default|forbidden|unauthorized|(global-)?(error|not-found))$/;
const NEVER_ON_CLIENT = /^pages\/(api(\/|$)|_document$)|^app\/(.*\/)?_|\.d$/;

export const isInAppRouter = ({ name }: RouteFile): boolean => name.startsWith('app/');

export function routeFilesIn(
  root: string,
  { pageExtensions = ['tsx', 'ts', 'jsx', 'js'] }: RouteSettings,
): RouteFile[] {
  const extensions = [...pageExtensions].sort((a, b) => b.length - a.length);
  return ['app', 'pages'].flatMap((router) => {
    const parent = [root, path.join(root, 'src')].find((folder) => fs.existsSync(path.join(folder, router)));
    if (!parent) return [];
    return listFiles(path.join(parent, router)).flatMap((file) => {
      const extension = extensions.find((ending) => file.endsWith(`.${ending}`));
      const name = extension && toPosix(path.relative(parent, file)).slice(0, -extension.length - 1);
      return name && !NEVER_ON_CLIENT.test(name) && (router === 'pages' || APP_FILE.test(name)) ? { file, name } : [];
    });
  });
}

/** The path that a page answers, as in `/shop/:id`. A slot, an intercepted route or a layout has none. */
export function pathOfPage(name: string): string | undefined {
  if (!/^pages\/(?!_(app|error)$)|^app\/(?!(.*\/)?(@|\(\.|_))(.*\/)?page$/.test(name)) return undefined;
  const segments = name
    .replace(/^app\/(.*)page$|^pages\/(.*?)((?<=\/)index)?$/, '$1$2')
    .split('/')
    .filter((segment) => !/^\(.*\)$/.test(segment))
    .map((segment) =>
      segment.replace(/^\[\[?\.{3}.*/, '*').replace(/^\[(.*)\]$/, (_, id) => `:${id.replaceAll('-', '_')}`),
    );
  return joinPath('', segments.join('/'));
}
