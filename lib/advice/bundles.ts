import path from 'node:path';
import type { Host } from '../hosts/host';
import { SCRIPT_FILE } from '../common/paths';
import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import type { FirstViews } from './first-views';

/** Source bytes from which something is accounted for. */
export const ACCOUNTED = 20 * 1024;

/** Files that weigh as one thing. */
export interface Bundle {
  /** `files`: small data files that one module imports side by side. `folder`: all that a computed request may name. */
  kind: 'package' | 'module' | 'files' | 'folder';
  /** A package's name, or an absolute path. */
  place: string;
  size: number;
  files: string[];
  /** The nearest to an entry comes first. For a folder: the file that makes the request. */
  members: Vertex[];
}

const MIN_FILES = 8;

/** The start of a request that makes the bundler take a whole folder. moment calls `require` through an alias. */
const COMPUTED_REQUESTS = [
  /[rR]equire\(\s*["'](\.{1,2}\/[^"'\n]*)["']\s*\+/g,
  /[rR]equire\(\s*`(\.{1,2}\/[^`$\n]*)\$\{/g,
  /require\.context\(\s*["'](\.[^"'\n]*)["'](?![^;]{0,200}["'](?:lazy|lazy-once|weak)["'])/g,
  /import\.meta\.glob\(\s*\[?\s*["'](\.[^"'*{\n]*)[^;]{0,200}\beager:\s*true/g,
];

const isData = (vertex: Vertex): boolean =>
  vertex.kind === 'asset' || (isAnalysed(vertex) && !vertex.facts.functions.length && !vertex.targets.size);

function identify(vertex: Vertex, { importers }: FirstViews): [key: string, Bundle['kind'], place: string] {
  if (vertex.kind === 'package') return [vertex.packageName, 'package', vertex.packageName];
  const importer = importers.get(vertex)?.[0];
  const isOneOfMany = importer && vertex.size <= ACCOUNTED && isData(vertex);
  return isOneOfMany
    ? [`${importer.file}\n${path.extname(vertex.file)}`, 'files', '']
    : [vertex.file, 'module', vertex.file];
}

function commonFolder(files: string[]): string {
  let folder = path.dirname(files[0]);
  const holdsAll = (): boolean => files.every((file) => file.startsWith(path.join(folder, path.sep)));
  while (!holdsAll() && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}

function importedBundles(views: FirstViews): Bundle[] {
  const bundles = new Map<string, Bundle>();
  for (const vertex of views.importers.keys()) {
    if (vertex.kind !== 'package' && !vertex.size) continue;
    const [key, kind, place] = identify(vertex, views);
    const bundle = bundles.get(key) ?? { kind, place, size: 0, files: [], members: [] };
    bundles.set(key, bundle);
    bundle.size += vertex.size;
    bundle.members.push(vertex);
  }
  return [...bundles.values()].flatMap((bundle) => {
    const files = [...new Set(bundle.members.map(({ file }) => file))];
    if (bundle.kind !== 'files') return { ...bundle, files };
    return files.length < MIN_FILES ? [] : { ...bundle, files, place: commonFolder(files) };
  });
}

/** The graph does not follow these requests, so their files are in no other bundle. */
function computedFolders(views: FirstViews, host: Host): Bundle[] {
  const vertices = [...views.importers.keys()];
  const known = new Set(vertices.map(({ file }) => file));
  const read = new Set<string>();
  return vertices.flatMap((vertex) => {
    if (!vertex.size || !SCRIPT_FILE.test(vertex.file) || read.has(vertex.file)) return [];
    read.add(vertex.file);
    const text = host.read(vertex.file) ?? '';
    const matches = COMPUTED_REQUESTS.flatMap((pattern) => [...text.matchAll(pattern)]);
    return matches.map(([whole, start]): Bundle => {
      const folder = whole.startsWith('require.context') ? start : start.replace(/[^/]*$/, '');
      const place = path.resolve(path.dirname(vertex.file), folder);
      const files = host
        .list(place)
        .filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file) && !file.endsWith('.d.ts'))
        .filter((file) => !known.has(file) && known.add(file));
      const size = files.reduce((sum, file) => sum + (host.read(file)?.length ?? 0), 0);
      return { kind: 'folder', place, size, files, members: [vertex] };
    });
  });
}

export function heavyBundles(views: FirstViews, host: Host): Bundle[] {
  return [...importedBundles(views), ...computedFolders(views, host)].filter(({ size }) => size > ACCOUNTED);
}
