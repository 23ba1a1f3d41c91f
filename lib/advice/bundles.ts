import path from 'node:path';
import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { SCRIPT_FILE } from '../common/paths';
import { memoize } from '../common/traverse';
import type { Host } from '../hosts/host';
import type { FirstView } from './first-view';

/** Files of which a view needs one, such as locales. */
export interface Bundle {
  /** `files`: data files that one module imports side by side. `folder`: all that a computed request may name. */
  kind: 'files' | 'folder';
  folder: string;
  files: string[];
  importer: Vertex;
}

const MIN_FILES = 8;

/** The start of a request that makes the bundler take a whole folder. moment calls `require` through an alias. */
const COMPUTED_REQUESTS = [
  /[rR]equire\(\s*["'](\.{1,2}\/[^"'\n]*)["']\s*\+/g,
  /[rR]equire\(\s*`(\.{1,2}\/[^`$\n]*)\$\{/g,
  /require\.context\(\s*["'](\.[^"'\n]*)["'](?![^;]{0,200}["'](?:lazy|lazy-once|weak)["'])/g,
  /import\.meta\.glob\(\s*\[?\s*["'](\.[^"'*{\n]*)[^;]{0,200}\beager:\s*true/g,
];
const LOCALE = /^(.*[\\/](?:locales?|langs?|languages|i18n))[\\/]([^\\/.]+)/;

const isData = (vertex: Vertex): boolean =>
  vertex.size > 0 &&
  (vertex.kind === 'asset' || (isAnalysed(vertex) && !vertex.facts.functions.length && !vertex.targets.size));

function commonFolder(files: string[]): string {
  let folder = path.dirname(files[0]);
  const holdsAll = (): boolean => files.every((file) => file.startsWith(path.join(folder, path.sep)));
  while (!holdsAll() && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}

function sideBySide(view: FirstView, importer: Vertex): Bundle[] {
  const imports = [...new Set(view.importsOf(importer))];
  const data = imports.filter(isData).map(({ file }) => file);
  const bundles = [...new Set(data.map((file) => path.extname(file)))]
    .map((extension) => data.filter((file) => path.extname(file) === extension))
    .filter(({ length }) => length >= MIN_FILES)
    .map((files): Bundle => ({ kind: 'files', folder: commonFolder(files), files, importer }));
  // A package's locale is code, in a file or a folder of its own.
  const locales = imports.filter(({ kind, file }) => kind === 'package' && /[\\/](locale|lang|i18n)/.test(file));
  if (locales.length < MIN_FILES) return bundles;
  const parts = locales.flatMap((locale) => view.scope.loading.app.closureOf(locale).parts);
  const files = [...new Set(parts.filter(({ file, size }) => size && LOCALE.test(file)).map(({ file }) => file))];
  return files.length ? [...bundles, { kind: 'files', folder: commonFolder(files), files, importer }] : bundles;
}

/** How many there are to choose from. Each may be a folder. */
export const choicesIn = ({ folder, files }: Bundle): number =>
  new Set(files.map((file) => path.relative(folder, file).split(/[\\/.]/)[0])).size;

/** Finds a view's bundles. The graph does not follow computed requests, so their files are no vertices. */
export function bundleFinder(host: Host): (view: FirstView) => Bundle[] {
  const foldersOf = memoize((file: string): Pick<Bundle, 'folder' | 'files'>[] => {
    const text = (SCRIPT_FILE.test(file) && host.read(file)) || '';
    return COMPUTED_REQUESTS.flatMap((pattern) => [...text.matchAll(pattern)]).map(([whole, start]) => {
      const named = whole.startsWith('require.context') ? start : start.replace(/[^/]*$/, '');
      const folder = path.resolve(path.dirname(file), named);
      return { folder, files: host.list(folder).filter((one) => /(?<!\.d)\.([cm]?[jt]sx?|json)$/.test(one)) };
    });
  });
  return (view) => {
    const vertices = [...view.importerOf.keys()].filter(({ size }) => size);
    const known = new Set(vertices.map(({ file }) => file));
    return vertices.flatMap((importer) => [
      ...(importer.kind === 'source' ? sideBySide(view, importer) : []),
      ...foldersOf(importer.file).flatMap(({ folder, files: all }): Bundle[] => {
        const files = all.filter((file) => !known.has(file) && known.add(file));
        return files.length ? [{ kind: 'folder', folder, files, importer }] : [];
      }),
    ]);
  };
}
