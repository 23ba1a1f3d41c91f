import fs from 'node:fs';
import path from 'node:path';
import { CachedInputFileSystem, ResolverFactory } from 'enhanced-resolve';
import type { Host, Resolved } from './host';
import { isPackageFile } from '../common/paths';
import { memoize } from '../common/traverse';
import { listFiles, readText } from './files';
import { createAliases, type Problem } from './tsconfig';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.json'];

/** A folder's entries by name, and its real path. */
function readFolder(folder: string): { real: string; entries: Map<string, fs.Dirent> } | undefined {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return { real: fs.realpathSync(folder), entries: new Map(entries.map((entry) => [entry.name, entry])) };
  } catch {
    return undefined;
  }
}

/** A host with no bundler: it resolves as one would, with `paths` and `baseUrl`. `report` hears of broken configs. */
export function createFileHost(root: string, report: (problem: Problem) => void = () => {}): Host {
  const resolver = ResolverFactory.createResolver({
    fileSystem: new CachedInputFileSystem(fs as never, Infinity),
    useSyncFileSystemCalls: true,
    extensions: EXTENSIONS,
    roots: [root],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts'] },
    conditionNames: ['browser', 'import', 'module', 'production'],
    mainFields: ['browser', 'module', 'main'],
  });
  const aliasesOf = createAliases(report);

  const folderAt = memoize(readFolder);

  /** Most requests are a file's path less its extension, which a listing answers far sooner than the resolver. */
  function guess(folder: string, request: string): Resolved | undefined {
    if (!/^\.\.?\//.test(request) && !path.isAbsolute(request)) return undefined;
    if (!/[\\/][\w-]+$/.test(request) || /[?#]/.test(request)) return undefined;
    const { dir, base } = path.parse(path.resolve(folder, request));
    const listed = folderAt(dir);
    const entry = ['', ...EXTENSIONS].map((extension) => listed?.entries.get(base + extension)).find(Boolean);
    return listed && entry?.isFile() ? { file: path.join(listed.real, entry.name), query: '' } : undefined;
  }

  function attempt(folder: string, request: string): Resolved | undefined {
    let resolved = guess(folder, request);
    if (resolved) return resolved;
    resolver.resolve({}, folder, request, {}, (_error, _result, found) => {
      if (found?.path) resolved = { file: found.path, query: found.query ?? '' };
    });
    return resolved;
  }

  return {
    root,
    read: (file) => readText(file),
    list: listFiles,
    async resolve(request, importer) {
      const folder = path.dirname(importer);
      const mapped = request.startsWith('.') || isPackageFile(importer) ? [] : aliasesOf(request, importer);
      for (const candidate of [...mapped, request]) {
        const resolved = attempt(folder, candidate);
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
}
