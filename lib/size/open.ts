import fs from 'node:fs';
import path from 'node:path';
import { init as lexerReady, parse } from 'es-module-lexer';
import { reach } from '../common/traverse';
import { isScriptFile } from '../output/emitted';
import type { Manifest } from '../output/manifest';
import { routeFiles } from '../output/route-files';
import { scriptsIn } from './documents';
import { isObject, readJson } from './json-file';
import type { Read } from './measure';
import { SIZE_FILE, type RecordedView, type SizeRecord } from './record';

/** A finished build. */
export interface Opened {
  record: SizeRecord;
  read: Read;
  /** What the figures may lack. */
  warning?: string;
}

const MANIFEST = 'phantom.manifest.json';
const MAX_DEPTH = 2;

const isFile = (file: string): boolean => !!fs.statSync(file, { throwIfNoEntry: false })?.isFile();

function readerOf(folder: string): Read {
  return (name) => {
    const file = path.join(folder, name.split('?')[0]);
    try {
      return fs.readFileSync(file);
    } catch {
      return undefined;
    }
  };
}

/** In the folder, or else a little below it, as in `build/client`. */
function findBelow(folder: string, name: string): string | undefined {
  let level = [folder];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const found = level.map((one) => path.join(one, name)).filter(isFile);
    if (found.length > 1)
      throw new Error(`${folder} holds several builds. Name one: ${found.map(path.dirname).join(', ')}`);
    if (found.length) return found[0];
    level = level.flatMap((one) =>
      fs
        .readdirSync(one, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^(node_modules|\.git)$/.test(entry.name))
        .map((entry) => path.join(one, entry.name)),
    );
  }
  return undefined;
}

function openRecord(file: string): Opened {
  const record = readJson(file) as SizeRecord;
  if (isObject(record) && typeof record.version === 'number' && record.version > 1)
    throw new Error(`${file}: a later version of Phantom wrote it. Run that version's \`phantom size\`.`);
  const isView = (view: RecordedView): boolean =>
    isObject(view) && typeof view.url === 'string' && Array.isArray(view.files) && Array.isArray(view.heavy);
  if (!isObject(record) || !isObject(record.scripts) || !Array.isArray(record.heavy) || !record.views?.every?.(isView))
    throw new Error(`${file}: it is not what a build writes. Build again.`);
  if (!record.views.length) throw new Error(`${file}: the build has no script that a page starts with`);
  if (record.folder === undefined) return { record, read: () => undefined };

  const folder = path.join(path.dirname(file), record.folder);
  const read = readerOf(folder);
  const missing = Object.keys(record.scripts).find((name) => !isFile(path.join(folder, name.split('?')[0])));
  if (missing)
    throw new Error(`${path.join(folder, missing)}: the build names this script, and it is not there. Build again.`);
  for (const [document, files] of new Map(record.views.map((view) => [view.document, view.files]))) {
    const html = document && read(document);
    const isOurs = (name: string): boolean => files.some((own) => own.split('?')[0] === name);
    if (html && !scriptsIn(document, String(html), isOurs).files.length)
      throw new Error(`${path.join(folder, document)}: it is from a later build than ${SIZE_FILE}. Build again.`);
  }
  return { record, read };
}

/** A script's static imports. */
function importsOf(name: string, read: Read): string[] {
  try {
    const requests = parse(String(read(name)))[0].flatMap(({ n, d }) => (d === -1 && n?.startsWith('.') ? n : []));
    return requests.map((request) => path.posix.join(path.posix.dirname(name), request));
  } catch {
    return [];
  }
}

/** A build that left no record: its page says what it starts with, and a manifest what each route adds. */
async function openBare(folder: string, manifestFile: string | undefined, urls: string[]): Promise<Opened> {
  const manifest = (manifestFile ? readJson(manifestFile) : { entries: [] }) as Manifest;
  if (!isObject(manifest) || !Array.isArray(manifest.entries))
    throw new Error(`${manifestFile}: it is not a manifest of Phantom's`);
  await lexerReady;
  const read = readerOf(folder);
  const isThere = (name: string): boolean => isScriptFile(name) && read(name) !== undefined;
  const named = scriptsIn('index.html', String(read('index.html') ?? ''), isThere).files;
  const why = manifestFile ? 'An earlier version of Phantom made this build' : `${folder} has no ${SIZE_FILE}`;
  if (!named.length && !manifest.pages?.length)
    throw new Error(
      `${why}, and no index.html there names a built script. Build with this version of Phantom, and give the output folder.`,
    );
  const start = reach(named, (name) => importsOf(name, read).filter(isThere));
  const viewOf = (url: string, files: string[], urlPattern?: string): RecordedView => ({
    url,
    urlPattern,
    document: named.length ? 'index.html' : undefined,
    files: [...start, ...files.filter(isScriptFile)],
    heavy: [],
  });
  const views = manifest.pages?.length
    ? manifest.pages.map((page) => viewOf(page.path, page.files, page.urlPattern))
    : [...new Set(['/', ...urls])].map((url) => viewOf(url, routeFiles(manifest, url)));
  const missing = views.flatMap(({ files }) => files).find((name) => !isThere(name));
  if (missing)
    throw new Error(`${path.join(folder, missing)}: the manifest names this script, and it is not there. Build again.`);
  return {
    record: { version: 1, views, scripts: {}, heavy: [] },
    read,
    warning: `${why}, so the app's own \`import()\` calls are not counted, and there is no advice.${manifest.pages ? '' : ' Name routes with --url.'}`,
  };
}

/** `given`: an output folder or a manifest. `urls`: those that the user has named. */
export async function openBuild(given: string, urls: string[]): Promise<Opened> {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${given}: file or folder not found. Build the app first.`);
  if (stats.isDirectory()) {
    const isOlder = isFile(path.join(given, MANIFEST)) && !isFile(path.join(given, SIZE_FILE));
    const record = isOlder ? undefined : findBelow(given, SIZE_FILE);
    const manifest = record ? undefined : findBelow(given, MANIFEST);
    return record ? openRecord(record) : openBare(manifest ? path.dirname(manifest) : given, manifest, urls);
  }
  if (!given.endsWith('.json')) throw new Error(`${given}: give a build's output folder, or its manifest`);
  const record = path.join(path.dirname(given), SIZE_FILE);
  return isFile(record) ? openRecord(record) : openBare(path.dirname(given), given, urls);
}
